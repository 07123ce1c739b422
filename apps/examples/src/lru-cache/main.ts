// Least-recently-used eviction across threads: each worker has a cache, and all share one capacity and one order.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { ConcurrentLinkedDeque } from "@threadq/concurrent-linked-deque";
import { integerArguments } from "../arguments.js";
import { createCommons } from "./lru-cache.js";
import type { Setup } from "./worker.js";

const { workers, capacity, lookups } = integerArguments({
  workers: { usual: 3, min: 1, max: 64 },
  capacity: { usual: 2000, min: 100, max: 1_000_000 },
  lookups: { usual: 100_000, min: 1, max: 100_000_000 },
});
const commons = createCommons(workers, capacity);

async function runWorker(id: number): Promise<number> {
  const workerData: Setup = { id, lookups, commons };
  const [misses] = await once(new Worker(new URL("./worker.js", import.meta.url), { workerData }), "message");
  return misses;
}

const misses = await Promise.all(Array.from({ length: workers }, (_, id) => runWorker(id)));
const cached = ConcurrentLinkedDeque.attach(commons.order).toArray();
for (const [id, missed] of misses.entries()) {
  const entries = cached.filter(({ cache }) => cache === id).length;
  console.log(`worker ${id}: ${lookups - missed} hits, ${missed} misses, ${entries} entries still cached`);
}
const distinct = new Set(cached.map(({ cache, key }) => `${cache} ${key}`)).size;
console.log(`${cached.length} entries, ${distinct} of them distinct, for a capacity of ${capacity}`);
if (cached.length > capacity || distinct !== cached.length) process.exitCode = 1;
