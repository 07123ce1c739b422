import { isMainThread, workerData } from "node:worker_threads";
import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import { work, type Range } from "./work.js";

if (isMainThread) {
  const { openQueues } = await import("./redis-queues.js");
  await work(await openQueues(process.argv[2], process.argv[3]));
} else {
  await work({
    ranges: ArrayBlockingQueue.attach<Range>(workerData.ranges),
    counts: ArrayBlockingQueue.attach<number>(workerData.counts),
  });
}
