// Several threads append to one log and drain it in batches. First, the race that a thread-safe queue does not prevent.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { ConcurrentLinkedQueue } from "@threadq/concurrent-linked-queue";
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

async function runWorker(worker: number): Promise<void> {
  const workerData: Setup = { worker, lines, handle: log.share() };
  const thread = new Worker(new URL("./worker.js", import.meta.url), { workerData });
  thread.on("message", (batch: LogRecord[]) => {
    batches++;
    for (const record of batch) deliveries[record.worker * lines + record.line - 1]++;
  });
  await once(thread, "exit");
}

await Promise.all(Array.from({ length: workers }, (_, worker) => runWorker(worker)));
const delivered = deliveries.filter((count) => count === 1).length;
console.log(
  `with pollMany(), ${delivered} of ${deliveries.length} records arrived exactly once, in ${batches} batches`,
);
if (delivered !== deliveries.length) process.exitCode = 1;
