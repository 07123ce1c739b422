/*
 * Finds data races as ECMAScript defines them, with vector clocks. A program that has none behaves on every processor
 * as it does on this sequentially consistent machine.
 *
 * An atomic read synchronizes with the write that it reads, if that is atomic and of the same range. A failed
 * compare-exchange is only a read. The machine adds the other edges: a notification, and the report of a death.
 */
import { describeAddress } from "./memory.js";

/** For each thread, the last of its epochs that happens before now. An epoch ends when its thread publishes. */
export type VectorClock = readonly number[];

export interface Access {
  thread: number;
  address: number;
  bytes: number;
  atomic: boolean;
  writes: boolean;
  /** The functions that made it, if the run is traced. */
  origin?: string;
}

/** A read and a write of one word, neither of which happens before the other. */
export interface ReadRace {
  address: number;
  write: Access;
  /** Whether the reader has since written atomically to the word at `address`. */
  isConfirmedAt(address: number): boolean;
}

interface Noted {
  access: Access;
  epoch: number;
}

interface Word {
  /** Each thread's last access of each sort. */
  accesses: Noted[];
  /** What the last write published, if it was atomic. */
  published?: { access: Access; clock: VectorClock };
}

const sameRange = (a: Access, b: Access): boolean => a.address === b.address && a.bytes === b.bytes;
const sameSort = (a: Access, b: Access): boolean =>
  a.thread === b.thread && a.writes === b.writes && a.atomic === b.atomic && (!a.atomic || sameRange(a, b));
const conflict = (a: Access, b: Access): boolean =>
  (a.writes || b.writes) && !(a.atomic && b.atomic && sameRange(a, b));

function describe({ thread, bytes, atomic, writes, origin }: Access): string {
  const sort = `${atomic ? `atomic ${bytes * 8}-bit` : "plain"} ${writes ? "write" : "read"}`;
  return `  T${thread}'s ${sort}${origin ? ` in ${origin}` : ""}`;
}

/** Watches one schedule. All that was done before it was made happens before every thread's start. */
export class RaceDetector {
  readonly #clocks: number[][];
  readonly #words = new Map<number, Word>();

  constructor(
    threads: number,
    private readonly isExcused: (race: ReadRace) => boolean,
    private readonly fail: (message: string, address: number) => void,
  ) {
    this.#clocks = Array.from({ length: threads }, (_, i) => Array.from({ length: threads }, (_, j) => +(i === j)));
  }

  /** All that the thread has done or acquired so far. */
  release(thread: number): VectorClock {
    const clock = [...this.#clocks[thread]];
    this.#clocks[thread][thread]++;
    return clock;
  }

  acquire(thread: number, clock: VectorClock): void {
    const own = this.#clocks[thread];
    for (let i = 0; i < own.length; i++) own[i] = Math.max(own[i], clock[i]);
  }

  /** @param reads Whether an atomic access reads: all do but a store. */
  note(access: Access, reads = false): void {
    const words: Word[] = [];
    const start = access.address & ~3;
    for (let at = start; at < access.address + access.bytes; at += 4) {
      if (!this.#words.has(at)) this.#words.set(at, { accesses: [] });
      words.push(this.#words.get(at)!);
    }
    const source = reads ? words[0].published : undefined;
    if (source && sameRange(source.access, access) && words.every(({ published }) => published === source)) {
      this.acquire(access.thread, source.clock);
    }
    words.forEach((word, i) => this.#check(word, start + 4 * i, access));
    if (!access.writes) return;
    const published = access.atomic ? { access, clock: this.release(access.thread) } : undefined;
    for (const word of words) word.published = published;
  }

  #check({ accesses }: Word, address: number, access: Access): void {
    const clock = this.#clocks[access.thread];
    const noted = { access, epoch: clock[access.thread] };
    let slot = accesses.length;
    for (let i = 0; i < accesses.length; i++) {
      const earlier = accesses[i];
      if (sameSort(earlier.access, access)) slot = i;
      else if (earlier.epoch > clock[earlier.access.thread] && conflict(earlier.access, access)) {
        this.#judge(address, earlier, noted);
      }
    }
    accesses[slot] = noted;
  }

  #judge(address: number, earlier: Noted, later: Noted): void {
    const [read, write] = earlier.access.writes ? [later, earlier] : [earlier, later];
    const isConfirmedAt = (at: number): boolean =>
      (this.#words.get(at)?.accesses ?? []).some(
        ({ access, epoch }) =>
          access.thread === read.access.thread && access.atomic && access.writes && epoch >= read.epoch,
      );
    if (!read.access.writes && this.isExcused({ address, write: write.access, isConfirmedAt })) return;
    const kind = read.access.writes ? "two writes" : "a write and a read that has no excuse";
    const heading = `Data race at ${describeAddress(address)}, between ${kind}. Neither happens before the other:`;
    this.fail([heading, describe(earlier.access), describe(later.access)].join("\n"), address);
  }
}
