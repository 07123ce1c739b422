/**
 * An unbounded queue, shared between threads, whose producers can wait for a consumer.
 * @packageDocumentation
 */
export { LinkedTransferQueue } from "./linked-transfer-queue.js";
export { InterruptedError, QueueClosedError, QueueFailedError, QueueStalledError } from "@threadq/blocking-api";
export type { AsyncQueue, BlockingQueue, Channel, QueueStats, TransferQueue, WaitOptions } from "@threadq/blocking-api";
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
