// Several threads append to one log and drain it in batches. First, the race that a thread-safe queue does not prevent.
import { Worker } from "node:worker_threads";
import { ConcurrentLinkedQueue } from "@threadq/concurrent-linked-queue";
import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
import { integerArguments } from "../arguments.js";
import { drainRacily, type LogRecord } from "./accumulator.js";
import type { Setup } from "./worker.js";

const { workers, lines } = integerArguments({
  workers: { usual: 4, min: 1, max: 64 },
  lines: { usual: 20_000, min: 1, max: 200_000 },
});
const log = new ConcurrentLinkedQueue<LogRecord>();

// Between real threads the unlucky order comes up now and then. A second attachment plays it every time.
log.offer({ worker: 0, line: 0, text: "the only record" });
const rival = ConcurrentLinkedQueue.attach(log.share());
const [got] = drainRacily(log, () => rival.poll());
console.log(`isEmpty() said there was a record, a rival took it, and poll() returned ${got}`);

const deliveries = new Uint8Array(workers * lines);
let batches = 0;

// This thread stands in for a log server, which takes one request for a whole batch.
const requests = new LinkedBlockingQueue<LogRecord[]>();

function startWorker(worker: number): Worker {
  const workerData: Setup = { worker, lines, handle: log.share(), server: requests.share() };
  return new Worker(new URL("./worker.js", import.meta.url), { workerData });
}

requests.closeAfter(Array.from({ length: workers }, (_, worker) => startWorker(worker)));
for await (const batch of requests.consumeAsync()) {
  batches++;
  for (const record of batch) deliveries[record.worker * lines + record.line - 1]++;
}
const delivered = deliveries.filter((count) => count === 1).length;
console.log(
  `with pollMany(), ${delivered} of ${deliveries.length} records arrived exactly once, in ${batches} batches`,
);
if (delivered !== deliveries.length) process.exitCode = 1;
