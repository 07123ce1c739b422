/** Scatters a 32-bit integer. */
export function hash(number) {
  let bits = Math.imul(number ^ (number >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

export class Random {
  #state;

  constructor(seed) {
    this.#state = hash(seed);
  }

  below(limit) {
    return hash((this.#state = (this.#state + 0x9e3779b9) | 0)) % limit;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }
}
