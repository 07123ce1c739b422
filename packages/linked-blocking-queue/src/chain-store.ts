/*
 * A singly linked list with a lock for each end, after the two-lock queue of Michael and Scott (1996).
 *
 * `Head` is a spent node, whose link leads to the first element, so the two sides never write to the same node's link.
 * The chain from it is the truth. A consumer follows a link only once the count of insertions says that it is there.
 */
import { Area, Cell, Node, Store, type Marker, type SharedMemory } from "@threadq/shared-memory-core/internal";

const enum Chain {
  Tail = Area.PutState,
  /** A float: the last key given out. */
  Key = Area.PutState + 2,

  Head = Area.TakeState,

  /** The link of the first spent node, which is not in the heap. */
  Origin = Area.ColdState,
  /** The node before the last one discarded, or 0. Seeking starts here, so removal by iterator is constant time. */
  Finger = Area.ColdState + 1,
  /** A float: the finger's key, which tells whether consumers have passed it. */
  FingerKey = Area.ColdState + 2,
}

export class ChainStore extends Store {
  /** The node before the cell that this traversal last returned. */
  private previous = 0;
  /** The node that was spent before the last removal. */
  private spent = 0;

  constructor(memory: SharedMemory) {
    super(memory, true);
    if (memory.isNew) memory.region.words[Chain.Head] = memory.region.words[Chain.Tail] = Chain.Origin;
  }

  /** The node is allocated after its payload, so consumers free memory in the order of its addresses. */
  protected link(length: number, value: number): void {
    const { words: w, floats } = this.region;
    const node = this.heap.allocateNode();
    w[node + Node.Next] = 0;
    floats[(node + (Node.Cell + Cell.Key)) >> 1] = ++floats[Chain.Key >> 1];
    w[node + (Node.Cell + Cell.Length)] = length | 0;
    w[node + (Node.Cell + Cell.Value)] = value | 0;
    w[w[Chain.Tail] + Node.Next] = node; // commit
    w[Chain.Tail] = node;
  }

  head(): number {
    const w = this.region.words;
    return w[w[Chain.Head] + Node.Next] + Node.Cell;
  }

  protected unlink(cell: number): void {
    const w = this.region.words;
    this.spent = w[Chain.Head];
    w[Chain.Head] = cell - Node.Cell; // commit
  }

  /** The cell's own node stays, as the spent one. */
  protected free(cell: number): void {
    if (this.spent !== Chain.Origin) this.heap.free(this.spent, Node.Words);
    this.heap.freePayload(cell);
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

  protected discard(cell: number): number {
    const { words: w, floats } = this.region;
    const { previous } = this;
    const node = cell - Node.Cell;
    w[previous + Node.Next] = w[node + Node.Next]; // commit
    if (w[Chain.Tail] === node) w[Chain.Tail] = previous;
    w[Chain.Finger] = previous === w[Chain.Head] ? 0 : previous;
    floats[Chain.FingerKey >> 1] = this.keyOf(previous + Node.Cell);
    this.heap.freePayload(cell);
    this.heap.free(node, Node.Words);
    return this.after(previous);
  }

  repair(): number {
    const w = this.region.words;
    let count = 0;
    let last = w[Chain.Head];
    for (; w[last + Node.Next] !== 0; last = w[last + Node.Next]) count++;
    w[Chain.Tail] = last;
    w[Chain.Finger] = 0;
    return count;
  }

  mark(marker: Marker): void {
    const w = this.region.words;
    if (w[Chain.Head] !== Chain.Origin) marker.run(w[Chain.Head], Node.Words);
    for (let node = w[w[Chain.Head] + Node.Next]; node !== 0; node = w[node + Node.Next]) {
      marker.run(node, Node.Words);
      marker.payload(node + Node.Cell);
    }
  }

  private after(node: number): number {
    this.previous = node;
    const next = this.region.words[node + Node.Next];
    return next === 0 ? 0 : next + Node.Cell;
  }
}
