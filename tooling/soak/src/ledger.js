/*
 * What each thread did in one round, in shared memory, so that it outlasts the thread.
 *
 * A thread writes only its own page. It declares a call before making it, and closes it after noting the results. A
 * single store commits each of these steps, so wherever the thread dies, its page tells what is in doubt.
 */

/** What an open call may do to the queue. */
export const Intent = { None: 0, Insert: 1, Remove: 2, RemoveOne: 3, Look: 4 };

const [INTENT, CALL, ID, COUNT, START, LENGTH, BEGUN, TRIPPED, ENTRIES] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const PAGE_WORDS = 2 ** 20;
const SEATS = 8;
const SEAT_SHIFT = 26;

export const firstIdOf = (seat) => (seat + 1) << SEAT_SHIFT;
export const producerOf = (id) => (id >> SEAT_SHIFT) - 1;

class Page {
  #words;

  constructor(words) {
    this.#words = words;
  }

  /** Whether the thread has started its first call. */
  get begun() {
    return Atomics.load(this.#words, BEGUN) === 1;
  }

  /** Whether the thread has met its tripwire. */
  get tripped() {
    return Atomics.load(this.#words, TRIPPED) === 1;
  }

  /** Stops the calling thread for good. */
  trip() {
    Atomics.store(this.#words, TRIPPED, 1);
    Atomics.wait(this.#words, TRIPPED, 1);
  }

  get length() {
    return this.#words[LENGTH];
  }

  /** Declares call number `call`, which concerns `count` elements at most: those from `id` on, if that is known. */
  open(intent, call, count = 0, id = 0) {
    const words = this.#words;
    words[CALL] = call;
    words[ID] = id;
    words[COUNT] = count;
    words[START] = words[LENGTH];
    words[BEGUN] = 1;
    Atomics.store(words, INTENT, intent);
  }

  inserted(id) {
    this.#note(id);
  }

  removed(id) {
    this.#note(-id);
  }

  close() {
    Atomics.store(this.#words, INTENT, Intent.None);
  }

  /** The page as plain data. `open` is what is left of the open call, once its noted results are taken off. */
  read() {
    const words = this.#words;
    const entries = Array.from(words.subarray(ENTRIES, ENTRIES + words[LENGTH]));
    const intent = Atomics.load(words, INTENT);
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

  clear() {
    this.#words.fill(0, 0, ENTRIES);
  }

  #note(entry) {
    const length = this.#words[LENGTH];
    if (ENTRIES + length === PAGE_WORDS) throw new Error("The ledger is full.");
    this.#words[ENTRIES + length] = entry;
    Atomics.store(this.#words, LENGTH, length + 1);
  }
}

export class Ledger {
  #settled;

  constructor(buffer = new SharedArrayBuffer(4 * (SEATS * PAGE_WORDS + 1))) {
    this.buffer = buffer;
    this.pages = Array.from(
      { length: SEATS },
      (_, i) => new Page(new Int32Array(buffer, 4 * i * PAGE_WORDS, PAGE_WORDS)),
    );
    this.#settled = new Int32Array(buffer, 4 * SEATS * PAGE_WORDS);
  }

  /** Whether all of the round's victims are dead. */
  get settled() {
    return Atomics.load(this.#settled, 0) === 1;
  }

  settle() {
    Atomics.store(this.#settled, 0, 1);
  }

  clear() {
    for (const page of this.pages) page.clear();
    Atomics.store(this.#settled, 0, 0);
  }
}
