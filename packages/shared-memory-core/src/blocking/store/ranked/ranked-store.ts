/*
 * Elements that leave in order of rank, and first in, first out among equals.
 *
 * The truth is a list in order of insertion, with a rank in each node. The index is derived from it, so changing the
 * index needs no care, as long as a change that may throw comes before the commit.
 */
import type { RecordBuffer } from "@threadq/codec/internal";
import type { SharedMemory } from "../../../attach/attachment.js";
import { End } from "../../../attach/end.js";
import type { Marker } from "../../heap/heap.js";
import { Node } from "../../heap/layout.js";
import { LinkedNodes } from "../linked-nodes.js";
import { Outcome, type OutcomeOrError } from "../outcome.js";
import { Store } from "../store.js";
import { RankIndex, type RankedList } from "./rank-index.js";

export class RankedStore extends Store implements RankedList {
  protected override readonly leavesInKeyOrder: boolean = false;
  /** A removal costs more than an insertion, and more still as a backlog deepens the index. */
  override readonly favoursRemovals = true;
  protected readonly list: LinkedNodes = new LinkedNodes(this.region, this.heap);
  protected readonly index: RankIndex = new RankIndex(this);

  constructor(memory: SharedMemory) {
    super(memory, false);
  }

  override insert(records: RecordBuffer, end: End): OutcomeOrError {
    if (this.count() === 0) {
      this.index.purge(0);
      // Nodes are freed in no order, so new ones would scatter and leave no run for the index. Merging costs least now.
      this.heap.mergeIfWorn();
    }
    if (this.index.isStale()) this.index.rebuild();
    return super.insert(records, end);
  }

  protected override prepare(length: number, records: RecordBuffer): OutcomeOrError {
    return this.index.hasRoom(this.count()) ? super.prepare(length, records) : Outcome.NoMemory;
  }

  protected link(length: number, value: number, _end: End, records: RecordBuffer): void {
    const cell = this.list.create(length, value, End.Last);
    this.setRank(cell, records.firstRank());
    this.addToIndex(cell);
    this.list.link(cell, End.Last);
  }

  head(): number {
    return this.index.top() + Node.Cell;
  }

  protected unlink(cell: number): void {
    this.list.unlink(cell);
  }

  /** The node is seldom in the cache. Sifting comes last, so that it overlaps the wait for it. */
  protected free(cell: number): void {
    this.list.free(cell);
    this.index.dropTop(this.count());
  }

  seek(key: number, end: End): number {
    return this.list.seek(key, end);
  }

  next(cell: number, end: End): number {
    return this.list.next(cell, end);
  }

  protected discard(cell: number, end: End): number {
    const isIndexed = this.index.prepareDiscard();
    const next = this.list.cut(cell, end);
    if (isIndexed) this.index.addTombstone(cell, this.count() - 1);
    else this.list.free(cell);
    return next;
  }

  override copy(cell: number, records: RecordBuffer): void {
    super.copy(cell, records);
    records.rankLast(this.rankOf(cell), 0);
  }

  override ensureMemory(records: RecordBuffer): boolean {
    if ((this.index.hasRoom(this.count()) || this.index.grow()) && super.ensureMemory(records)) return true;
    if (this.index.purge(0)) return true;
    // An index that a burst left behind must not keep a large element out of the empty queue.
    return this.count() === 0 && this.index.release() && this.ensureMemory(records);
  }

  repair(): number {
    this.index.invalidate();
    return this.list.repair();
  }

  mark(marker: Marker): void {
    this.list.mark(marker);
    this.index.mark(marker);
  }

  firstNode(): number {
    return Math.max(this.list.at(End.First) - Node.Cell, 0);
  }

  winsTie(node: number, other: number): boolean {
    return this.keyOf(node + Node.Cell) < this.keyOf(other + Node.Cell);
  }

  protected addToIndex(cell: number): void {
    this.index.addLater(cell - Node.Cell);
  }

  protected rankOf(cell: number): number {
    return this.region.floats[(cell - Node.Cell + Node.Rank) >> 1];
  }

  protected setRank(cell: number, rank: number): void {
    this.region.floats[(cell - Node.Cell + Node.Rank) >> 1] = rank;
  }
}
