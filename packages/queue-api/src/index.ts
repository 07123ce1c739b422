/**
 * The interfaces that every threadq queue implements, their errors, and a skeleton for new implementations.
 * @packageDocumentation
 */
export { AbstractQueue, BUILT_IN_CONTAINS, QUEUE_IDENTITY } from "./abstract-queue.js";
export { AbstractQueueIterator } from "./abstract-queue-iterator.js";
export { BatchSorter } from "./batch-sorter.js";
export { checkMax, describeValue, requireArray, requireElement, requireFunction, requireIterable } from "./checks.js";
export { sameValueZero } from "./equality.js";
export {
  ConcurrentModificationError,
  DeliveryError,
  IllegalStateError,
  NoSuchElementError,
  QueueError,
  QueueFullError,
  QueueMemoryError,
} from "./errors.js";
export { FailFastIterator, survivorsOf } from "./fail-fast.js";
export { withHashing } from "./membership.js";
export { aboutQueue, QUEUE_NAME, queueError } from "./naming.js";
export { initialItems, readOptions, type OptionName } from "./options.js";
export { compareNatural, inheritedComparator, naturalKind, type NaturalKind } from "./ordering.js";
export { SELF } from "./self.js";
export type { Collection, Comparator, DrainTarget, Equals, Queue, QueueIterator, QueueOptions } from "./types.js";
