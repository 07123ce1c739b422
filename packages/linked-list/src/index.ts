/**
 * A doubly linked deque with index access and removal tokens, for one thread.
 * @packageDocumentation
 */
export { LinkedList, type LinkedListToken } from "./linked-list.js";
export type { Deque, DirectDeque } from "@threadq/deque-api";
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
