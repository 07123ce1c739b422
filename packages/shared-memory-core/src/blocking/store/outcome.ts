/** Why an insertion or a removal stopped. */
export const enum Outcome {
  /** All the records are in, or at least one element is out. */
  Done,
  /** The queue is full, or has nothing to give. */
  Blocked,
  NoMemory,
  /** The queue is closed, and for a removal also empty. */
  Closed,
  Interrupted,
  /** A lock was not to be had in time. */
  Busy,
  /** An async batch stopped to let the event loop turn. */
  Paused,
}

/** An error is returned, and thrown once the locks are released. Throwing under a lock would cost a repair. */
export type OutcomeOrError = Outcome | Error;
