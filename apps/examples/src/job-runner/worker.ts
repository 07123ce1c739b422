import { workerData } from "node:worker_threads";
import { LinkedBlockingQueue, type QueueHandle } from "@threadq/linked-blocking-queue";
import { PriorityBlockingQueue } from "@threadq/priority-blocking-queue";
import { perform, type Job } from "./jobs.js";

export interface Outcome {
  job: Job;
  error?: Error;
}

export interface Handles {
  ready: QueueHandle<Job>;
  outcomes: QueueHandle<Outcome>;
}

const handles: Handles = workerData;
// This thread only takes from `ready`, so it does not need the `priority` function.
const ready = PriorityBlockingQueue.attach(handles.ready);
const outcomes = LinkedBlockingQueue.attach(handles.outcomes);

// `consumeAsync` never reads ahead, so an urgent job that arrives during this one is next.
for await (const job of ready.consumeAsync()) {
  const error = await perform(job).catch((error) => error);
  outcomes.add({ job, error });
}
