// Runs jobs on workers, the most urgent first. A job that fails waits in a DelayQueue, and no worker waits with it.
import { Worker } from "node:worker_threads";
import { DelayQueue } from "@threadq/delay-queue";
import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
import { PriorityBlockingQueue } from "@threadq/priority-blocking-queue";
import { integerArguments } from "../arguments.js";
import { JOBS, type Job } from "./jobs.js";
import type { Handles, Outcome } from "./worker.js";

const MAX_ATTEMPTS = 4;
const FIRST_DELAY_MS = 100;

const { workers } = integerArguments({ workers: { usual: 2, min: 1, max: 64 } });

const ready = new PriorityBlockingQueue<Job>({ priority: (job) => job.priority, items: JOBS });
const retries = new DelayQueue<Job>();
const outcomes = new LinkedBlockingQueue<Outcome>();

const workerData: Handles = { ready: ready.share(), outcomes: outcomes.share() };
// If a worker dies, `supervise` throws, rather than wait for ever for the outcome of its job.
outcomes.closeAfter(
  Array.from({ length: workers }, () => new Worker(new URL("./worker.js", import.meta.url), { workerData })),
);

/** A retry that falls due competes by priority again. */
async function requeue(): Promise<void> {
  for await (const job of retries.consumeAsync()) ready.add(job);
}

async function supervise(): Promise<void> {
  for (let unsettled = JOBS.length; unsettled > 0;) {
    const { job, error } = await outcomes.takeAsync();
    if (error && job.attempt < MAX_ATTEMPTS) {
      const delay = FIRST_DELAY_MS * 2 ** (job.attempt - 1);
      log(job, `${error.message}; retrying in ${delay} ms`);
      retries.schedule({ ...job, attempt: job.attempt + 1 }, delay);
    } else {
      log(job, error ? `${error.message}; giving up` : "done");
      unsettled--;
    }
  }
  // Closing ends the loops of `requeue` and of the workers, and with them the process.
  retries.close();
  ready.close();
}

function log({ name, priority, attempt }: Job, news: string): void {
  console.log(
    `${performance.now().toFixed().padStart(5)} ms  priority ${priority}  ${name}, attempt ${attempt}: ${news}`,
  );
}

await Promise.all([requeue(), supervise()]);
