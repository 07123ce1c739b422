// The entry point of every worker.
import { parentPort, workerData } from "node:worker_threads";
import type { Actor, Assignment } from "./crew.js";
import { consumer, producer } from "./flow.js";
import { caller, echo } from "./latency.js";

function prepare({ role, job, end }: Assignment): Promise<Actor<unknown>> {
  if (job.kind === "latency") return role === "caller" ? caller(job, end) : echo(job, end);
  return role === "producer" ? producer(job, end) : consumer(job, end);
}

const parent = parentPort!;
const act = await prepare(workerData);
parent.on("message", async ([from, to]) => parent.postMessage(await act(from, to)));
parent.postMessage("ready");
