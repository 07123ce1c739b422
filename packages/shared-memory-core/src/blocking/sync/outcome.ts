/** Why an insertion or a removal stopped. */
export const enum Outcome {
  /** All of the record buffer is in, or at least one element is out. */
  Done,
  /** The queue is full, or has nothing to give. */
  Blocked,
  NoMemory,
  /** The element cannot go into this store: see its `refusal`. Throwing under the lock would cost a repair. */
  Refused,
  Closed,
  Interrupted,
  /** The lock was not to be had in time. */
  Busy,
  /** An async batch stopped to let the event loop turn. */
  Paused,
}
