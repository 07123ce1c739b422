/*
 * A ring of cells with a lock for each end.
 *
 * `Head` and `Tail` are the truth. They count modulo twice the capacity, so full and empty differ and nothing
 * overflows. Each side publishes its position once a call, and reads the other's only when its own stale copy says
 * that it must stop. In a stream the two sides therefore share little but the cells. The keys lie in an array
 * of their own after those, since a taker never reads them and they would double the memory that changes hands.
 *
 * Removal from the middle empties the cell, and `tidy` closes the gap by moving the elements before it back. Both
 * positions thus only ever advance, and keys stay in order for the iterators.
 */
import {
  Ahead,
  Area,
  Cell,
  claimLines,
  Outcome,
  payloadCost,
  Store,
  type Marker,
  type RecordBuffer,
  type StoreAttachment,
} from "@threadq/shared-memory-core/internal";

const enum Ring {
  Tail = Area.PutState,
  HeadSeen = Area.PutState + 1,
  /** A float: the last key given out. */
  Key = Area.PutState + 2,
  Head = Area.TakeState,
  TailSeen = Area.TakeState + 1,
  FirstCell = Area.End,
  /** Of a cell, and of a key. */
  SlotWords = 2,
}

const EMPTY = -1;

/** The words that a ring takes. */
export function ringWords(capacity: number): number {
  return 2 * capacity * Ring.SlotWords;
}

function startsStretch(cell: number): boolean {
  return ((cell - Ring.FirstCell) & (Ahead.Words - 1)) === 0;
}

export class RingStore extends Store {
  override readonly nodeWords = 0;
  /** The capacity as an integer. */
  private readonly slots: number;
  /** The cell that this traversal emptied last, or 0. */
  private gap = 0;

  constructor(attachment: StoreAttachment) {
    super(attachment, true);
    this.slots = attachment.capacity | 0;
  }

  insert(records: RecordBuffer): Outcome {
    const w = this.region.words;
    const { heap, slots } = this;
    const start = w[Ring.Tail];
    let room = slots - this.distance(w[Ring.HeadSeen], start);
    if (room < records.count) room = slots - this.distance((w[Ring.HeadSeen] = Atomics.load(w, Area.Removed)), start);
    let tail = start;
    while (room > 0 && records.count > 0) {
      const length = records.words[records.read];
      const cell = this.cellAt(tail);
      if (startsStretch(cell)) claimLines(w, cell, this.reach(cell, room));
      let count = 1;
      if (length === 0 && records.count > 1) count = this.fillIntegers(cell, room, records);
      else if (length === 0) this.fill(cell, 0, records.words[records.read + 1]);
      else if (heap.has(payloadCost(length))) this.fill(cell, length, heap.write(records));
      else break;
      w[Ring.Tail] = tail = this.after(tail, count); // commit
      room -= count;
      records.skip(count);
    }
    if (tail !== start) Atomics.store(w, Area.Inserted, tail);
    return records.count === 0 ? Outcome.Done : room === 0 ? Outcome.Blocked : Outcome.NoMemory;
  }

  remove(records: RecordBuffer, max: number): number {
    const w = this.region.words;
    let head = w[Ring.Head];
    let count = this.distance(head, w[Ring.TailSeen]);
    if (count < max) count = this.distance(head, (w[Ring.TailSeen] = Atomics.load(w, Area.Inserted)));
    if (count === 0) return 0;
    if (count > max) count = max;
    const { heap } = this;
    while (records.count < count) {
      const cell = this.cellAt(head);
      if (count > 1 && w[cell + Cell.Length] === 0) this.readIntegers(cell, count - records.count, records);
      else heap.read(cell, records);
      w[Ring.Head] = head = this.after(head, records.count - records.removed); // commit
      records.removed = records.count;
      heap.freePayload(cell);
    }
    // Only now may producers overwrite the cells.
    Atomics.store(w, Area.Removed, head);
    return count;
  }

  insertCell(length: number, value: number): void {
    const w = this.region.words;
    const tail = w[Ring.Tail];
    const cell = this.cellAt(tail);
    if (startsStretch(cell)) claimLines(w, cell, this.reach(cell, this.knownRoom()));
    this.fill(cell, length, value);
    w[Ring.Tail] = this.after(tail, 1); // commit
    this.committed = true;
    Atomics.store(w, Area.Inserted, w[Ring.Tail]);
  }

  leaving(): number {
    const w = this.region.words;
    const head = w[Ring.Head];
    return head === w[Ring.TailSeen] ? 0 : this.cellAt(head);
  }

  removeCell(cell: number): void {
    const w = this.region.words;
    const head = (w[Ring.Head] = this.after(w[Ring.Head], 1)); // commit
    this.committed = true;
    this.heap.freePayload(cell);
    Atomics.store(w, Area.Removed, head);
  }

  size(): number {
    const w = this.region.words;
    return this.distance(Atomics.load(w, Area.Removed), Atomics.load(w, Area.Inserted));
  }

  knownElements(): number {
    const w = this.region.words;
    return this.distance(w[Ring.Head], w[Ring.TailSeen]);
  }

  knownRoom(): number {
    const w = this.region.words;
    return this.slots - this.distance(w[Ring.HeadSeen], w[Ring.Tail]);
  }

  /** The key of the next element. */
  nextKey(): number {
    return this.region.floats[Ring.Key >> 1] + 1;
  }

  /** Under both locks: takes over the element of a cell whose key is {@link nextKey}. There must be room. */
  adopt(source: number): void {
    const w = this.region.words;
    const key = this.nextKey();
    this.move(source, this.cellAt(w[Ring.Tail]), key);
    w[Ring.Tail] = this.after(w[Ring.Tail], 1); // commit
    this.region.floats[Ring.Key >> 1] = key;
    this.publish();
  }

  override keyOf(cell: number): number {
    return this.region.floats[this.keyAt(cell)];
  }

  seek(key: number): number {
    const count = this.count();
    let low = 0;
    for (let high = key === -Infinity ? 0 : count; low < high;) {
      const middle = (low + high) >> 1;
      if (this.keyOf(this.nth(middle)) < key) low = middle + 1;
      else high = middle;
    }
    return low < count ? this.nth(low) : 0;
  }

  next(cell: number): number {
    const next = cell === this.cellAt(this.slots - 1) ? Ring.FirstCell : cell + Ring.SlotWords;
    return next === this.cellAt(this.region.words[Ring.Tail]) ? 0 : next;
  }

  discard(cell: number): number {
    const w = this.region.words;
    const length = w[cell + Cell.Length];
    w[cell + Cell.Length] = EMPTY; // commit
    if (length > 0) this.heap.freeExtents(w[cell + Cell.Value]);
    this.gap = cell;
    return this.next(cell);
  }

  override tidy(): void {
    if (this.gap === 0) return;
    const offset = (this.gap - this.nth(0)) / Ring.SlotWords;
    this.gap = 0;
    this.compact(offset < 0 ? offset + this.slots : offset);
  }

  repair(): void {
    const { words: w, floats } = this.region;
    const count = this.count();
    let previous = 0;
    for (let i = 0; i < count; i++) {
      const cell = this.nth(i);
      if (w[cell + Cell.Length] === EMPTY) continue;
      // An element that was being moved is in two cells.
      if (previous !== 0 && this.keyOf(previous) === this.keyOf(cell)) w[previous + Cell.Length] = EMPTY;
      previous = cell;
    }
    if (previous !== 0) floats[Ring.Key >> 1] = Math.max(floats[Ring.Key >> 1], this.keyOf(previous));
    this.gap = 0;
    this.compact(count - 1);
  }

  mark(marker: Marker): void {
    for (let i = this.count() - 1; i >= 0; i--) marker.payload(this.nth(i));
  }

  private fill(cell: number, length: number, value: number): void {
    const { words: w, floats } = this.region;
    floats[this.keyAt(cell)] = ++floats[Ring.Key >> 1];
    w[cell + Cell.Length] = length;
    w[cell + Cell.Value] = value;
  }

  /** Fills cells with the record buffer's leading integers, up to where lines must be claimed again. Returns how many. */
  private fillIntegers(first: number, room: number, records: RecordBuffer): number {
    const { words: w, floats } = this.region;
    const source = records.words;
    const stretch = Ahead.Words - ((first - Ring.FirstCell) & (Ahead.Words - 1));
    const end = Math.min(this.reach(first, Math.min(room, records.count)), first + stretch);
    let key = floats[Ring.Key >> 1];
    let cell = first;
    for (let at = records.read; cell < end && source[at] === 0; at += 2, cell += Ring.SlotWords) {
      floats[this.keyAt(cell)] = ++key;
      w[cell + Cell.Length] = 0;
      w[cell + Cell.Value] = source[at + 1];
    }
    floats[Ring.Key >> 1] = key;
    return (cell - first) >> 1;
  }

  /** Appends to the record buffer the integers that follow each other from `first` on, `max` at most. */
  private readIntegers(first: number, max: number, records: RecordBuffer): void {
    const w = this.region.words;
    const end = this.reach(first, max);
    records.reach(records.write + 2 * max);
    const target = records.words;
    let at = records.write;
    for (let cell = first; cell < end && w[cell + Cell.Length] === 0; at += 2, cell += Ring.SlotWords) {
      target[at] = 0;
      target[at + 1] = w[cell + Cell.Value];
    }
    records.count += (at - records.write) >> 1;
    records.write = at;
  }

  /** Where `count` cells from `first` end, or the ring does. */
  private reach(first: number, count: number): number {
    return Math.min(first + count * Ring.SlotWords, Ring.FirstCell + this.slots * Ring.SlotWords);
  }

  /** Closes the gaps among the elements up to the `last`th. */
  private compact(last: number): void {
    const w = this.region.words;
    let to = last;
    for (let from = last; from >= 0; from--) {
      const source = this.nth(from);
      if (w[source + Cell.Length] === EMPTY) continue;
      if (from !== to) {
        this.move(source, this.nth(to), this.keyOf(source));
        w[source + Cell.Length] = EMPTY;
      }
      to--;
    }
    w[Ring.Head] = this.after(w[Ring.Head], to + 1);
    this.publish();
  }

  /** Under both locks: brings every copy of the positions up to date. */
  private publish(): void {
    const w = this.region.words;
    Atomics.store(w, Area.Removed, (w[Ring.HeadSeen] = w[Ring.Head]));
    Atomics.store(w, Area.Inserted, (w[Ring.TailSeen] = w[Ring.Tail]));
  }

  /** The length goes last, so that the target is empty until it is whole. */
  private move(source: number, target: number, key: number): void {
    const { words: w, floats } = this.region;
    floats[this.keyAt(target)] = key;
    w[target + Cell.Value] = w[source + Cell.Value];
    w[target + Cell.Length] = w[source + Cell.Length];
  }

  /** The place of a cell's key among the floats. */
  private keyAt(cell: number): number {
    return (cell >> 1) + this.slots;
  }

  private count(): number {
    const w = this.region.words;
    return this.distance(w[Ring.Head], w[Ring.Tail]);
  }

  private nth(offset: number): number {
    return this.cellAt(this.after(this.region.words[Ring.Head], offset));
  }

  private cellAt(position: number): number {
    return Ring.FirstCell + (position < this.slots ? position : position - this.slots) * Ring.SlotWords;
  }

  private after(position: number, steps: number): number {
    const next = position + steps;
    return next < 2 * this.slots ? next : next - 2 * this.slots;
  }

  private distance(from: number, to: number): number {
    return to < from ? to - from + 2 * this.slots : to - from;
  }
}
