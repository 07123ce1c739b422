/** Scatters a 32-bit integer. */
export function hash(number: number): number {
  let bits = Math.imul(number ^ (number >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = hash(seed);
  }

  below(limit: number): number {
    return hash((this.#state = (this.#state + 0x9e3779b9) | 0)) % limit;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** Deals all of `cards` in random order, again and again, so that even a short run has its share of each. */
  *deal<T>(cards: readonly T[]): Generator<T, never> {
    for (;;) {
      const left = [...cards];
      while (left.length > 0) yield left.splice(this.below(left.length), 1)[0];
    }
  }
}
