import { BATCH_WORDS, type Coder, type RecordBuffer } from "@threadq/codec/internal";
import { describeValue, requireElement } from "@threadq/queue-api";

/** Encodes as another coder does, and ranks each element for a `RankedStore`. Both happen before any lock is taken. */
export class RankedCoder<E> implements Coder<E> {
  readonly name: string | undefined;
  readonly passesIntegers = false;
  readonly equals: Coder<E>["equals"];
  readonly reader: Coder<E>["reader"];

  /** @param kindOf Tells the store how to read the rank. It runs before `rankOf`. */
  constructor(
    private readonly inner: Coder<E>,
    private readonly rankOf: (element: E) => number,
    private readonly kindOf: (element: E) => number = () => 0,
  ) {
    this.name = inner.name;
    this.equals = inner.equals;
    this.reader = inner.reader;
  }

  pack(element: E, records: RecordBuffer): void {
    requireElement(element);
    const kind = this.kindOf(element);
    const rank = this.rankOf(element);
    this.inner.pack(element, records);
    // Not through `rankLast`: a call could overflow the stack, and a batch would go on with a record that has no rank.
    records.ranks[records.ranked++] = rank;
    records.ranks[records.ranked++] = kind;
  }

  packMany(array: ArrayLike<E>, from: number, to: number, records: RecordBuffer): void {
    for (let i = from; i < to && (i === from || records.write < BATCH_WORDS); i++) this.pack(array[i], records);
  }

  unpack(records: RecordBuffer): E {
    return this.inner.unpack(records);
  }

  unpackRemoved(records: RecordBuffer): E {
    return this.inner.unpackRemoved(records);
  }

  unpackAll(records: RecordBuffer): E[] {
    return this.inner.unpackAll(records);
  }
}

/** Returns what the user's function `option` returned, if that is a number that can be ordered. */
export function checkRank(result: number, option: string): number {
  if (typeof result === "number" && result === result) return result;
  throw new TypeError(`${option} must return a number other than NaN, not ${describeValue(result)}.`);
}
