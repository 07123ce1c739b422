/*
 * A ring of cells with a lock for each end.
 *
 * `Head` and `Tail` are the truth. They count modulo twice the capacity, so full and empty differ and nothing
 * overflows. The keys lie in an array of their own after the cells, since a taker never reads them and they would
 * double the memory that changes hands.
 *
 * Removal from the middle empties the cell, and then the elements before the gap are moved back to close it. Both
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
  type End,
  type Marker,
  type OutcomeOrError,
  type RecordBuffer,
  type SharedMemory,
} from "@threadq/shared-memory-core/internal";

const enum Ring {
  Tail = Area.PutState,
  /** A float: the last key given out. */
  Key = Area.PutState + 2,
  Head = Area.TakeState,
  FirstCell = Area.End,
  /** Of a cell, and of a key. */
  SlotWords = 2,
}

const EMPTY = -1;

/** The words that a ring takes. */
export function ringWords(capacity: number): number {
  return 2 * capacity * Ring.SlotWords;
}

export class RingStore extends Store {
  /** The capacity as an integer. */
  private readonly slots: number;
  /** The cell that this traversal emptied last. */
  private gap = 0;

  constructor(memory: SharedMemory, split: boolean) {
    super(memory, split);
    this.slots = memory.capacity | 0;
  }

  /** An element takes no node. */
  protected override prepare(length: number): OutcomeOrError {
    return length === 0 || this.heap.has(payloadCost(length)) ? Outcome.Done : Outcome.NoMemory;
  }

  protected link(length: number, value: number): void {
    const { words: w, floats } = this.region;
    const cell = this.tailCell();
    floats[this.keyAt(cell)] = ++floats[Ring.Key >> 1];
    w[cell + Cell.Length] = length | 0;
    w[cell + Cell.Value] = value | 0;
    w[Ring.Tail] = this.after(w[Ring.Tail], 1); // commit
  }

  head(): number {
    return this.cellAt(this.region.words[Ring.Head]);
  }

  protected unlink(): void {
    const w = this.region.words;
    w[Ring.Head] = this.after(w[Ring.Head], 1); // commit
  }

  protected free(cell: number): void {
    this.heap.freePayload(cell);
  }

  /** The leading integers of a batch are committed a run at a time. */
  protected override insertMany(records: RecordBuffer, count: number, end: End): OutcomeOrError {
    let left = count;
    while (left > 1 && records.words[records.read] === 0) left -= this.insertIntegers(records, left);
    return super.insertMany(records, left, end);
  }

  protected override removeMany(records: RecordBuffer, count: number, end: End): void {
    let left = count;
    while (left > 1 && this.region.words[this.head() + Cell.Length] === 0) left -= this.removeIntegers(records, left);
    super.removeMany(records, left, end);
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
    this.recount(this.span());
  }

  override keyOf(cell: number): number {
    return this.region.floats[this.keyAt(cell)];
  }

  seek(key: number): number {
    const count = this.span();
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

  protected discard(cell: number): number {
    const w = this.region.words;
    const length = w[cell + Cell.Length];
    w[cell + Cell.Length] = EMPTY; // commit
    if (length > 0) this.heap.freeExtents(w[cell + Cell.Value]);
    this.gap = cell;
    return this.next(cell);
  }

  override discardFrom(cell: number, end: End, max: number, judge: (cell: number) => boolean | undefined): number {
    const count = super.discardFrom(cell, end, max, judge);
    const offset = (this.gap - this.head()) / Ring.SlotWords;
    if (count > 0) this.compact(offset < 0 ? offset + this.slots : offset);
    return count;
  }

  repair(): number {
    const { words: w, floats } = this.region;
    const count = this.span();
    let previous = 0;
    for (let i = 0; i < count; i++) {
      const cell = this.nth(i);
      if (w[cell + Cell.Length] === EMPTY) continue;
      // An element that was being moved is in two cells.
      if (previous !== 0 && this.keyOf(previous) === this.keyOf(cell)) w[previous + Cell.Length] = EMPTY;
      previous = cell;
    }
    if (previous !== 0) floats[Ring.Key >> 1] = Math.max(floats[Ring.Key >> 1], this.keyOf(previous));
    this.compact(count - 1);
    return this.span();
  }

  mark(marker: Marker): void {
    for (let i = this.span() - 1; i >= 0; i--) marker.payload(this.nth(i));
  }

  /** The cell that the next element goes to. At the start of a stretch, it claims the cache lines ahead. */
  private tailCell(): number {
    const w = this.region.words;
    const cell = this.cellAt(w[Ring.Tail]);
    if (((cell - Ring.FirstCell) & (Ahead.Words - 1)) === 0) claimLines(w, cell, this.reach(cell, this.knownRoom()));
    return cell;
  }

  /** Inserts up to `max` integers, as far as the end of the stretch. Returns how many. */
  private insertIntegers(records: RecordBuffer, max: number): number {
    const { words: w, floats } = this.region;
    const source = records.words;
    const first = this.tailCell();
    const end = Math.min(this.reach(first, max), first + Ahead.Words - ((first - Ring.FirstCell) & (Ahead.Words - 1)));
    let key = floats[Ring.Key >> 1];
    let at = records.read;
    for (let cell = first; cell < end && source[at] === 0; at += 2, cell += Ring.SlotWords) {
      floats[this.keyAt(cell)] = ++key;
      w[cell + Cell.Length] = 0;
      w[cell + Cell.Value] = source[at + 1];
    }
    floats[Ring.Key >> 1] = key;
    const count = (at - records.read) >> 1;
    w[Ring.Tail] = this.after(w[Ring.Tail], count); // commit
    records.read = at;
    records.count -= count;
    w[Area.Insertions] += count;
    return count;
  }

  /** Removes up to `max` integers, as far as the end of the ring. Returns how many. */
  private removeIntegers(records: RecordBuffer, max: number): number {
    const w = this.region.words;
    const first = this.head();
    const end = this.reach(first, max);
    records.reach(records.write + 2 * max);
    const target = records.words;
    let at = records.write;
    for (let cell = first; cell < end && w[cell + Cell.Length] === 0; at += 2, cell += Ring.SlotWords) {
      target[at] = 0;
      target[at + 1] = w[cell + Cell.Value];
    }
    const count = (at - records.write) >> 1;
    w[Ring.Head] = this.after(w[Ring.Head], count); // commit
    records.write = at;
    records.count += count;
    w[Area.Removals] += count;
    return count;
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

  /** The cells from head to tail, empty ones included. */
  private span(): number {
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
