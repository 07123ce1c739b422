/**
 * A pool of worker threads that runs tasks through queues in shared memory.
 * @packageDocumentation
 */
export { PoolClosedError, TaskTimeoutError, WorkerLostError } from "./shared/errors.js";
export type {
  MapOptions,
  PoolStats,
  PoolWorker,
  RunOptions,
  TaskContext,
  TaskInput,
  TaskName,
  TaskOutput,
  ThreadPoolOptions,
} from "./shared/types.js";
export { ThreadPool } from "./main/thread-pool.js";
export { serve } from "./worker/serve.js";
export { QueueError } from "@threadq/queue-api";
