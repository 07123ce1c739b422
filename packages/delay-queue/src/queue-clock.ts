/*
 * The clock of one queue, and its relation to the wall clock. The buffer records both.
 *
 * Every thread converts deadlines with the same recorded offset, and not with readings of its own, so their order is
 * exact. The two clocks can move apart in two ways:
 * - A step is the wall clock being set, or the machine sleeping. The offset changes, so no queued element is affected.
 * - Drift is a difference in rate, on systems that correct the wall clock alone. The queue's clock is moved to follow
 *   it, and the ends of all delays by as much, so that they last as long as they were meant to.
 */
import { Header, type Region } from "@threadq/shared-memory-core/internal";
import { processClock, threadClock, wallClock } from "./real-clocks.js";

const enum Word {
  Source = Header.Own,
  /** When the offset was last checked, in whole seconds on the queue's clock. */
  CheckedAt = Header.Own + 1,
  End = Header.Own + 8,
}

const enum Float {
  /** The creator's thread clock less the source. A thread that lacks the source stands in for it with this. */
  Origin = (Header.Own + 2) >> 1,
  /** The queue's clock less the source. */
  Drift = (Header.Own + 4) >> 1,
  /** The wall clock less the queue's clock, or 0 before the first deadline. */
  Offset = (Header.Own + 6) >> 1,
}

const enum Source {
  None,
  Process,
  Thread,
}

/** A smaller difference between the clocks is taken for an error of measurement. */
const NOISE_MS = 10;
/** A difference is a step if it exceeds this, plus the greatest drift since the last check. */
const STEP_MS = 100;
const GREATEST_DRIFT_MS_PER_SECOND = 1;

export class QueueClock {
  /** The queue's clock at the last `read`. */
  now = -Infinity;
  /** The wall clock at the last `read`, once the queue has had a deadline. */
  wall = 0;
  private readonly source: () => number;

  /** @param moveDelays Adds milliseconds to the end of every queued delay. */
  constructor(
    private readonly region: Region,
    private readonly moveDelays: (ms: number) => void,
  ) {
    const { words, floats } = region;
    if (words[Word.Source] === Source.None) {
      words[Word.Source] = processClock ? Source.Process : Source.Thread;
      floats[Float.Origin] = threadClock() - (processClock?.() ?? 0);
    }
    const origin = floats[Float.Origin];
    this.source = processClock && words[Word.Source] === Source.Process ? processClock : () => threadClock() - origin;
  }

  /** Under the lock: updates `now` and `wall`. */
  read(): void {
    const { floats } = this.region;
    this.now = this.source() + floats[Float.Drift];
    if (this.tracksWall()) this.readWall();
  }

  /** Whether the queue has had a deadline. Until then, `read` changes nothing in the buffer. */
  tracksWall(): boolean {
    return this.region.floats[Float.Offset] !== 0;
  }

  /** Under the lock, after `read`: the time on the queue's clock for one on the wall clock. */
  fromEpoch(epochMs: number): number {
    if (!this.tracksWall()) this.readWall();
    return epochMs - this.region.floats[Float.Offset];
  }

  private readWall(): void {
    const { words, floats } = this.region;
    // A pause between the readings would look like a difference between the clocks.
    for (let before = -Infinity; this.now - before > NOISE_MS / 4; this.now = this.source() + floats[Float.Drift]) {
      before = this.now;
      this.wall = wallClock();
    }
    const gain = this.wall - this.now - floats[Float.Offset];
    const unchecked = Math.floor(this.now / 1000) - words[Word.CheckedAt];
    if (unchecked > 0) words[Word.CheckedAt] += unchecked;
    if (Math.abs(gain) > STEP_MS + unchecked * GREATEST_DRIFT_MS_PER_SECOND)
      floats[Float.Offset] = this.wall - this.now;
    else if (Math.abs(gain) > NOISE_MS) this.follow(gain);
  }

  /** In this order, a thread that dies halfway makes no delay end early. */
  private follow(gain: number): void {
    if (gain > 0) this.moveDelays(gain);
    this.region.floats[Float.Drift] += gain;
    if (gain < 0) this.moveDelays(gain);
    this.now += gain;
  }
}

/** Gives a new queue the clock of another, so that their ranks mean the same. */
export function copyClock(from: Region, to: Region): void {
  for (let word: number = Word.Source; word < Word.End; word++) to.words[word] = from.words[word];
}
