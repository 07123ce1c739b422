/*
 * The data structure of a blocking class: sequential code that knows nothing of locks, waiting or codecs.
 *
 * Every element enters through `insert`, under the put lock, and leaves through `remove`, under the take lock, or
 * through `discardFrom`, under both. A subclass supplies the steps that these call.
 *
 * The thread may stop for good between any two statements, and any call may overflow the stack. So:
 * - A change takes effect through one write to memory, its commit. `link`, `unlink` and their bulk forms make no call
 *   after it, so that the commit is noted in the record buffer and in the counts at once.
 * - Memory is freed only after the commit, since freeing overwrites it.
 * - Everything else is derived, and `repair` derives it again.
 *
 * The two sides communicate through their counts of insertions and removals. Each keeps a stale copy of the other's,
 * and reads the real one only when that copy says that it must stop. In a split store a count is published once a call,
 * after the cells that it covers, and only then does the other side see the change.
 */
import { paddedWords, type InPlaceReader, type RecordBuffer } from "@threadq/codec/internal";
import type { QueueDescriptor, SharedMemory } from "../../attach/attachment.js";
import { End } from "../../attach/end.js";
import type { Region } from "../../memory/region.js";
import { Heap, largestPayload, payloadCost, type Marker } from "../heap/heap.js";
import { Area, Cell, Node } from "../heap/layout.js";
import { FAILURE_BYTES } from "../sync/failure.js";
import { InPlace } from "./in-place.js";
import { Outcome, type OutcomeOrError } from "./outcome.js";

/** More elements than any buffer holds. */
const UNBOUNDED = 2 ** 30;
const LAP_BITS = 29;
/** Of one batch. Decoding more would keep other threads from the lock for much longer than copying them does. */
const MOST_DECODED = 1024;

/** The descriptor of a blocking class, whose store has `storeWords(capacity)` words of its own before the heap. */
export function blockingDescriptor(
  name: string,
  options: QueueDescriptor["options"],
  storeWords: (capacity: number) => number = () => 0,
): QueueDescriptor {
  const fixedWords = (capacity: number): number => Area.End + Math.ceil(storeWords(capacity) / Node.Words) * Node.Words;
  return { name, options, failureBytes: FAILURE_BYTES, fixedWords, largestPayload };
}

export abstract class Store {
  readonly region: Region;
  readonly heap: Heap;
  /** Whether producers that find the lock held should let consumers work off a backlog first. */
  readonly favoursRemovals: boolean = false;
  /** Whether a thread is likely to make a run of calls, which one that finds the lock held should let it get through. */
  readonly expectsRuns: boolean;
  /** In a split store, what this attachment's last call left known. At 0 its next call reads the other side's count. */
  roomLeft = 1;
  elementsLeft = 1;
  /** Whether the head at `End.First` is always the element with the least key. */
  protected readonly leavesInKeyOrder: boolean = true;
  private readonly inPlace: InPlace;
  private readonly limit: number;

  /** @param split Whether `insert` and `remove` may run at the same time, each under its own lock. */
  constructor(
    readonly memory: SharedMemory,
    readonly split: boolean,
    readonly capacity = memory.capacity,
  ) {
    this.region = memory.region;
    this.expectsRuns = capacity > 0;
    this.heap = new Heap(memory.region, memory.heapStart);
    this.inPlace = new InPlace(memory.region);
    this.heap.roots.push(this);
    this.limit = Math.min(capacity, UNBOUNDED) | 0;
  }

  /** Commits one element at `end`. Its payload is in the heap, and its record is the first unread one. */
  protected abstract link(length: number, value: number, end: End, records: RecordBuffer): void;
  /** The cell that leaves next from `end`. The store must not be empty. */
  abstract head(end: End): number;
  /** Commits the removal of the cell that `head` returned. */
  protected abstract unlink(cell: number): void;
  /** Frees what `unlink` left. */
  protected abstract free(cell: number): void;

  /** The first cell, counted from `end`, whose key is `key` or lies further on; 0 if none. */
  abstract seek(key: number, end: End): number;
  /** The cell after the one that this traversal last returned, or 0. */
  abstract next(cell: number, end: End): number;
  /** Like `next`, but removes and frees `cell`. */
  protected abstract discard(cell: number, end: End): number;

  /**
   * Recomputes all derived state from the committed state, and returns the number of elements. It must not allocate or
   * free.
   */
  abstract repair(): number;
  /** Reports all the heap that the store uses. */
  abstract mark(marker: Marker): void;

  /** Inserts, and marks as read, as many records as the known room admits. */
  insert(records: RecordBuffer, end: End): OutcomeOrError {
    const room = this.knownRoom();
    const { count } = records;
    if (room <= 0) return count === 0 ? Outcome.Done : Outcome.Blocked;
    const outcome = count === 1 ? this.insertOne(records, end) : this.insertMany(records, Math.min(count, room), end);
    if (this.split === true) {
      const w = this.region.words;
      Atomics.store(w, Area.PublishedInsertions, w[Area.Insertions]);
      this.roomLeft = room - count;
    }
    return outcome === Outcome.Done && count > room ? Outcome.Blocked : outcome;
  }

  /** Appends up to `max` of the known elements to `records`, or none if the first does not suit its target. */
  remove(records: RecordBuffer, max: number, end: End): void {
    const known = this.knownElements();
    if (known <= 0) return;
    if (max === 1) this.removeOne(records, end);
    else this.removeMany(records, Math.min(max, known), end);
    if (this.split === false) return;
    const w = this.region.words;
    // Only a producer that can run out of room relies on it without the take lock.
    if (this.limit === UNBOUNDED) w[Area.PublishedRemovals] = w[Area.Removals];
    else Atomics.store(w, Area.PublishedRemovals, w[Area.Removals]);
    this.elementsLeft = max === 1 ? known - 1 : 1;
  }

  /**
   * Traverses from `cell`, and removes the elements that `judge` wants, `max` at most, until it answers `undefined`.
   */
  discardFrom(cell: number, end: End, max: number, judge: (cell: number) => boolean | undefined): number {
    let count = 0;
    for (let at = cell, verdict; at !== 0 && count < max && (verdict = judge(at)) !== undefined;) {
      at = verdict ? this.discard(at, end) : this.next(at, end);
      if (!verdict) continue;
      this.region.words[Area.Removals]++;
      count++;
    }
    this.recount(this.exactCount());
    return count;
  }

  /** Under both locks: raises one count so that they differ by `size`, and brings all their copies up to date. */
  recount(size: number): void {
    const w = this.region.words;
    const surplus = size - this.exactCount();
    w[surplus > 0 ? Area.Insertions : Area.Removals] += Math.abs(surplus);
    Atomics.store(w, Area.PublishedInsertions, (w[Area.InsertionsSeen] = w[Area.Insertions]));
    Atomics.store(w, Area.PublishedRemovals, (w[Area.RemovalsSeen] = w[Area.Removals]));
    this.countLaps();
  }

  /** In a store with one lock: counts an element that went from one call to another without being stored. */
  countHandOff(): void {
    const w = this.region.words;
    w[Area.Insertions]++;
    w[Area.Removals]++;
  }

  /** Under both locks: the number of elements. */
  count(): number {
    return this.exactCount();
  }

  /** Under the take lock: whether an element that has left may come back, so that a closed queue cannot end yet. */
  expectsReturns(): boolean {
    return false;
  }

  /** The number of elements with no lock, as a hint. */
  estimate(): number {
    const w = this.region.words;
    const removals = Atomics.load(w, this.split ? Area.PublishedRemovals : Area.Removals);
    return (Atomics.load(w, this.split ? Area.PublishedInsertions : Area.Insertions) - removals) | 0;
  }

  /** With no lock: how many elements have ever entered and left. */
  totals(): { inserted: number; removed: number } {
    const w = this.region.words;
    const laps = Atomics.load(w, Area.Laps);
    const total = (word: number): number => laps * 2 ** LAP_BITS + ((Atomics.load(w, word) - (laps << LAP_BITS)) | 0);
    const removed = total(this.split ? Area.PublishedRemovals : Area.Removals);
    return { inserted: total(this.split ? Area.PublishedInsertions : Area.Insertions), removed };
  }

  /** The room that producers know of without a look at the consumers' count. */
  knownRoom(): number {
    const w = this.region.words;
    return this.limit - ((w[Area.Insertions] - w[Area.RemovalsSeen]) | 0);
  }

  knownElements(): number {
    const w = this.region.words;
    return (w[Area.InsertionsSeen] - w[Area.Removals]) | 0;
  }

  /** Under the put lock: reads the consumers' count, if less room than `wanted` is known. */
  lookForRoom(wanted: number): void {
    if (this.knownRoom() < wanted) this.readRemovals();
  }

  lookForElements(wanted: number): void {
    if (this.knownElements() < wanted) this.readInsertions();
  }

  /** Where a traversal from `end` starts, or 0. */
  first(end: End): number {
    return this.seek(end === End.First ? -Infinity : Infinity, end);
  }

  keyOf(cell: number): number {
    return this.region.floats[(cell + Cell.Key) >> 1];
  }

  /** Appends a copy of the cell's element to `records`, with all that `insert` needs to know of it. */
  copy(cell: number, records: RecordBuffer): void {
    this.heap.copy(cell, records);
  }

  /** Under both locks: gets the memory for the first unread record and one more node, after `insert` lacked it. */
  ensureMemory(records: RecordBuffer): boolean {
    const length = records.words[records.read];
    // An element that is about to be refused must not grow the buffer.
    if (length > largestPayload(this.heap.greatestSize())) return false;
    return this.heap.replenish(payloadCost(length) + 2 * Node.Words);
  }

  /** `Done` if `link` may be given the first unread record, whose payload has `length` bytes. */
  protected prepare(length: number, _records: RecordBuffer): OutcomeOrError {
    return this.heap.has(length === 0 ? Node.Words : payloadCost(length) + Node.Words)
      ? Outcome.Done
      : Outcome.NoMemory;
  }

  /** A store may override this and `removeMany` to commit several elements at once. There is room for `count`. */
  protected insertMany(records: RecordBuffer, count: number, end: End): OutcomeOrError {
    let outcome: OutcomeOrError = Outcome.Done;
    for (let left = count; left > 0 && outcome === Outcome.Done; left--) outcome = this.insertOne(records, end);
    return outcome;
  }

  protected removeMany(records: RecordBuffer, count: number, end: End): void {
    if (records.batch !== undefined && records.count === 0)
      records.batch.elements = new Array(Math.min(count, MOST_DECODED));
    for (let left = count; left > 0; left--) this.removeOne(records, end);
  }

  private insertOne(records: RecordBuffer, end: End): OutcomeOrError {
    const { words, read } = records;
    const length = words[read];
    const outcome = this.prepare(length, records);
    if (outcome !== Outcome.Done) return outcome;
    const value = length === 0 ? words[read + 1] : this.heap.write(records);
    if (length !== 0 && value === 0) return this.insertOne(records, end);
    const next = length === 0 ? read + 2 : read + 2 + paddedWords(length);
    this.link(length, value, end, records);
    records.read = next;
    records.count--;
    this.region.words[Area.Insertions]++;
    return Outcome.Done;
  }

  private removeOne(records: RecordBuffer, end: End): void {
    const w = this.region.words;
    const cell = this.head(end);
    let write = 0;
    if (w[cell + Cell.Length] === 0 && records.reader !== undefined) records.decoded = w[cell + Cell.Value];
    else if ((write = this.receive(cell, records, end)) < 0) return;
    this.unlink(cell);
    records.write = write;
    records.count++;
    w[Area.Removals]++;
    this.free(cell);
  }

  private readRemovals(): void {
    const w = this.region.words;
    w[Area.RemovalsSeen] = this.split ? Atomics.load(w, Area.PublishedRemovals) : w[Area.Removals];
    this.countLaps();
  }

  private readInsertions(): void {
    const w = this.region.words;
    w[Area.InsertionsSeen] = this.split ? Atomics.load(w, Area.PublishedInsertions) : w[Area.Insertions];
  }

  /** It runs whenever the known room is renewed, and so at least once in `UNBOUNDED` insertions. */
  private countLaps(): void {
    const w = this.region.words;
    const laps = (w[Area.Insertions] - (w[Area.Laps] << LAP_BITS)) >>> LAP_BITS;
    if (laps > 0) Atomics.add(w, Area.Laps, laps);
  }

  /**
   * Gives `records` the element that is about to leave, in as few copies as it can. Returns where its records then end,
   * or -1 if the element does not suit its target.
   */
  private receive(cell: number, records: RecordBuffer, end: End): number {
    const { reader, batch, target } = records;
    if (reader !== undefined) {
      if ((records.decoded = this.decodeInPlace(reader, cell, end)) !== undefined) return 0;
    } else if (batch !== undefined && records.write === 0 && batch.count < MOST_DECODED) {
      const element = this.decodeInPlace(batch.reader, cell, end);
      if (element !== undefined) {
        batch.elements[batch.count++] = element;
        return 0;
      }
    }
    if (target === undefined) return this.heap.read(cell, records);
    if (!this.heap.suits(cell, records)) return -1;
    this.heap.fillTarget(cell, target);
    return 0;
  }

  private decodeInPlace(reader: InPlaceReader, cell: number, end: End): unknown {
    const count = this.leavesInKeyOrder === true && end === End.First ? this.knownElements() : 1;
    return this.inPlace.decode(reader, cell, this.keyOf(cell), count);
  }

  private exactCount(): number {
    const w = this.region.words;
    return (w[Area.Insertions] - w[Area.Removals]) | 0;
  }
}
