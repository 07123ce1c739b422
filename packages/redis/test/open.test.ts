import { once } from "node:events";
import { createRequire } from "node:module";
import { connect, createServer } from "node:net";
import { inspect } from "node:util";
import { json } from "@threadq/codec";
import { expectRejection } from "@threadq/contract";
import { CLIENTS, freePort, HOST, until } from "@threadq/redis-lab";
import { Redis } from "ioredis";
import { createClient } from "redis";
import { describe, expect, test } from "vitest";
import * as esm from "../dist/index.js";
import { CLASSES, eachClient, keyOf, newName, onServer, outcome, untilAsleep, useServer } from "./support.js";

const { RedisBlockingDeque, RedisBlockingQueue, RedisDelayQueue, RedisPriorityQueue, RedisReliableQueue } = esm;
const require = createRequire(import.meta.url);
const text = { name: "text", encode: (value) => Buffer.from(value), decode: (bytes) => Buffer.from(bytes).toString() };

describe("the arguments of open", () => {
  const client = CLIENTS.ioredis.single(1);

  test.for([
    [[undefined, "q"], "TypeError", /client of ioredis or node-redis/],
    [["redis://localhost", "q"], "TypeError", /client of ioredis or node-redis/],
    [[Promise.resolve(client), "q"], "TypeError", /Await it first/],
    [[client], "TypeError", /name must be a non-empty string/],
    [[client, ""], "TypeError", /name must be a non-empty string/],
    [[client, "q", 8], "TypeError", /object such as \{ capacity \}/],
    [[client, "q", { capacty: 8 }], "TypeError", /no option "capacty"/],
    [[client, "q", { equals() {} }], "TypeError", /no option "equals"/],
    [[client, "q", { leaseMs: 5 }], "TypeError", /no option "leaseMs"/],
    [[client, "q", { capacity: 0 }], "RangeError", /capacity/],
    [[client, "q", { capacity: "8" }], "TypeError", /capacity/],
    [[client, "q", { codec: {} }], "TypeError", /codec/],
    [[client, "q", { prefix: "" }], "TypeError", /prefix/],
    [[client, "q", { replicas: -1 }], "RangeError", /replicas/],
    [[client, "q", { outageMs: NaN }], "RangeError", /outageMs/],
  ])("case %# is refused before anything is connected", async ([args, name, message]) => {
    expect((await expectRejection(RedisBlockingQueue.open(...args), name)).message).toMatch(message);
  });

  test("a delay queue takes one timing function", async () => {
    await expect(RedisDelayQueue.open(client, "q", { delay: Number, deadline: Number })).rejects.toThrow(/not both/);
  });

  test.for(CLASSES)("the constructor of $name points to open", (Class) => {
    expect(() => new Class(client, "q")).toThrow(`${Class.name}.open(client, name)`);
  });

  test("OutcomeUnknownError has its code, and is recognised across copies", () => {
    const error = new (require("../dist/index.cjs").OutcomeUnknownError)();
    expect([error.name, error.code]).toEqual(["OutcomeUnknownError", "ERR_QUEUE_OUTCOME_UNKNOWN"]);
    expect(error).toBeInstanceOf(esm.OutcomeUnknownError);
  });
});

onServer("opening", () => {
  const lab = useServer();
  let client;
  const open = (Class, name, options?) =>
    lab.open(Class, (client ??= CLIENTS.ioredis.single(lab.shared.port)), name, options);

  test("options that are left out take the stored values", async () => {
    const name = newName();
    const first = await open(RedisReliableQueue, name, { capacity: 1, maxAttempts: 1, codec: json() });
    const second = await open(RedisReliableQueue, name);
    expect([await second.offerAsync({ a: 1 }), await second.offerAsync({ a: 2 })]).toEqual([true, false]);
    expect(await lab.shared.admin.lrange(keyOf(name, "items"), 0, -1)).toEqual(['{"a":1}']);
    await (await second.takeLeaseAsync()).nackAsync("why");
    expect(await first.drainDeadLettersAsync()).toEqual([{ value: { a: 1 }, attempts: 1, reason: "why" }]);
  });

  test.for([
    [RedisBlockingQueue, {}, RedisBlockingDeque, {}, /class RedisBlockingQueue, not the class RedisBlockingDeque/],
    [RedisBlockingQueue, { capacity: 2 }, RedisBlockingQueue, { capacity: 3 }, /capacity 2, not the capacity 3/],
    [RedisBlockingQueue, {}, RedisBlockingQueue, { capacity: 3 }, /no capacity, not the capacity 3/],
    [RedisBlockingQueue, { codec: text }, RedisBlockingQueue, {}, /codec "text", not the default codec/],
    [RedisBlockingQueue, {}, RedisBlockingQueue, { codec: json() }, /default codec, not the codec "json"/],
    [RedisReliableQueue, {}, RedisReliableQueue, { maxAttempts: 5 }, /maxAttempts 3, not maxAttempts 5/],
    [RedisPriorityQueue, {}, RedisPriorityQueue, { priority: Number }, /natural order, not a priority function/],
    [RedisDelayQueue, { delay: Number }, RedisDelayQueue, { deadline: Number }, /a delay function, not a deadline/],
  ])("mismatch %# is a TypeError that gives both", async ([First, stored, Second, given, message]) => {
    const name = newName();
    await open(First, name, stored);
    expect((await expectRejection(open(Second, name, given), "TypeError")).message).toMatch(message);
  });

  test.for([
    ["format", "2", /stored format 2, not the stored format 1/],
    ["format", "", /no valid format/],
    ["capacity", "many", /no valid capacity/],
    ["leaseMs", "-1", /no valid leaseMs/],
  ])("a stored %s of '%s' is a TypeError", async ([field, value, message]) => {
    const name = newName();
    await open(RedisReliableQueue, name);
    await lab.shared.admin.hset(keyOf(name, "meta"), field, value);
    expect((await expectRejection(open(RedisReliableQueue, name), "TypeError")).message).toMatch(message);
  });

  test("another program's key under the queue's name is refused, and left alone", async () => {
    const name = newName();
    await lab.shared.admin.set(keyOf(name, "items"), "theirs");
    await expect(open(RedisBlockingQueue, name)).rejects.toThrow(/is a string that belongs to no queue/);
    expect(await lab.shared.admin.keys(keyOf(name, "*"))).toEqual([keyOf(name, "items")]);
  });

  test("elements that outlived their settings are kept, apart from equal new ones", async () => {
    const name = newName();
    await (await open(RedisPriorityQueue, name)).putAsync(7);
    await lab.shared.admin.del(keyOf(name, "meta"));
    const queue = await open(RedisPriorityQueue, name);
    await queue.putAsync(7);
    expect(await queue.pollManyAsync(5)).toEqual([7, 7]);
  });

  test("different names and prefixes are different queues", async () => {
    const names = [
      "a",
      "A",
      "{a}",
      "%7Ba%7D",
      "a}:{b",
      "}",
      "{}",
      " ",
      "\n",
      "\0",
      "é",
      "\ud800",
      "\udc00",
      "\ufffd",
      "%uD800",
      "😀",
    ];
    const places = [...names.map((name) => [name, "p"]), ["b", "p:{a}"], ["a", "p{"], ["a", "q"]];
    const queues = await Promise.all(places.map(([name, prefix]) => open(RedisBlockingQueue, name, { prefix })));
    await Promise.all(queues.map((queue, i) => queue.putAsync(i)));
    expect(await Promise.all(queues.map((queue) => queue.pollManyAsync(5)))).toEqual(places.map((_, i) => [i]));
    expect((await queues[2].statsAsync()).name).toBe("{a}");
    expect(inspect(queues[2])).toBe('RedisBlockingQueue "{a}"');
  });

  test("a closed or failed queue opens as such, until it is destroyed", async () => {
    const name = newName();
    await (await open(RedisBlockingQueue, name)).closeAsync();
    await expect((await open(RedisBlockingQueue, name)).putAsync(1)).rejects.toThrow(/closed, for every process/);
    await (await open(RedisBlockingQueue, name)).failAsync(new RangeError("why"));
    const failed = await open(RedisBlockingQueue, name);
    expect((await expectRejection(failed.takeAsync(), "QueueFailedError")).cause).toEqual(new RangeError("why"));
    await failed.destroy();
    expect(await (await open(RedisBlockingQueue, name, { capacity: 1 })).offerAsync(1)).toBe(true);
  });

  test("destroy deletes every key, ends other handles' calls, and leaves a later queue of that name alone", async () => {
    const name = newName();
    const [queue, other] = [
      await open(RedisReliableQueue, name, { maxAttempts: 2 }),
      await open(RedisReliableQueue, name),
    ];
    await queue.putAllAsync([1, 2, 3, 4]);
    for (const _ of [1, 2, 3]) await (await queue.takeLeaseAsync()).nackAsync();
    const lease = await other.takeLeaseAsync();
    const joined = outcome(other.joinAsync());
    await untilAsleep(lab.shared, name, "joiners");
    await queue.destroy();
    expect(await lab.shared.admin.keys(keyOf(name, "*"))).toEqual([]);
    expect(await joined).toMatchObject({ name: "IllegalStateError", message: expect.stringMatching(/destroyed/) });
    const later = await open(RedisReliableQueue, name);
    await expectRejection(other.putAsync(1), "IllegalStateError");
    await expectRejection(lease.ackAsync(), "IllegalStateError");
    await other.destroy();
    expect(await later.statsAsync()).toMatchObject({ size: 0, state: "open" });
  });

  test("disconnect lets earlier calls try, ends waiters, returns leases and leaves no session", async () => {
    const name = newName();
    const queue = await open(RedisReliableQueue, name, { capacity: 3 });
    await queue.putAllAsync(["acked", "held"]);
    const [acked, held] = await queue.takeLeasesAsync(2);
    const { signal } = held;
    await acked.ackAsync();
    const calls = [queue.putAsync("a"), queue.putAsync("b"), queue.putAsync("c"), queue.joinAsync()].map(outcome);
    await Promise.all([queue.disconnect(), queue.disconnect()]);
    expect((await Promise.all(calls)).map((error) => error?.name)).toEqual([
      undefined,
      undefined,
      "IllegalStateError",
      "IllegalStateError",
    ]);
    expect([signal.aborted, acked.signal.aborted, await held.ackAsync()]).toEqual([true, false, false]);
    await expect(queue.sizeAsync()).rejects.toThrow(/disconnected/);
    await expect(queue.destroy()).rejects.toThrow(/disconnected/);
    expect(await lab.shared.admin.exists(keyOf(name, "sessions"), keyOf(name, "receipts"))).toBe(0);
    expect(await (await open(RedisReliableQueue, name)).pollManyAsync(5)).toEqual(["held", "a", "b"]);
  });

  test("a connected client is neither used nor closed, and its database is the queue's", async () => {
    const own = [
      new Redis(lab.shared.port, HOST, { db: 3 }),
      await createClient({ url: `${lab.shared.url}/3` }).connect(),
    ];
    const ids = () => Promise.all([own[0].client("ID"), own[1].clientId()]);
    await own[0].ping();
    const before = await ids();
    const [a, b] = await Promise.all(own.map((each) => RedisBlockingQueue.open(each, "theirs")));
    const taken = b.takeAsync();
    await a.putAsync("across clients");
    expect(await taken).toBe("across clients");
    await Promise.all([a.disconnect(), b.disconnect()]);
    expect(await lab.shared.admin.client("LIST", "ID", ...before)).not.toMatch(/cmd=(eval|ssub|info)/);
    expect(await ids()).toEqual(before);
    expect([
      await own[0].exists(keyOf("theirs", "meta")),
      await lab.shared.admin.exists(keyOf("theirs", "meta")),
    ]).toEqual([1, 0]);
    own[0].disconnect();
    own[1].destroy();
  });

  test.for([
    ["ioredis on RESP2", (port) => new Redis(port, HOST, { lazyConnect: true, protocol: 2 })],
    [
      "ioredis with odd settings",
      (port) =>
        new Redis(port, HOST, {
          lazyConnect: true,
          stringNumbers: true,
          enableOfflineQueue: false,
          enableAutoPipelining: true,
          commandTimeout: 1,
          replyMapping: "resp3",
        }),
    ],
    ["node-redis on RESP2", (port) => createClient({ socket: { host: HOST, port }, RESP: 2 })],
    [
      "node-redis with odd settings",
      (port) =>
        createClient({
          socket: { host: HOST, port },
          disableOfflineQueue: true,
          commandOptions: { timeout: 1, typeMapping: { 58: String } },
        }),
    ],
    ["ioredis 5", (port) => new (require("ioredis-5").Redis)(port, HOST, { lazyConnect: true })],
    ["node-redis 5", (port) => require("redis-5").createClient({ socket: { host: HOST, port } })],
  ])("%s serves", async ([, make]) => {
    const name = newName();
    const queue = await lab.open(RedisReliableQueue, make(lab.shared.port), name);
    const lease = queue.takeLeaseAsync();
    await untilAsleep(lab.shared, name, "takers");
    await queue.putAsync(new Uint8Array([0, 255, 128]));
    expect((await lease).value).toEqual(new Uint8Array([0, 255, 128]));
    expect([await (await lease).ackAsync(), await queue.sizeAsync()]).toEqual([true, 0]);
  });

  eachClient((clients) => {
    test("a client's keyPrefix comes before every key, once", async () => {
      const name = newName();
      const queue = await lab.open(RedisBlockingQueue, clients.single(lab.shared.port, { keyPrefix: "app:" }), name);
      const taken = queue.takeAsync();
      await until("it sleeps", () => lab.shared.admin.hexists(`app:${keyOf(name, "meta")}`, "takers"));
      await queue.putAllAsync([1, 2]);
      expect(await taken).toBe(1);
      const keys = await lab.shared.admin.keys(`*{${name}}*`);
      expect(keys.sort()).toEqual(["items", "meta", "receipts", "sessions"].map((part) => `app:${keyOf(name, part)}`));
    });

    test("a server that is down is a prompt error, also for a cluster or sentinels", async () => {
      const port = await freePort();
      for (const topology of ["single", "cluster", "sentinel"]) {
        const error = await outcome(RedisBlockingQueue.open(clients[topology](port), "q", { outageMs: Infinity }));
        expect(error.message).toMatch(/^Cannot open the queue "q": .*(ECONNREFUSED|sentinels)/);
      }
    });

    test("a password that is missing or wrong is a prompt error, and the right one opens", async () => {
      const { port } = await lab.server(["requirepass secret"]);
      await expect(RedisBlockingQueue.open(clients.single(port), "q")).rejects.toThrow(/NOAUTH/);
      await expect(RedisBlockingQueue.open(clients.single(port, { password: "no" }), "q")).rejects.toThrow(/WRONGPASS/);
      expect(
        await (await lab.open(RedisBlockingQueue, clients.single(port, { password: "secret" }))).offerAsync(1),
      ).toBe(true);
    });

    test("the guide's ACL user has all that is needed, and one without the channel is told so", async () => {
      const rules = ["on", ">pw", "~threadq:*", "+@all", "-@dangerous"];
      await lab.shared.admin.acl("SETUSER", "deaf", ...rules, "resetchannels");
      await lab.shared.admin.acl("SETUSER", "queues", ...rules, "&threadq:*");
      const as = (username) => clients.single(lab.shared.port, { username, password: "pw" });
      await expect(RedisBlockingQueue.open(as("deaf"), "q")).rejects.toThrow(/may not SPUBLISH on the channel/);
      const name = newName();
      const queue = await lab.open(RedisReliableQueue, as("queues"), name);
      const lease = queue.takeLeaseAsync();
      await untilAsleep(lab.shared, name, "takers");
      await queue.putAsync(1);
      expect(await (await lease).ackAsync()).toBe(true);
      await queue.destroy();
    });

    test("a server that may evict any key, and a replica, are refused by name", async () => {
      const evicting = await lab.server(["maxmemory-policy allkeys-lru"]);
      await expect(RedisBlockingQueue.open(clients.single(evicting.port), "q")).rejects.toThrow(
        /maxmemory-policy is allkeys-lru/,
      );
      await evicting.admin.config("SET", "maxmemory-policy", "volatile-lru");
      await (await RedisBlockingQueue.open(clients.single(evicting.port), "q")).disconnect();
      await evicting.admin.replicaof(HOST, await freePort());
      await expect(RedisBlockingQueue.open(clients.single(evicting.port), "q")).rejects.toThrow(/READONLY/);
    });

    test("a server that says it is Redis 6 is refused", async () => {
      // No such server is at hand, so the real one's answer is changed on its way.
      const front = createServer((socket) => {
        const back = connect(lab.shared.port, HOST).on("error", () => {});
        socket.on("error", () => {}).pipe(back);
        back.on("data", (chunk) =>
          socket.write(chunk.toString("latin1").replace(/redis_version:\d/, "redis_version:6"), "latin1"),
        );
        socket.on("close", () => back.destroy());
      }).listen(0, HOST);
      await once(front, "listening");
      await expect(RedisBlockingQueue.open(clients.single(front.address().port), "q")).rejects.toThrow(
        /is Redis 6\..*7 or later/,
      );
      front.close();
    });
  });
});
