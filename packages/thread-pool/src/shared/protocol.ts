/*
 * What passes between a pool and its workers.
 *
 * Requests go through a `ReliableQueue`, and replies come back through a `LinkedBlockingQueue`. A worker leases a
 * request, claims its slot in the task table, acknowledges the lease, runs the task and replies. If it dies
 *
 * - before the claim, the lease returns to the queue, and another worker runs the task;
 * - between the claim and the acknowledgement, the request comes again, but its claim fails and it is dropped;
 * - between the claim and the reply, the slot names the dead worker, and the pool rejects the task;
 * - after the reply, the reply stands: the pool looks at the slots only behind a barrier in the queue of replies.
 *
 * Deno never returns a dead worker's lease, and a browser may take seconds. So a worker holds none while any task's
 * code can run, and one that the pool has dismissed hands back what it leases.
 */
import type { QueueHandle } from "@threadq/linked-blocking-queue";

/** A slot is reused, and the ticket tells its tasks apart. */
export interface TaskId {
  slot: number;
  ticket: number;
}

export interface Request extends TaskId {
  input: unknown;
  name?: string | undefined;
  isTimed?: boolean;
}

/** One with neither `output` nor `error` says that a timed task has begun. */
export interface Reply extends TaskId {
  output?: unknown;
  error?: unknown;
}

/** The words that a worker shares with the pool alone. */
export const enum Status {
  /** Set by the pool, after which the worker must leave the queues alone. */
  IsDismissed = 0,
  HasBegunTask = 1,
  /** Set by a worker that runs some tasks and has room for more. The pool clears it and posts "wake". */
  WantsWaking = 2,
  Words = 3,
}

/** What all the workers of a pool get. */
export interface Shared {
  requests: QueueHandle<Request>;
  replies: QueueHandle<Reply>;
  table: SharedArrayBuffer;
  concurrency: number;
  workerData: unknown;
}

export interface Setup extends Shared {
  /** The worker's number, which no other worker of the pool has had. */
  id: number;
  /** A replacement takes over the index of the worker that it replaces. */
  index: number;
  status: Int32Array;
  /** By index, whether each worker runs no task. */
  idle: Int32Array;
  /** The word of worker/pacer.ts. */
  streaks: Int32Array;
  /** Whether the parent reads this worker's standard output and standard error. */
  isRead: [stdout: boolean, stderr: boolean];
}

/** A worker posts "ready", and the pool the others. "wake" also has the worker look for aborted tasks. */
export type Message = { threadq: "ready" | "wake" } | { threadq: "setup"; setup: Setup };

/** The user's code may post messages of its own. */
export function asMessage(data: unknown): Message | undefined {
  return typeof data === "object" && data !== null && "threadq" in data ? (data as Message) : undefined;
}
