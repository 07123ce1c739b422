/**
 * A double-ended queue on a resizable ring, for one thread.
 * @packageDocumentation
 */
export { ArrayDeque, type ArrayDequeOptions } from "./array-deque.js";
export type { Deque } from "@threadq/deque-api";
export {
  ConcurrentModificationError,
  DeliveryError,
  IllegalStateError,
  NoSuchElementError,
  QueueError,
  QueueFullError,
  QueueMemoryError,
} from "@threadq/queue-api";
export type { Collection, DrainTarget, Equals, Queue, QueueIterator, QueueOptions } from "@threadq/queue-api";
