// What passes between the pool and its workers.
import type { PortableSubject } from "../subject.js";
import type { Tasks } from "./worker.js";

export type TaskName = keyof Tasks;
export type TaskArguments<T extends TaskName> = Tasks[T] extends (queue: never, ...args: infer A) => unknown
  ? A
  : never;
export type TaskResult<T extends TaskName> = Awaited<ReturnType<Tasks[T]>>;

export interface WorkerData {
  subject: PortableSubject;
  /** Counts the worker's calls of `Atomics.wait`. */
  sleeps: Int32Array;
}

export interface Request {
  id: number;
  task: TaskName;
  args: unknown[];
}

export interface Reply {
  id: number;
  value?: unknown;
  error?: Pick<Error, "name" | "message" | "stack">;
}
