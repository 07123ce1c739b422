/** Longer delays overflow `setTimeout`, which then fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** A timer for any point on `performance.now()`, `Infinity` included. It never fires early. */
export class Timer {
  private handle: ReturnType<typeof setTimeout> | undefined = undefined;
  private at = Infinity;

  constructor(private readonly action: () => void) {}

  /** Makes it fire at `time`, unless it is set to fire sooner. While it is set, the process stays alive. */
  setBy(time: number): void {
    if (this.handle !== undefined && this.at <= time) return;
    this.clear();
    this.at = time;
    const delay = time === Infinity ? Infinity : Math.max(0, Math.ceil(time - performance.now()));
    this.handle = setTimeout(() => this.fire(), Math.min(delay, LONGEST_DELAY));
  }

  clear(): void {
    clearTimeout(this.handle);
    this.handle = undefined;
  }

  private fire(): void {
    this.handle = undefined;
    if (performance.now() < this.at) this.setBy(this.at);
    else this.action();
  }
}
