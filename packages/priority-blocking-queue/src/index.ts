/**
 * An unbounded blocking priority queue shared between threads.
 * @packageDocumentation
 */
export {
  PriorityBlockingQueue,
  type PriorityAttachOptions,
  type PriorityBlockingQueueOptions,
} from "./priority-blocking-queue.js";
export { InterruptedError, QueueClosedError, QueueFailedError, QueueStalledError } from "@threadq/blocking-api";
export type { AsyncQueue, BlockingQueue, Channel, QueueStats, WaitOptions } from "@threadq/blocking-api";
export {
  DeliveryError,
  IllegalStateError,
  NoSuchElementError,
  QueueError,
  QueueFullError,
  QueueMemoryError,
} from "@threadq/queue-api";
export type {
  Collection,
  Comparator,
  DrainTarget,
  Equals,
  Queue,
  QueueIterator,
  QueueOptions,
} from "@threadq/queue-api";
export type { AttachOptions, Codec, QueueHandle, SharedQueueOptions, WatchedWorker } from "@threadq/shared-memory-core";
