import { Worker, type WorkerOptions } from "node:worker_threads";
import type { AnyQueue } from "../any-queue.js";
import type { PreparedSubject } from "../subject.js";
import { sharedWords } from "../threads/pool.js";
import type { Plan } from "./ending-worker.js";

/** Starts an ending-worker.ts. With no `gate` it does not wait for one. */
export function startWorker(
  { portable }: PreparedSubject,
  queue: AnyQueue,
  ending: Plan["ending"],
  { puts = [], gate = sharedWords(1).fill(1), ...options }: Partial<Pick<Plan, "puts" | "gate">> & WorkerOptions = {},
): Worker {
  const workerData: Plan = { portable, handle: queue.share(), ending, puts, gate };
  return new Worker(new URL("./ending-worker.js", import.meta.url), { workerData, ...options });
}
