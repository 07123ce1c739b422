/**
 * An unbounded lock-free queue shared between threads.
 * @packageDocumentation
 */
export { ConcurrentLinkedQueue } from "./concurrent-linked-queue.js";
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
export type { QueueStats } from "@threadq/blocking-api";
