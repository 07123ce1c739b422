// Puts counters just before their overflow, which a short scenario would otherwise never reach.
import { Area, Block, Header, RELEASES, RegistryWord, Shared, Slot, slotOf, Status, type QueueHandle } from "./core.js";

/** A word that has been aged. Some word of each `kind` must be seen to wrap. */
export interface Counter {
  kind: string;
  words: Int32Array;
  at: number;
}

/** More ids than the threads of a scenario take. */
const THREAD_IDS = 6;
/** More than a counter rises by in one schedule. */
const LONGEST_RISE = 1000;

const COUNTS = [
  Area.Insertions,
  Area.InsertionsSeen,
  Area.PublishedInsertions,
  Area.Removals,
  Area.RemovalsSeen,
  Area.PublishedRemovals,
];

export function ageWord(kind: string, buffer: SharedArrayBuffer, at: number, value = 2 ** 31 - 1): Counter {
  const words = new Int32Array(buffer, 0, at + 1);
  words[at] = value;
  return { kind, words, at };
}

/** A subject's `age` for the blocking classes. */
export function ageCounters({ buffer, roster }: QueueHandle<unknown>): Counter[] {
  const slots = Array.from({ length: THREAD_IDS }, (_, i) => slotOf(i + 1));
  return [
    ageWord("interrupts", buffer, Header.Status, 2 ** 31 - Status.Interrupt),
    ...[Area.PutLock, Area.TakeLock].map((lock) => ageWord("lock releases", buffer, lock + RELEASES)),
    ...COUNTS.map((word) => ageWord("counts of elements", buffer, word, 2 ** 31 - 2)),
    ageWord("recovery epoch", roster, RegistryWord.Epoch),
    ...slots.map((slot) => ageWord("blocking wake-ups", roster, slot + Slot.WaitWord)),
  ];
}

/** The same for the lock-free classes: every unused block is one or two uses from its generation's overflow or zero. */
export function ageBlocks({ buffer }: QueueHandle<unknown>): Counter[] {
  const words = new Int32Array(buffer);
  const generations = [2 ** 31 - 2, -2, 2 ** 31 - 4, -4];
  const counters = [ageWord("stretches", buffer, Shared.Hand, -1)];
  for (let at = Shared.End + words[Header.ShapeWords] + Block.Generation, i = 0; at < words.length; at += Block.Words) {
    if (words[at] === 0) counters.push(ageWord("generations", buffer, at, generations[i++ % generations.length]));
  }
  return counters;
}

/** Watches aged counters, since ageing that no schedule feels tests nothing. */
export class WrapWatch {
  readonly #hasWrapped = new Map<string, boolean>();
  #watched: (Counter & { start: number })[] = [];

  /** The kinds of which no counter has wrapped yet. */
  get unwrapped(): string[] {
    return [...this.#hasWrapped].filter(([, wrapped]) => !wrapped).map(([kind]) => kind);
  }

  /** Notes the values that each schedule of a scenario starts from. */
  start(counters: Counter[]): void {
    const open = counters.filter(({ kind }) => !this.#hasWrapped.get(kind));
    for (const { kind } of open) this.#hasWrapped.set(kind, false);
    this.#watched = open.map((counter) => ({ ...counter, start: counter.words[counter.at] }));
  }

  /** Looks at what a schedule has left. */
  look(): void {
    for (const { kind, words, at, start } of this.#watched) {
      const rise = (words[at] - start) | 0;
      if (rise > 0 && rise < LONGEST_RISE && (words[at] ^ start) < 0) this.#hasWrapped.set(kind, true);
    }
  }
}
