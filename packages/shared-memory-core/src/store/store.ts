import type { Tray } from "@threadq/codec/internal";
import { Heap, largestPayload, payloadCost, type Marker } from "../memory/heap.js";
import { Area, Cell, Node } from "../memory/layout.js";
import type { Region } from "../memory/region.js";
import type { Blueprint, Site } from "../queue/site.js";

/** Where an operation works. Stores with one way in and one way out ignore it. */
export const enum End {
  First,
  Last,
  /** Not into the store to stay, but to a consumer: a transfer. */
  Consumer,
}

/** Why an insertion or a removal stopped. */
export const enum Outcome {
  /** All of the tray is in, or at least one element is out. */
  Done,
  /** The queue is full, or has nothing to give. */
  Blocked,
  NoMemory,
  /** The element cannot go into this store: see its `refusal`. Throwing under the lock would cost a repair. */
  Refused,
  Closed,
  Interrupted,
  /** The lock was not to be had in time. */
  Busy,
  /** An async batch stopped to let the event loop turn. */
  Paused,
}

/** The blueprint of a class that locks, whose store has `storeWords(capacity)` words of its own before the heap. */
export function lockingBlueprint(
  name: string,
  options: Blueprint["options"],
  storeWords: (capacity: number) => number = () => 0,
): Blueprint {
  const fixedWords = (capacity: number): number => Area.End + Math.ceil(storeWords(capacity) / Node.Words) * Node.Words;
  return { name, options, fixedWords, largestPayload };
}

/** What a store needs of a site. */
export type StoreSite = Pick<Site<unknown>, "region" | "heapStart" | "capacity" | "isNew">;

/**
 * The data structure of a blocking class: sequential code that knows nothing of locks, waiting or codecs.
 *
 * `insert` runs under the put lock, `remove` under the take lock, and the rest under both. The thread may stop for
 * good between any two statements. So each change takes effect through one store to memory, what it frees is freed
 * after that, and `repair` derives everything else.
 */
export abstract class Store {
  readonly region: Region;
  readonly heap: Heap;
  readonly capacity: number;
  /** The heap that an element takes beside its payload. */
  readonly nodeWords: number = Node.Words;
  refusal: Error | undefined = undefined;
  /** `insertCell` and `removeCell` set this at their commit if a call follows it, since any call may overflow the stack. */
  committed = false;

  /** @param split Whether `insert` and `remove` may run at the same time. */
  constructor(
    site: StoreSite,
    readonly split: boolean,
    capacity = site.capacity,
  ) {
    this.region = site.region;
    this.heap = new Heap(site.region, site.heapStart);
    this.capacity = capacity;
  }

  /** Inserts, and marks as read, as many of the tray's records as fit. */
  abstract insert(tray: Tray, end: End): Outcome;
  /** Moves up to `max` elements to the tray, counting each in `tray.removed` once it is out. Returns how many. */
  abstract remove(tray: Tray, max: number, end: End): number;
  /** Without the locks this is a hint, and must read nothing but fixed words. */
  abstract size(): number;
  /** The elements that consumers know of without a look at the producers' memory. A hint in the same way. */
  abstract knownElements(): number;
  /** The same for room, and producers. */
  abstract knownRoom(): number;

  /** Put lock: whether `insertCell` may be given the tray's first record, or with no tray an integer. Memory aside. */
  accepts(_tray: Tray | undefined): boolean {
    return this.knownRoom() > 0;
  }

  /** Put lock: inserts one element, whose payload is in the heap already. `nodeWords` must be free. */
  abstract insertCell(length: number, value: number, end: End, tray: Tray | undefined): void;
  /** Take lock: the cell that leaves next, or 0 if it takes `remove` to find out. */
  abstract leaving(end: End): number;
  /** Take lock: removes the cell that `leaving` returned, and frees its payload. */
  abstract removeCell(cell: number): void;

  /** The first cell, counted from `end`, whose key is `key` or lies further on; 0 if none. */
  abstract seek(key: number, end: End): number;
  /** The cell after the one that this traversal last returned, or 0. */
  abstract next(cell: number, end: End): number;
  /** Like `next`, but removes `cell`. Call `tidy` when the traversal is over. */
  abstract discard(cell: number, end: End): number;
  tidy(): void {}

  /** Restores all that is derived. It must not allocate or free. */
  abstract repair(): void;
  /** Reports all the heap that the store uses. */
  abstract mark(marker: Marker): void;

  /** Where a traversal from `end` starts. */
  first(end: End): number {
    return this.seek(end === End.First ? -Infinity : Infinity, end);
  }

  /** The cell that `peek` shows, or 0. */
  head(end: End): number {
    return this.first(end);
  }

  keyOf(cell: number): number {
    return this.region.floats[(cell + Cell.Key) >> 1];
  }

  /** Appends the cell's element to the tray, with all that `insert` needs to know of it. */
  copy(cell: number, tray: Tray): void {
    this.heap.read(cell, tray);
  }

  /** Gets the memory for the tray's first record and one more node, after `insert` found too little. */
  provide(tray: Tray): boolean {
    const length = tray.words[tray.read];
    // An element that is about to be refused must not grow the buffer.
    if (length > largestPayload(this.heap.greatestSize())) return false;
    return this.heap.replenish(payloadCost(length) + 2 * Node.Words);
  }

  /** How many elements could be removed now. Like `size`, a hint without the locks. */
  available(): number {
    return this.size();
  }

  /** With no lock: the elements that a putter who finds the lock held should let takers remove first. */
  costlyBacklog(): number {
    return 0;
  }

  /** Milliseconds until an element that is held back can be removed; `undefined` if none is. Take lock. */
  dueIn(): number | undefined {
    return undefined;
  }

  /** How many takers must look again after the last `insert`, which inserted `count` elements. Put lock. */
  takersToWake(count: number): number {
    return count;
  }
}
