/*
 * A loop of awaited calls that never have to wait runs on microtasks alone, and would keep timers, I/O and painting
 * from ever running. So the first async call of an event loop turn starts a time slice, and once that is used up, calls
 * still take effect at once but their promises settle in the next turn, in order.
 */
import { clock } from "./clock.js";
import { perThread } from "./per-thread.js";

/** @internal */
export const TIME_SLICE_MS = 4;

/** @internal */
export class TimeSlice {
  /** `Infinity` until a call starts the slice. */
  private endsAt = Infinity;
  private deferred: (() => void)[] = [];

  /** The one slice of this thread. */
  static get(): TimeSlice {
    return perThread("time-slice.1", () => new TimeSlice());
  }

  resolve<T>(value: T): Promise<T> {
    return this.isUsedUp() ? this.resolveNextTurn(value) : Promise.resolve(value);
  }

  reject(error: unknown): Promise<never> {
    return new Promise((_, reject) => this.settle(reject, error));
  }

  /** Calls a promise's `resolve` or `reject`, now or in the next turn. */
  settle<T>(settler: (result: T) => void, result: T): void {
    if (this.isUsedUp()) this.deferred.push(() => settler(result));
    else settler(result);
  }

  /** Apart from `resolve`, where the closure would cost every call an allocation. */
  private resolveNextTurn<T>(value: T): Promise<T> {
    return new Promise((resolve) => this.deferred.push(() => resolve(value)));
  }

  /** Once true, it stays so until the event loop has had a turn. */
  private isUsedUp(): boolean {
    const now = clock.now();
    if (this.endsAt === Infinity) this.start(now);
    return now > this.endsAt;
  }

  private start(now: number): void {
    clock.nextTurn(() => this.end());
    this.endsAt = now + TIME_SLICE_MS;
  }

  private end(): void {
    const { deferred } = this;
    this.endsAt = Infinity;
    if (deferred.length === 0) return;
    this.deferred = [];
    // The code that awaits these results runs next, and its time counts.
    this.start(clock.now());
    for (const action of deferred) action();
  }
}
