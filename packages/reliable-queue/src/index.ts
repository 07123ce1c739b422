/**
 * A blocking queue, shared between threads, that lends its elements, so that a job survives the death of its worker.
 * @packageDocumentation
 */
export type { Lease } from "./lease.js";
export { ReliableQueue, type ReliableQueueOptions } from "./reliable-queue.js";
export { InterruptedError, QueueClosedError, QueueFailedError, QueueStalledError } from "@threadq/blocking-api";
export type {
  AsyncLease,
  AsyncQueue,
  BlockingQueue,
  Channel,
  QueueStats,
  ReliableChannel,
  WaitOptions,
} from "@threadq/blocking-api";
export {
  DeliveryError,
  IllegalStateError,
  NoSuchElementError,
  QueueError,
  QueueFullError,
  QueueMemoryError,
} from "@threadq/queue-api";
export type { Collection, DrainTarget, Equals, Queue, QueueIterator, QueueOptions } from "@threadq/queue-api";
export type { AttachOptions, Codec, QueueHandle, SharedQueueOptions, WatchedWorker } from "@threadq/shared-memory-core";
