import { clock } from "./clock.js";

/** Longer delays overflow `setTimeout`, which then fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/**
 * A timer for any point on `clock.now()`, `Infinity` included. It never fires early.
 * @internal
 */
export class Timer {
  private cancel: (() => void) | undefined = undefined;
  private at = Infinity;

  constructor(private readonly action: () => void) {}

  /** Makes it fire at `time`, unless it is set to fire sooner. While it is set, the process stays alive. */
  setBy(time: number): void {
    if (this.cancel !== undefined && this.at <= time) return;
    this.clear();
    this.at = time;
    const delay = time === Infinity ? Infinity : Math.max(0, Math.ceil(time - clock.now()));
    this.cancel = clock.after(Math.min(delay, LONGEST_DELAY), () => this.fire());
  }

  clear(): void {
    this.cancel?.();
    this.cancel = undefined;
  }

  private fire(): void {
    this.cancel = undefined;
    if (clock.now() < this.at) this.setBy(this.at);
    else this.action();
  }
}
