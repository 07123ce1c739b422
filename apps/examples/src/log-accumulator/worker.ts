import { parentPort, workerData } from "node:worker_threads";
import { ConcurrentLinkedQueue, type QueueHandle } from "@threadq/concurrent-linked-queue";
import { drain, type LogRecord } from "./accumulator.js";

export interface Setup {
  worker: number;
  lines: number;
  handle: QueueHandle<LogRecord>;
}

/** Lines that a worker logs before it flushes. `size()` walks the queue, so it is no way to decide that. */
const FLUSH_EVERY = 200;

const { worker, lines, handle }: Setup = workerData;
const log = ConcurrentLinkedQueue.attach(handle);
// The main thread stands in for a log server, which takes one request for a whole batch.
const flush = (): void => drain(log, (batch) => parentPort!.postMessage(batch));

for (let line = 1; line <= lines; line++) {
  log.offer({ worker, line, text: `worker ${worker} finished step ${line}` });
  // Whoever flushes takes everybody's records. No worker ever waits for another.
  if (line % FLUSH_EVERY === 0) flush();
}
flush();
