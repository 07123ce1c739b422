import type { RecordBuffer } from "./record-buffer.js";
import type { Coder } from "./types.js";

/** Elements encoded at a time: enough to make locking cheap, few enough that consumers start early. */
const CHUNK = 256;

/** Whether the items are an array or a typed array. */
export function isIndexed<E>(items: Iterable<E>): items is readonly E[] {
  return Array.isArray(items) || ArrayBuffer.isView(items);
}

/** Encodes the elements of a batch insertion, a bufferful at a time. */
export class BatchEncoder<E> {
  /** Elements encoded so far. */
  packed = 0;
  private readonly array: readonly E[] | undefined;
  private iterator: Iterator<E> | undefined = undefined;
  private failure: { error: unknown } | undefined = undefined;

  /** Any iterable but an array is read one element at a time, since producing the next may take long or for ever. */
  constructor(
    items: Iterable<E>,
    private readonly coder: Coder<E>,
  ) {
    if (isIndexed(items)) this.array = items;
    else this.iterator = items[Symbol.iterator]();
  }

  /** Whether all that remains of the batch is in the record buffer. */
  isDrained(): boolean {
    return this.array !== undefined && this.packed >= this.array.length;
  }

  /** Refills the empty record buffer, with `limit` elements at most. Returns false at the end of the batch. */
  refill(records: RecordBuffer, limit: number): boolean {
    if (this.failure) throw this.failure.error;
    records.reset();
    const { array } = this;
    if (array === undefined) this.packNext(records);
    else if (this.packed < array.length) {
      try {
        const to = Math.min(array.length, this.packed + Math.min(limit, CHUNK));
        this.coder.packMany(array, this.packed, to, records);
      } catch (error) {
        // The elements before the bad one go in first.
        if (records.count === 0) throw error;
        this.failure = { error };
      }
    }
    this.packed += records.count;
    return records.count > 0;
  }

  /** Lets an unfinished generator clean up, as leaving a `for…of` loop does. */
  abandon(): void {
    try {
      this.iterator?.return?.();
    } catch {
      // The error that ended the batch is the one to report.
    }
  }

  private packNext(records: RecordBuffer): void {
    const step = this.iterator?.next();
    if (step === undefined || step.done) this.iterator = undefined;
    else this.coder.pack(step.value, records);
  }
}
