import type { Coder, Tray } from "@threadq/codec/internal";
import { describeValue, requireElement } from "@threadq/queue-api";
import { Limit } from "../lock-free/layout.js";

/** Encodes as another coder does, and ranks each element for a `RankedStore`. Both happen before any lock is taken. */
export class RankedCoder<E> implements Coder<E> {
  readonly name: string | undefined;
  readonly equals: Coder<E>["equals"];

  /**
   * @param kindOf Elements of different kinds cannot be in the store together. It runs before `rankOf`.
   * @param passesIntegers See {@link Coder.passesIntegers}.
   */
  constructor(
    private readonly inner: Coder<E>,
    private readonly rankOf: (element: E) => number,
    private readonly kindOf: (element: E) => number = () => 0,
    readonly passesIntegers = false,
  ) {
    this.name = inner.name;
    this.equals = inner.equals;
  }

  pack(element: E, tray: Tray): void {
    requireElement(element);
    const kind = this.kindOf(element);
    const rank = this.rankOf(element);
    this.inner.pack(element, tray);
    // Not through `rankLast`: a call could overflow the stack, and a batch would go on with a record that has no rank.
    tray.ranks[tray.ranked++] = rank;
    tray.ranks[tray.ranked++] = kind;
  }

  packMany(array: ArrayLike<E>, from: number, to: number, tray: Tray): void {
    for (let i = from; i < to && (i === from || tray.write < Limit.BatchWords); i++) this.pack(array[i], tray);
  }

  unpack(tray: Tray): E {
    return this.inner.unpack(tray);
  }

  unpackRemoved(tray: Tray): E {
    return this.inner.unpackRemoved(tray);
  }

  unpackAll(tray: Tray): E[] {
    return this.inner.unpackAll(tray);
  }
}

/** Returns what the user's function `option` returned, if that is a number that can be ordered. */
export function checkRank(result: number, option: string): number {
  if (typeof result === "number" && result === result) return result;
  throw new TypeError(`${option} must return a number other than NaN, not ${describeValue(result)}.`);
}
