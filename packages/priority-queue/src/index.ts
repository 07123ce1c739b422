/**
 * A heap for one thread.
 * @packageDocumentation
 */
export { PriorityQueue, type PriorityQueueOptions } from "./priority-queue.js";
export {
  ConcurrentModificationError,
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
