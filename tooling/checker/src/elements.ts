// Scenarios name elements by number. `sizes[id % sizes.length]` is the length of that element's string, or 0 for an
// integer.

export type Element = number | string;

/** The elements of one scenario. Every character of a string depends on its number, so a torn one is seen. */
export class Elements {
  readonly #values = new Map<number, Element>();

  constructor(private readonly sizes: number[]) {}

  of(id: number): Element {
    if (!this.#values.has(id)) this.#values.set(id, makeElement(id, this.sizes[id % this.sizes.length]));
    return this.#values.get(id)!;
  }

  /** The number of a value that came out of a queue, null for none, or a description if it is no element. */
  identify(value: unknown): number | string | null {
    if (value === undefined) return null;
    const id = Number.parseInt(String(value));
    return id > 0 && this.of(id) === value ? id : `torn ${String(value).slice(0, 60)}`;
  }
}

export function makeElement(id: number, size: number): Element {
  if (size === 0) return id;
  const letters = Array.from({ length: size }, (_, i) => String.fromCharCode(97 + ((id * 7 + i) % 26)));
  return `${id}:${letters.join("")}`.slice(0, Math.max(size, 4));
}

/** The priority of an element or of its number. There are few, so that ties are common. */
export const priorityOf = (element: Element): number => Number.parseInt(String(element)) % 3;
