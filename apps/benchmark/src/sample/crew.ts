import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { FlowJob, LatencyJob } from "./job.js";
import type { End } from "./transports/transport.js";

export type Assignment =
  { role: "producer" | "consumer"; job: FlowJob; end: End } | { role: "caller" | "echo"; job: LatencyJob; end: End };

/** Plays a part in one pass, over the ids from `from` up to `to`. */
export type Actor<Report> = (from: number, to: number) => Promise<Report>;

/** Starts a worker, and resolves when it has loaded its code and attached. Start-up is thus never timed. */
export async function hire<Report>(assignment: Assignment): Promise<Actor<Report>> {
  const { port } = assignment.end;
  const worker = new Worker(new URL("./thread.js", import.meta.url), {
    workerData: assignment,
    transferList: port ? [port] : [],
  });
  await once(worker, "message");
  return async (from, to) => {
    worker.postMessage([from, to]);
    return (await once(worker, "message"))[0];
  };
}
