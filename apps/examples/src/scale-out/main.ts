// Counts primes with one worker function: on threads, or with `--redis URL` in processes that share only that server.
import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import { integerArguments } from "../arguments.js";
import { countPrimes, type Range } from "./work.js";

const WORKER = new URL("./worker.js", import.meta.url);

const flagAt = process.argv.indexOf("--redis");
const url = flagAt < 0 ? undefined : (process.argv.splice(flagAt, 2)[1] ?? "");
const { workers, limit } = integerArguments({
  workers: { usual: 2, min: 1, max: 64 },
  limit: { usual: 2_000_000, min: 1, max: 1e9 },
});

function onThreads(): Promise<number> {
  const [ranges, counts] = [new ArrayBlockingQueue<Range>(16), new ArrayBlockingQueue<number>(16)];
  const workerData = { ranges: ranges.share(), counts: counts.share() };
  for (let i = 0; i < workers; i++) new Worker(WORKER, { workerData });
  return countPrimes({ ranges, counts }, limit);
}

async function onRedis(url: string): Promise<number> {
  if (!/^rediss?:\/\//.test(url)) throw new Error("--redis takes a URL, such as redis://localhost:6379.");
  const { openQueues } = await import("./redis-queues.js");
  const run = `scale-out/${randomUUID()}`;
  const queues = await openQueues(url, run);
  const endings = Array.from({ length: workers }, async () => {
    const [status] = await once(fork(WORKER, [url, run]), "exit");
    // The range that it had taken is gone. A RedisReliableQueue would lend it to another worker.
    if (status !== 0) for (const queue of Object.values(queues)) await queue.failAsync(new Error("A worker died."));
  });
  try {
    return await countPrimes(queues, limit);
  } finally {
    // A queue on a server outlives its users.
    await Promise.allSettled(endings);
    await Promise.all([queues.ranges.destroy(), queues.counts.destroy()]);
  }
}

try {
  const primes = await (url === undefined ? onThreads() : onRedis(url));
  console.log(`${primes} primes below ${limit}, counted by ${workers} ${url ? "processes" : "threads"}`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
