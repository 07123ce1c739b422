import type { RecordBuffer } from "@threadq/codec/internal";
import type { Attachment, QueueDescriptor } from "../../attach/attachment.js";
import { End } from "../../attach/end.js";
import type { Region } from "../../memory/region.js";
import { Heap, largestPayload, payloadCost, type Marker } from "../heap/heap.js";
import { Area, Cell, Node } from "../heap/layout.js";
import type { Outcome } from "../sync/outcome.js";

/** The descriptor of a class that locks, whose store has `storeWords(capacity)` words of its own before the heap. */
export function blockingDescriptor(
  name: string,
  options: QueueDescriptor["options"],
  storeWords: (capacity: number) => number = () => 0,
): QueueDescriptor {
  const fixedWords = (capacity: number): number => Area.End + Math.ceil(storeWords(capacity) / Node.Words) * Node.Words;
  return { name, options, fixedWords, largestPayload };
}

/** What a store needs of an attachment. */
export type StoreAttachment = Pick<Attachment<unknown>, "region" | "heapStart" | "capacity" | "isNew">;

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
    attachment: StoreAttachment,
    readonly split: boolean,
    capacity = attachment.capacity,
  ) {
    this.region = attachment.region;
    this.heap = new Heap(attachment.region, attachment.heapStart);
    this.capacity = capacity;
  }

  /** Inserts, and marks as read, as many of the record buffer's records as fit. */
  abstract insert(records: RecordBuffer, end: End): Outcome;
  /** Moves up to `max` elements to the record buffer, counting each in `record buffer.removed` once it is out. Returns how many. */
  abstract remove(records: RecordBuffer, max: number, end: End): number;
  /** Without the locks this is a hint, and must read nothing but fixed words. */
  abstract size(): number;
  /** The elements that consumers know of without a look at the producers' memory. A hint in the same way. */
  abstract knownElements(): number;
  /** The same for room, and producers. */
  abstract knownRoom(): number;

  /** Put lock: whether `insertCell` may be given the record buffer's first record, or with no record buffer an integer. Memory aside. */
  accepts(_tray: RecordBuffer | undefined): boolean {
    return this.knownRoom() > 0;
  }

  /** Put lock: inserts one element, whose payload is in the heap already. `nodeWords` must be free. */
  abstract insertCell(length: number, value: number, end: End, records: RecordBuffer | undefined): void;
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

  /** Appends the cell's element to the record buffer, with all that `insert` needs to know of it. */
  copy(cell: number, records: RecordBuffer): void {
    this.heap.read(cell, records);
  }

  /** Gets the memory for the record buffer's first record and one more node, after `insert` found too little. */
  ensureMemory(records: RecordBuffer): boolean {
    const length = records.words[records.read];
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
