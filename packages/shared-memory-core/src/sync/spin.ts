let sink = 0;

/** Burns about `nanoseconds` without touching shared memory, so that the thread being waited for runs undisturbed. */
export function pause(nanoseconds: number): void {
  let x = sink;
  for (let i = 0; i < nanoseconds; i++) x = (Math.imul(x, 0x9e3779b1) + i) | 0;
  sink = x >> 2;
}

/** In nanoseconds. Sleeping and being woken costs about the longest budget. */
const enum Spin {
  ShortestBudget = 2_000,
  LongestBudget = 32_000,
  ShortestStride = 60,
  LongestStride = 4_000,
}

/**
 * Waits briefly before a thread sleeps, and learns two things. The budget shrinks when spinning fails, as it does
 * on an idle queue or with more threads than cores. The stride between looks grows while each look finds several
 * elements: every look takes a cache line from the other thread, so a stream runs fastest when looked at seldom,
 * while a lone reply is best seen at once.
 */
export class Spinner {
  private budget: number = Spin.LongestBudget;
  private stride: number = Spin.ShortestStride;

  /** @param plenty A count at which the other side is about to be held up, so that the stride must not grow. */
  constructor(
    private readonly count: () => number,
    private readonly plenty: number,
  ) {}

  /** Returns whether the count became positive in time. */
  wait(): boolean {
    for (let spent = 0, stride = this.stride; spent < this.budget; spent += stride) {
      pause(stride);
      const found = this.count();
      if (found > 0) {
        const streaming = found > 1 && found < this.plenty;
        this.stride = clamp(streaming ? this.stride * 2 : this.stride >> 1, Spin.ShortestStride, Spin.LongestStride);
        this.budget = clamp(this.budget * 2, Spin.ShortestBudget, Spin.LongestBudget);
        return true;
      }
      // Looks thin out, so that the delay stays a small share of the wait.
      stride = Math.max(stride, spent >> 2);
    }
    this.budget = clamp(this.budget - (this.budget >> 2), Spin.ShortestBudget, Spin.LongestBudget);
    return false;
  }
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
