// Least-recently-used eviction across threads: each worker has a cache, and all share one capacity and one order.
import { Worker } from "node:worker_threads";
import { ConcurrentLinkedDeque } from "@threadq/concurrent-linked-deque";
import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
import { integerArguments } from "../arguments.js";
import { createCommons } from "./lru-cache.js";
import type { Setup } from "./worker.js";

const { workers, capacity, lookups } = integerArguments({
  workers: { usual: 3, min: 1, max: 64 },
  capacity: { usual: 2000, min: 100, max: 1_000_000 },
  lookups: { usual: 100_000, min: 1, max: 100_000_000 },
});
const commons = createCommons(workers, capacity);
const reports = new LinkedBlockingQueue<[id: number, misses: number]>();

function startWorker(id: number): Worker {
  const workerData: Setup = { id, lookups, commons, reports: reports.share() };
  return new Worker(new URL("./worker.js", import.meta.url), { workerData });
}

reports.closeAfter(Array.from({ length: workers }, (_, id) => startWorker(id)));
const misses: number[] = [];
for await (const [id, missed] of reports.consumeAsync()) misses[id] = missed;
const cached = ConcurrentLinkedDeque.attach(commons.order).toArray();
for (const [id, missed] of misses.entries()) {
  const entries = cached.filter(({ cache }) => cache === id).length;
  console.log(`worker ${id}: ${lookups - missed} hits, ${missed} misses, ${entries} entries still cached`);
}
const distinct = new Set(cached.map(({ cache, key }) => `${cache} ${key}`)).size;
console.log(`${cached.length} entries, ${distinct} of them distinct, for a capacity of ${capacity}`);
if (cached.length > capacity || distinct !== cached.length) process.exitCode = 1;
