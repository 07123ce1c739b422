// Scenarios name elements by number. `sizes[id % sizes.length]` is about that element's length in bytes, or 0 for an
// integer, and `kinds[id % kinds.length]` says what it is otherwise.
import { isDeepStrictEqual } from "node:util";

export type Kind = "string" | "object" | "frame";
export type Element = number | string | Uint8Array | { [key: string]: Element };

/** The elements that age a queue have numbers from here on. */
export const CHURNED_ID = 90;

/** The bytes that an object takes beside its text. */
const OBJECT_BYTES = 16;

/** The elements of one scenario. Every byte depends on the element's number, so a torn one is seen. */
export class Elements {
  readonly #values = new Map<number, Element>();

  constructor(
    private readonly sizes: number[],
    private readonly kinds: Kind[],
  ) {}

  of(id: number): Element {
    const { sizes, kinds } = this;
    if (!this.#values.has(id))
      this.#values.set(id, makeElement(id, sizes[id % sizes.length], kinds[id % kinds.length]));
    return this.#values.get(id)!;
  }

  /** The number of a value that came out of a queue, null for none, or a description if it is no element. */
  identify(value: unknown): number | string | null {
    if (value === undefined) return null;
    const id = idOf(value as Element);
    return id > 0 && isDeepStrictEqual(this.of(id), value) ? id : `torn ${JSON.stringify(value).slice(0, 60)}`;
  }
}

export function makeElement(id: number, size: number, kind: Kind = "string"): Element {
  if (size === 0) return id;
  if (kind === "frame") return Uint8Array.from({ length: size }, (_, i) => id + 7 * i);
  if (kind === "string") {
    const letters = Array.from({ length: size }, (_, i) => String.fromCharCode(97 + ((id * 7 + i) % 26)));
    return `${id}:${letters.join("")}`.slice(0, Math.max(size, 4));
  }
  // A thread numbers a shape at its third use, so inserting this publishes one, unless another thread already has.
  const key = id >= CHURNED_ID ? "old" : `k${id % 2}`;
  return { [key]: { [key]: { [key]: makeElement(id, Math.max(4, size - OBJECT_BYTES)) } } };
}

function idOf(element: Element): number {
  if (typeof element !== "object" || element === null) return Number.parseInt(String(element));
  return idOf(Object.values(element)[0]);
}

/** The priority of an element or of its number. There are few, so that ties are common. */
export const priorityOf = (element: Element): number => idOf(element) % 3;
