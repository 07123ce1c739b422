import { workerData } from "node:worker_threads";
import { ConcurrentLinkedQueue, type QueueHandle } from "@threadq/concurrent-linked-queue";
import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
import { drain, type LogRecord } from "./accumulator.js";

export interface Setup {
  worker: number;
  lines: number;
  handle: QueueHandle<LogRecord>;
  server: QueueHandle<LogRecord[]>;
}

/** Lines that a worker logs before it flushes. `size()` walks the queue, so it is no way to decide that. */
const FLUSH_EVERY = 200;

const { worker, lines, handle, server }: Setup = workerData;
const log = ConcurrentLinkedQueue.attach(handle);
const requests = LinkedBlockingQueue.attach(server);
const flush = (): void => drain(log, (batch) => requests.put(batch));

for (let line = 1; line <= lines; line++) {
  log.offer({ worker, line, text: `worker ${worker} finished step ${line}` });
  // Whoever flushes takes everybody's records. Logging never waits for another worker.
  if (line % FLUSH_EVERY === 0) flush();
}
flush();
