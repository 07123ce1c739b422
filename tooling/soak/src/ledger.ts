/*
 * What each thread did in one round, in shared memory, so that it outlasts the thread.
 *
 * A thread writes only its own page. It declares a call before making it, and closes it after noting the results. A
 * single store commits each of these steps, so wherever the thread dies, its page tells what is in doubt.
 */

/** What an open call may do to the queue. */
export const Intent = { None: 0, Insert: 1, Remove: 2, RemoveOne: 3, Look: 4, Evict: 5 } as const;
export type Intent = (typeof Intent)[keyof typeof Intent];

/** Whether a thread has stopped at a tripwire, and whether it held a lock there. */
export const Trip = { None: 0, Unlocked: 1, Locked: 2 } as const;
export type Trip = (typeof Trip)[keyof typeof Trip];

/** A page as plain data. */
export interface Entries {
  inserted: number[];
  removed: number[];
  /** What is left of the open call, once its noted results are taken off. */
  open?: { intent: Intent; call: number; id: number; count: number };
}

const [INTENT, CALL, ID, COUNT, START, LENGTH, CALLS, TRIP, ENTRIES] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const PAGE_WORDS = 2 ** 20;
const SEATS = 8;
const SEAT_SHIFT = 26;

/** In a round of four threads, the page that each goes on with after a call whose outcome it cannot know. */
export const secondSeatOf = (seat: number): number => seat + SEATS / 2;
export const firstIdOf = (seat: number): number => (seat + 1) << SEAT_SHIFT;
export const producerOf = (id: number): number => (id >> SEAT_SHIFT) - 1;

export class Page {
  readonly #words: Int32Array;

  constructor(words: Int32Array) {
    this.#words = words;
  }

  /** How many calls the thread has started. */
  get calls(): number {
    return Atomics.load(this.#words, CALLS);
  }

  get trip(): Trip {
    return Atomics.load(this.#words, TRIP) as Trip;
  }

  noteTrip(trip: Trip): void {
    Atomics.store(this.#words, TRIP, trip);
  }

  get length(): number {
    return this.#words[LENGTH];
  }

  /** Declares call number `call`, which concerns `count` elements at most: those from `id` on, if that is known. */
  open(intent: Intent, call: number, count = 0, id = 0): void {
    const words = this.#words;
    words[CALL] = call;
    words[ID] = id;
    words[COUNT] = count;
    words[START] = words[LENGTH];
    words[CALLS]++;
    Atomics.store(words, INTENT, intent);
  }

  inserted(id: number): void {
    this.#note(id);
  }

  removed(id: number): void {
    this.#note(-id);
  }

  close(): void {
    Atomics.store(this.#words, INTENT, Intent.None);
  }

  read(): Entries {
    const words = this.#words;
    const entries = Array.from(words.subarray(ENTRIES, ENTRIES + words[LENGTH]));
    const intent = Atomics.load(words, INTENT) as Intent;
    const noted = words[LENGTH] - words[START];
    return {
      inserted: entries.filter((entry) => entry > 0),
      removed: entries.filter((entry) => entry < 0).map((entry) => -entry),
      open:
        intent === Intent.None
          ? undefined
          : { intent, call: words[CALL], id: words[ID] + noted, count: words[COUNT] - noted },
    };
  }

  clear(): void {
    this.#words.fill(0, 0, ENTRIES);
  }

  #note(entry: number): void {
    const length = this.#words[LENGTH];
    if (ENTRIES + length === PAGE_WORDS) throw new Error("The ledger is full.");
    this.#words[ENTRIES + length] = entry;
    Atomics.store(this.#words, LENGTH, length + 1);
  }
}

export class Ledger {
  readonly buffer: SharedArrayBuffer;
  readonly pages: Page[];
  readonly #settled: Int32Array;

  constructor(buffer = new SharedArrayBuffer(4 * (SEATS * PAGE_WORDS + 1))) {
    this.buffer = buffer;
    this.pages = Array.from(
      { length: SEATS },
      (_, i) => new Page(new Int32Array(buffer, 4 * i * PAGE_WORDS, PAGE_WORDS)),
    );
    this.#settled = new Int32Array(buffer, 4 * SEATS * PAGE_WORDS);
  }

  /** Whether all of the round's victims are dead. */
  get settled(): boolean {
    return Atomics.load(this.#settled, 0) === 1;
  }

  settle(): void {
    Atomics.store(this.#settled, 0, 1);
  }

  clear(): void {
    for (const page of this.pages) page.clear();
    Atomics.store(this.#settled, 0, 0);
  }
}
