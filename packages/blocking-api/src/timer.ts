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

  /** @param ref Whether the process stays alive while it is set. */
  constructor(
    private readonly action: () => void,
    private readonly ref = true,
  ) {}

  /** Makes it fire at `time`, unless it is set to fire sooner. */
  setBy(time: number): void {
    if (this.cancel !== undefined && this.at <= time) return;
    this.clear();
    this.at = time;
    const delay = time === Infinity ? Infinity : Math.max(0, Math.ceil(time - clock.now()));
    this.cancel = clock.after(Math.min(delay, LONGEST_DELAY), () => this.fire(), this.ref);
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
