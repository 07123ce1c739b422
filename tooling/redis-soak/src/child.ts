// A producer or a consumer of kills.ts.
// It tells its parent when it has opened the queue and begun to work. On a message a producer stops, and a consumer
// dies in its next handler.
import { setTimeout } from "node:timers/promises";
import { RedisReliableQueue, type RedisClient } from "@threadq/redis";
import type { ClientName } from "@threadq/redis-lab";
import { openLedger } from "./ledger.js";
import { seeded } from "./random.js";

export interface Role {
  name: string;
  role: "producer" | "consumer";
  library: ClientName;
  url: string;
  directory: string;
  seed: number;
}

interface Job {
  id: string;
  /** The id, repeated. */
  padding: string;
}

const CONCURRENCY = 8;
const { name, role, library, url, directory, seed } = JSON.parse(process.argv[2]) as Role;
const random = seeded(seed);
const note = openLedger(directory, name);
let [hasBegun, isStopping] = [false, false];
process.on("message", () => (isStopping = true));
process.on("disconnect", () => process.exit(1));

// Only the library that is needed, since each takes a while to load.
const client: RedisClient =
  library === "ioredis"
    ? new (await import("ioredis")).Redis(url, { lazyConnect: true })
    : (await import("redis")).createClient({ url });

/** `open` does not wait for a server that is out of reach, and the parent cuts connections. */
async function open(tries: number): Promise<RedisReliableQueue<Job>> {
  return RedisReliableQueue.open<Job>(client, "kills").catch((error: unknown) =>
    tries > 1 ? open(tries - 1) : Promise.reject(error),
  );
}
const queue = await open(10);
process.send!("opened");

function begin(): void {
  if (!hasBegun) process.send!("begun");
  hasBegun = true;
}

let count = 0;
async function produce(): Promise<void> {
  while (!isStopping) {
    const id = `${name}-${count++}`;
    note("offered", id);
    await queue.putAsync({ id, padding: id.repeat(1 + random(50)) });
    note("accepted", id);
    begin();
  }
}

async function handle({ id, padding }: Job, { attempt }: { attempt: number }): Promise<void> {
  if (padding.replaceAll(id, "") !== "") process.exit(3);
  note("leased", id, attempt);
  if (isStopping) process.kill(process.pid, "SIGKILL");
  begin();
  await setTimeout(random(20));
  note("done", id, attempt);
}

/** Unlike `workAsync`, this sees whether each ack held. */
async function consume(): Promise<void> {
  for (let lease; (lease = await queue.pollLeaseAsync(Infinity));) {
    await handle(lease.value, lease);
    if (await lease.ackAsync()) note("acked", lease.value.id, lease.attempt);
  }
}

if (role === "consumer" && random(2)) await queue.workAsync(handle, { concurrency: CONCURRENCY });
else await Promise.all(Array.from({ length: CONCURRENCY }, role === "producer" ? produce : consume));
await queue.disconnect();
process.exit(0);
