/**
 * An optionally bounded blocking deque shared between threads.
 * @packageDocumentation
 */
export { LinkedBlockingDeque, type LinkedBlockingDequeOptions } from "./linked-blocking-deque.js";
export { InterruptedError, QueueClosedError, QueueFailedError, QueueStalledError } from "@threadq/blocking-api";
export type { AsyncQueue, BlockingDeque, BlockingQueue, Channel, QueueStats, WaitOptions } from "@threadq/blocking-api";
export type { Deque } from "@threadq/deque-api";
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
