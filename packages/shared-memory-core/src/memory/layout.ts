/** Raised whenever the meaning of any shared word changes, in any package, so that `attach` refuses the buffer. */
export const LAYOUT_VERSION = 4;

/** Word offsets of the header that every shared buffer starts with. It is written rarely, so all threads cache it. */
export const enum Header {
  Version = 0,
  /** A hash of the class name. */
  Kind = 1,
  /** A set of {@link Flag}s. */
  Flags = 2,
  /** A hash of the custom codec's name, or 0. */
  Codec = 3,
  /** A float: `Infinity` if unbounded. */
  Capacity = 4,
  /** A random float that tells queues apart, since each thread sees another buffer object. */
  Identity = 6,
  /** The word at which the heap ends. */
  Size = 8,
  /** A {@link Status}. Any thread changes it, atomically and with no lock. */
  Status = 9,
  /** 8 words for the structure. */
  Own = 12,
  /** The length of the shape table, which lies just before the heap. */
  ShapeWords = 20,
  End = 32,
}

/** Whether a queue is closed or has failed, and above those bits a count of the calls of `interrupt()`. */
export const enum Status {
  Closed = 1,
  /** Never set without `Closed`. */
  Failed = 2,
  Interrupt = 4,
  Interrupts = ~(Interrupt - 1),
}

/** The options that a queue was created with. */
export const enum Flag {
  Fair = 1,
  Compare = 2,
  Priority = 4,
  Delay = 8,
  Deadline = 16,
}
