/*
 * A singly linked list with a lock for each end, after the two-lock queue of Michael and Scott (1996).
 *
 * `Head` is a spent node, whose link leads to the first element, so the two sides never write to the same node's
 * link. The chain from it is the truth. The sides talk through two counters: a consumer follows a link only once the
 * count of insertions says that it is there, and reads that count only when its stale copy runs out.
 */
import {
  Area,
  Cell,
  Node,
  Outcome,
  payloadCost,
  Store,
  type Marker,
  type RecordBuffer,
  type StoreAttachment,
} from "@threadq/shared-memory-core/internal";

const enum Chain {
  Tail = Area.PutState,
  Insertions = Area.PutState + 1,
  RemovalsSeen = Area.PutState + 2,
  /** A float: the last key given out. */
  Key = Area.PutState + 4,

  Head = Area.TakeState,
  Removals = Area.TakeState + 1,
  InsertionsSeen = Area.TakeState + 2,

  /** The link of the first spent node, which is not in the heap. */
  Origin = Area.ColdState,
  /** The node before the last one discarded, or 0. Seeking starts here, so removal by iterator is constant time. */
  Finger = Area.ColdState + 1,
  /** A float: the finger's key, which tells whether consumers have passed it. */
  FingerKey = Area.ColdState + 2,
}

const enum Counter {
  /** Counters wrap here, so that they are small integers in every engine. */
  Mask = 2 ** 30 - 1,
  /** Every queue wraps within its first elements, so that wrapping is never the untested case. */
  Start = Mask - 2,
}

export class ChainStore extends Store {
  /** The node before the cell that this traversal last returned. */
  private previous = 0;

  constructor(attachment: StoreAttachment) {
    super(attachment, true);
    if (!attachment.isNew) return;
    const w = attachment.region.words;
    w[Chain.Head] = w[Chain.Tail] = Chain.Origin;
    w[Chain.Insertions] = w[Chain.Removals] = Counter.Start;
    this.tidy();
  }

  insert(records: RecordBuffer): Outcome {
    const { heap } = this;
    const wanted = this.roomFor(records.count);
    let count = 0;
    for (; count < wanted; count++, records.skip()) {
      const length = records.words[records.read];
      if (!heap.has(payloadCost(length) + Node.Words)) break;
      this.link(length, heap.write(records));
    }
    if (count > 0) this.countInsertions(count);
    return records.count === 0 ? Outcome.Done : count === wanted ? Outcome.Blocked : Outcome.NoMemory;
  }

  remove(records: RecordBuffer, max: number): number {
    const w = this.region.words;
    if (this.knownElements() < max) w[Chain.InsertionsSeen] = Atomics.load(w, Area.Inserted);
    const count = Math.min(this.knownElements(), max);
    if (count === 0) return 0;
    for (let i = 0; i < count; i++) {
      const spent = w[Chain.Head];
      const node = w[spent + Node.Next];
      this.heap.read(node + Node.Cell, records);
      w[Chain.Head] = node; // commit
      records.removed++;
      this.free(spent, node + Node.Cell);
    }
    this.countRemovals(count);
    return count;
  }

  insertCell(length: number, value: number): void {
    this.link(length, value);
    this.committed = true;
    this.countInsertions(1);
  }

  leaving(): number {
    const w = this.region.words;
    return w[Chain.InsertionsSeen] === w[Chain.Removals] ? 0 : w[w[Chain.Head] + Node.Next] + Node.Cell;
  }

  removeCell(cell: number): void {
    const w = this.region.words;
    const spent = w[Chain.Head];
    w[Chain.Head] = cell - Node.Cell; // commit
    this.committed = true;
    this.free(spent, cell);
    this.countRemovals(1);
  }

  size(): number {
    const w = this.region.words;
    const removals = Atomics.load(w, Area.Removed);
    return (Atomics.load(w, Area.Inserted) - removals) & Counter.Mask;
  }

  knownElements(): number {
    const w = this.region.words;
    return (w[Chain.InsertionsSeen] - w[Chain.Removals]) & Counter.Mask;
  }

  knownRoom(): number {
    const w = this.region.words;
    return this.capacity - ((w[Chain.Insertions] - w[Chain.RemovalsSeen]) & Counter.Mask);
  }

  seek(key: number): number {
    const { words: w, floats } = this.region;
    let cell = this.after(w[Chain.Head]);
    const fingerKey = floats[Chain.FingerKey >> 1];
    if (cell !== 0 && w[Chain.Finger] !== 0 && this.keyOf(cell) <= fingerKey && fingerKey < key) {
      cell = this.after(w[Chain.Finger]);
    }
    while (cell !== 0 && this.keyOf(cell) < key) cell = this.next(cell);
    return cell;
  }

  next(cell: number): number {
    return this.after(cell - Node.Cell);
  }

  discard(cell: number): number {
    const { words: w, floats } = this.region;
    const { previous } = this;
    const node = cell - Node.Cell;
    w[previous + Node.Next] = w[node + Node.Next]; // commit
    if (w[Chain.Tail] === node) w[Chain.Tail] = previous;
    w[Chain.Removals] = (w[Chain.Removals] + 1) & Counter.Mask;
    w[Chain.Finger] = previous === w[Chain.Head] ? 0 : previous;
    floats[Chain.FingerKey >> 1] = this.keyOf(previous + Node.Cell);
    this.heap.freePayload(cell);
    this.heap.free(node, Node.Words);
    return this.after(previous);
  }

  /** Publishes both counters. */
  override tidy(): void {
    const w = this.region.words;
    Atomics.store(w, Area.Inserted, (w[Chain.InsertionsSeen] = w[Chain.Insertions]));
    Atomics.store(w, Area.Removed, (w[Chain.RemovalsSeen] = w[Chain.Removals]));
  }

  repair(): void {
    const w = this.region.words;
    let count = 0;
    let last = w[Chain.Head];
    for (; w[last + Node.Next] !== 0; last = w[last + Node.Next]) count++;
    w[Chain.Tail] = last;
    w[Chain.Insertions] = (w[Chain.Removals] + count) & Counter.Mask;
    w[Chain.Finger] = 0;
    this.tidy();
  }

  mark(marker: Marker): void {
    const w = this.region.words;
    if (w[Chain.Head] !== Chain.Origin) marker.run(w[Chain.Head], Node.Words);
    for (let node = w[w[Chain.Head] + Node.Next]; node !== 0; node = w[node + Node.Next]) {
      marker.run(node, Node.Words);
      marker.payload(node + Node.Cell);
    }
  }

  /** The node is allocated after its payload, so consumers free memory in the order of its addresses. */
  private link(length: number, value: number): void {
    const { words: w, floats } = this.region;
    const node = this.heap.allocateNode();
    w[node + Node.Next] = 0;
    floats[(node + (Node.Cell + Cell.Key)) >> 1] = ++floats[Chain.Key >> 1];
    w[node + (Node.Cell + Cell.Length)] = length;
    w[node + (Node.Cell + Cell.Value)] = value;
    w[w[Chain.Tail] + Node.Next] = node; // commit
    w[Chain.Tail] = node;
  }

  /** Frees what a removal leaves: the node that was spent before, and the payload of the one that is spent now. */
  private free(spent: number, cell: number): void {
    if (spent !== Chain.Origin) this.heap.free(spent, Node.Words);
    this.heap.freePayload(cell);
  }

  private countInsertions(count: number): void {
    const w = this.region.words;
    Atomics.store(w, Area.Inserted, (w[Chain.Insertions] = (w[Chain.Insertions] + count) & Counter.Mask));
  }

  private countRemovals(count: number): void {
    const w = this.region.words;
    const removals = (w[Chain.Removals] = (w[Chain.Removals] + count) & Counter.Mask);
    // Only a producer that can run out of room looks at it without the take lock.
    if (this.capacity === Infinity) w[Area.Removed] = removals;
    else Atomics.store(w, Area.Removed, removals);
  }

  /** How many of `count` elements the capacity admits. */
  private roomFor(count: number): number {
    if (this.knownRoom() >= count) return count;
    const w = this.region.words;
    w[Chain.RemovalsSeen] = Atomics.load(w, Area.Removed);
    return Math.min(count, this.knownRoom());
  }

  private after(node: number): number {
    this.previous = node;
    const next = this.region.words[node + Node.Next];
    return next === 0 ? 0 : next + Node.Cell;
  }
}
