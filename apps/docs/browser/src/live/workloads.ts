/** What one heat of the race sends. */
export interface Workload<E = unknown> {
  title: string;
  /** How many elements a run sends. */
  count: number;
  /** How many go in one message, or in one call on the queue. */
  batch: number;
  capacity: number;
  make(place: number): E;
  /** Whether this is what `make(place)` gave. */
  isAt(element: E, place: number): boolean;
  /** What `postMessage` may move in place of copying it. */
  transfer?(element: E): ArrayBuffer[];
}

const BUFFER_BYTES = 256 * 1024;

const integers: Workload<number> = {
  title: "Integers",
  count: 40_000,
  batch: 1,
  capacity: 1024,
  make: (place) => place,
  isAt: (element, place) => element === place,
};

const objects: Workload<{ id: number; path: string; urgent: boolean }> = {
  title: "Small objects",
  count: 20_000,
  batch: 1,
  capacity: 1024,
  make: (place) => ({ id: place, path: `photos/${place}.png`, urgent: place % 2 === 0 }),
  isAt: ({ id, path, urgent }, place) => id === place && path === `photos/${place}.png` && urgent === (place % 2 === 0),
};

const buffers: Workload<Uint8Array<ArrayBuffer>> = {
  title: "Buffers of 256 KiB",
  count: 250,
  batch: 1,
  capacity: 16,
  make: (place) => new Uint8Array(BUFFER_BYTES).fill(place),
  isAt: (bytes, place) => bytes.length === BUFFER_BYTES && bytes[0] === place % 256 && bytes.at(-1) === place % 256,
  transfer: (bytes) => [bytes.buffer],
};

/** The first two suit a queue, and the last two suit `postMessage`. */
export const WORKLOADS: Workload[] = [
  integers,
  objects,
  { ...objects, title: "Small objects, 100 at a time", count: 60_000, batch: 100 },
  buffers,
];

/** Follows the last element of a run, so that a lost one is reported and not waited for. */
export const END = -1;

/** Checks the elements of one run as they arrive. */
export class Audit {
  readonly #workload: Workload;
  #arrived = 0;
  #wrong = 0;

  constructor(workload: Workload) {
    this.#workload = workload;
  }

  /** Returns whether more are to come. Throws at the end of a run that was not exactly what was sent. */
  accept(element: unknown): boolean {
    if (element !== END) {
      if (!this.#workload.isAt(element, this.#arrived++)) this.#wrong++;
      return true;
    }
    const { count } = this.#workload;
    if (this.#arrived === count && this.#wrong === 0) return false;
    throw new Error(`Of ${count} elements ${this.#arrived} arrived, ${this.#wrong} of them wrong or out of place.`);
  }
}
