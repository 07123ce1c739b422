// Saves a sample of the present stored format: `node test/samples/save.js FILE`. A released sample is never saved again.
import { writeFileSync } from "node:fs";
import { json } from "@threadq/codec";
import { CLIENTS, startServer } from "@threadq/redis-lab";
import * as redis from "../../dist/index.js";
import { CAUSE, JSON_VALUES, VALUES } from "./values.js";

const server = await startServer();
const client = CLIENTS.ioredis.single(server.port);
const open = (Class, name, options) => redis[Class].open(client, name, options);

await (await open("RedisBlockingQueue", "values")).putAllAsync(VALUES);
await (await open("RedisBlockingQueue", "{json}%\ud800", { codec: json(), prefix: "other" })).putAllAsync(JSON_VALUES);

const deque = await open("RedisBlockingDeque", "deque", { capacity: 2 });
await deque.putLastAsync("last");
await deque.putFirstAsync("first");
await deque.closeAsync();

const priority = await open("RedisPriorityQueue", "priority", { priority: ([rank]) => rank });
await priority.putAllAsync([
  [2, "z"],
  [-Infinity, "least"],
  [2, "a"],
  [0.5, "half"],
]);

const delay = await open("RedisDelayQueue", "delay", { deadline: ({ at }) => at });
await delay.putAllAsync([{ at: 32_503_680_000_000 }, { at: 2000 }, { at: 1000 }]);
await delay.failAsync(CAUSE);

const reliable = await open("RedisReliableQueue", "reliable", { capacity: 9, maxAttempts: 2, leaseMs: 1000 });
await reliable.putAllAsync(["expired", "refused", "leased", "returned", "fresh"]);
await (await reliable.takeLeaseAsync()).nackAsync();
const dying = await open("RedisReliableQueue", "reliable");
await dying.takeLeaseAsync();
await dying.disconnect();
for (const reason of ["first", CAUSE]) await (await reliable.takeLeaseAsync()).nackAsync(reason);
const [, returned] = await reliable.takeLeasesAsync(2);
await returned.nackAsync();

// These must have run out wherever and whenever the sample is read.
for (const key of await server.admin.keys("*")) {
  if (!/:(leases|sessions)$/.test(key)) continue;
  for (const member of await server.admin.zrange(key, 0, -1)) await server.admin.zadd(key, 1000, member);
}

// Plain commands, and not DUMP, whose payload depends on the server's version. Arguments are bytes, as Latin-1.
const commands = [];
for (const key of (await server.admin.keys("*")).sort()) {
  const read = async (...command) =>
    (await server.admin.callBuffer(...command)).flat().map((each) => each.toString("latin1"));
  const type = await server.admin.type(key);
  if (type === "list") for (const item of await read("LRANGE", key, 0, -1)) commands.push(["RPUSH", key, item]);
  else {
    const flat = await (type === "hash" ? read("HGETALL", key) : read("ZRANGE", key, 0, -1, "WITHSCORES"));
    for (let i = 0; i < flat.length; i += 2) {
      commands.push(
        type === "hash"
          ? ["HSET", key, flat[i], flat[i + 1]]
          : ["ZADD", key, flat[i + 1].replace("Infinity", "inf"), flat[i]],
      );
    }
  }
}
const escape = (text) => text.replace(/[^ -~]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
writeFileSync(process.argv[2], commands.map((command) => `${escape(JSON.stringify(command))}\n`).join(""), {
  flag: "wx",
});
await server.stop();
