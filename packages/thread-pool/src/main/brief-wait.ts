import { clock } from "@threadq/blocking-api";

/** About what it takes to sleep and be woken through the event loop. */
const SPIN_MS = 0.04;
const MOST_SKIPS = 255;

/** Spins for elements that are likely to come at once. It doubles the interval between tries after each that fails. */
export class BriefWait<E> {
  private interval = 0;
  private skips = 0;

  constructor(private readonly poll: () => E[]) {}

  wait(): E[] | undefined {
    if (this.skips > 0) return void this.skips--;
    const until = clock.now() + SPIN_MS;
    do {
      const elements = this.poll();
      if (elements.length === 0) continue;
      this.interval = 0;
      return elements;
    } while (clock.now() < until);
    this.skips = this.interval = Math.min(2 * this.interval + 1, MOST_SKIPS);
    return undefined;
  }
}
