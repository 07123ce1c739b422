const BRAND = Symbol.for("threadq.error");

/**
 * The base of every error class in threadq. `instanceof` holds for it and its subclasses even when a program has
 * loaded both the ESM and the CommonJS copy of a package.
 * @example
 * ```ts
 * try {
 *   new ArrayDeque().remove();
 * } catch (error) {
 *   if (!(error instanceof QueueError)) throw error;
 *   console.log(error.code); // ERR_QUEUE_EMPTY
 * }
 * ```
 */
export class QueueError extends Error {
  /** The `code` of this class's instances. */
  static readonly code: string = "ERR_QUEUE";

  /** Identifies the kind of failure. Unlike the message, it never changes between releases. */
  readonly code: string;

  static {
    this.prototype.name = "QueueError";
    Object.defineProperty(this.prototype, BRAND, { value: true });
  }

  /**
   * Creates the error. Every subclass has a default message that gives the cause and the way out.
   * @param message - The text of the error.
   * @param options - The `cause`: what led to this error.
   */
  constructor(message?: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = new.target.code;
  }

  /**
   * Recognises the errors of another copy of the package by their code.
   * @param value - The left side of `instanceof`.
   * @example
   * ```ts
   * const error: unknown = new QueueFullError();
   * console.log(error instanceof QueueError); // true
   * console.log(error instanceof NoSuchElementError); // false
   * ```
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (typeof value !== "object" || value === null) return false;
    if (Object.prototype.isPrototypeOf.call(this.prototype, value)) return true;
    // A user's subclass inherits its code, and must not claim its parent's instances.
    if (!(BRAND in value) || !Object.hasOwn(this, "code")) return false;
    return this === QueueError || (value as { code?: unknown }).code === this.code;
  }
}

/**
 * A method that must return an element found the queue empty.
 * @example
 * ```ts
 * try {
 *   new ArrayDeque().remove();
 * } catch (error) {
 *   console.log(error instanceof NoSuchElementError); // true
 * }
 * ```
 */
export class NoSuchElementError extends QueueError {
  /** Always `"ERR_QUEUE_EMPTY"`. */
  static override readonly code: string = "ERR_QUEUE_EMPTY";

  static {
    this.prototype.name = "NoSuchElementError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   */
  constructor(message = "The queue is empty. Use poll() or peek() to get undefined instead of an error.") {
    super(message);
  }
}

/**
 * A method that must insert found the queue at its capacity. The queue is unchanged.
 * @example
 * ```ts
 * const queue = new ArrayBlockingQueue({ capacity: 1, items: ["a"] });
 * try {
 *   queue.add("b");
 * } catch (error) {
 *   console.log(error instanceof QueueFullError); // true
 * }
 * ```
 */
export class QueueFullError extends QueueError {
  /** Always `"ERR_QUEUE_FULL"`. */
  static override readonly code: string = "ERR_QUEUE_FULL";

  static {
    this.prototype.name = "QueueFullError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   */
  constructor(message = "The queue is full. Use offer() to get false instead of an error, or put() to wait for room.") {
    super(message);
  }
}

/**
 * A call came at a time when it is not allowed, such as an iterator's `remove()` before `next()`.
 * @example
 * ```ts
 * const iterator = new ArrayDeque(["a"]).iterator();
 * try {
 *   iterator.remove();
 * } catch (error) {
 *   console.log(error instanceof IllegalStateError); // true
 * }
 * ```
 */
export class IllegalStateError extends QueueError {
  /** Always `"ERR_QUEUE_ILLEGAL_STATE"`. */
  static override readonly code: string = "ERR_QUEUE_ILLEGAL_STATE";

  static {
    this.prototype.name = "IllegalStateError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   */
  constructor(message = "The iterator has no element to remove. Call remove() at most once after each next().") {
    super(message);
  }
}

/**
 * A one-thread queue was changed in the middle of a traversal, or by one of its own callbacks.
 * @example
 * ```ts
 * const queue = new ArrayDeque([1, 2, 3]);
 * try {
 *   for (const n of queue) queue.remove(n);
 * } catch (error) {
 *   console.log(error instanceof ConcurrentModificationError); // true
 * }
 * ```
 */
export class ConcurrentModificationError extends QueueError {
  /** Always `"ERR_QUEUE_CONCURRENT_MODIFICATION"`. */
  static override readonly code: string = "ERR_QUEUE_CONCURRENT_MODIFICATION";

  static {
    this.prototype.name = "ConcurrentModificationError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   */
  constructor(
    message = "The queue was changed during a traversal. Remove through the iterator, or traverse a copy from toArray().",
  ) {
    super(message);
  }
}

/**
 * A queue has used all the memory that it may: for a shared queue, its `maxBytes`. The queue is unchanged.
 * @example
 * ```ts
 * const frames = new LinkedBlockingQueue<Uint8Array>({ maxBytes: 2 ** 20 });
 * try {
 *   for (;;) frames.add(new Uint8Array(100_000));
 * } catch (error) {
 *   console.log(error instanceof QueueMemoryError); // true
 * }
 * ```
 */
export class QueueMemoryError extends QueueError {
  /** Always `"ERR_QUEUE_MEMORY"`. */
  static override readonly code: string = "ERR_QUEUE_MEMORY";

  static {
    this.prototype.name = "QueueMemoryError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   * @param options - The `cause`: what led to this error.
   */
  constructor(
    message = "The queue has used all of its maxBytes. Remove elements first, or create it with a larger maxBytes.",
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/**
 * Elements were removed from a queue, and then a `drainTo` target or a custom `decode` threw.
 * Nothing is lost: they are in {@link DeliveryError.elements}, and the original error is the `cause`.
 * @example
 * ```ts
 * const queue = new ArrayDeque(["a", "b"]);
 * const brokenTarget = {
 *   add() {
 *     throw new Error("The disk is full.");
 *   },
 * };
 * try {
 *   queue.drainTo(brokenTarget);
 * } catch (error) {
 *   if (!(error instanceof DeliveryError)) throw error;
 *   console.log(error.elements); // [ 'a', 'b' ]
 * }
 * ```
 */
export class DeliveryError<E = unknown> extends QueueError {
  /** Always `"ERR_QUEUE_DELIVERY"`. */
  static override readonly code: string = "ERR_QUEUE_DELIVERY";

  /** All that was removed and not delivered, in queue order. An element that could not be decoded is its bytes. */
  readonly elements: E[];

  static {
    this.prototype.name = "DeliveryError";
  }

  /**
   * Creates the error from the undelivered elements, or from a message if there are none.
   * @param elements - The undelivered elements, or the message.
   * @param cause - What the target or the codec threw.
   */
  constructor(elements: E[] | string = [], cause?: unknown) {
    const reason = cause instanceof Error ? ` (${cause.message})` : "";
    super(
      typeof elements === "string"
        ? elements
        : `${elements.length} element(s) left the queue but could not be delivered${reason}. ` +
            `Recover them from this error's "elements".`,
      cause === undefined ? undefined : { cause },
    );
    this.elements = typeof elements === "string" ? [] : elements;
  }
}
