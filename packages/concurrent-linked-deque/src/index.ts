/**
 * An unbounded lock-free deque with removal tokens, shared between threads.
 * @packageDocumentation
 */
export { ConcurrentLinkedDeque } from "./concurrent-linked-deque.js";
export type { ConcurrentLinkedDequeToken } from "./token.js";
export type { Deque, DirectDeque } from "@threadq/deque-api";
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
