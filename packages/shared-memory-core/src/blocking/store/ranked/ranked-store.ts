/*
 * Elements that leave in order of rank, and first in, first out among equals.
 *
 * The truth is the linked list, in order of insertion, with a rank in each node. The index is derived from it, so
 * changing that needs no care, as long as a change that may throw comes before the change to the list.
 */
import type { RecordBuffer } from "@threadq/codec/internal";
import { End } from "../../../attach/end.js";
import type { Marker } from "../../heap/heap.js";
import { Node } from "../../heap/layout.js";
import { Outcome } from "../../sync/outcome.js";
import { LinkedStore } from "../linked-store.js";
import { RankIndex, type RankedList } from "./rank-index.js";
import { Word } from "./words.js";

export class RankedStore extends LinkedStore implements RankedList {
  protected readonly index: RankIndex = new RankIndex(this);

  /** Orders two cells of equal rank: negative if the first must leave first, 0 to leave it to their age. */
  protected refine(_a: number, _b: number): number {
    return 0;
  }

  /** Whether `refine` has a say, and so may throw. The answer may change only while the store is empty. */
  protected isFallible(): boolean {
    return false;
  }

  /** Why an element of kind `offered` cannot join those of kind `held`. */
  protected mismatch(_offered: number, _held: number): Error | undefined {
    return undefined;
  }

  /** Whether the head, which has this rank, may not leave yet. */
  protected holdsBack(_rank: number): boolean {
    return false;
  }

  override insert(records: RecordBuffer): Outcome {
    const w = this.region.words;
    if (this.count() === 0) this.index.purge(0);
    if (this.index.isStale()) this.index.rebuild();
    // Nodes are freed in no order. New ones would scatter, which is slow and leaves no run for the index. Merging costs
    // least now.
    if (this.count() === 0 && this.heap.requestMerge()) return Outcome.NoMemory;
    for (; records.count > 0; records.skip()) {
      const kind = kindOf(records);
      if (this.count() === 0) w[Word.Kind] = kind;
      else if (kind !== w[Word.Kind] && (this.refusal = this.mismatch(kind, w[Word.Kind]))) return Outcome.Refused;
      if (!this.index.hasRoom(this.count()) || !this.hasMemoryFor(records)) return Outcome.NoMemory;
      this.insertCell(records.words[records.read], this.heap.write(records), End.Last, records);
    }
    return Outcome.Done;
  }

  /** There is no capacity to reckon with. */
  override knownRoom(): number {
    return Infinity;
  }

  override accepts(records: RecordBuffer | undefined): boolean {
    const w = this.region.words;
    const kind = records === undefined ? 0 : kindOf(records);
    return !this.index.isStale() && w[Word.Kind] === kind && this.count() !== 0 && this.index.hasRoom(this.count());
  }

  /** An integer without a record buffer is its own rank. */
  override insertCell(length: number, value: number, _end: End, records: RecordBuffer | undefined): void {
    const rank = records === undefined ? value : records.ranks[records.ranked - 2 * records.count];
    const node = this.createNode(length, value, End.Last);
    this.region.floats[(node + Node.Rank) >> 1] = rank;
    if (this.isFallible()) this.index.addNow(node, rank);
    else this.index.addLater(node);
    this.linkLast(node);
  }

  override remove(records: RecordBuffer, max: number): number {
    const fallible = this.isFallible();
    let removed = 0;
    for (let count = this.count(); count > 0 && removed < max; count--, removed++) {
      const node = this.index.top();
      if (this.holdsBack(this.rankOf(node + Node.Cell))) break;
      // The node is seldom in the cache, and sifting overlaps the wait for it. But a call that throws removes nothing.
      if (!fallible) this.moveOut(node, records);
      this.index.dropTop(count);
      if (fallible) this.moveOut(node, records);
    }
    return removed;
  }

  override leaving(): number {
    return this.head();
  }

  override removeCell(cell: number): void {
    const count = this.count();
    // In the same order as `remove`, for the same reasons.
    const fallible = this.isFallible();
    if (!fallible) super.removeCell(cell);
    this.index.dropTop(count);
    if (fallible) super.removeCell(cell);
  }

  /**
   * A removal costs more than an insertion, and more still as the index deepens. Producers that won the lock as often
   * as consumers would build a backlog that slows both.
   */
  override costlyBacklog(): number {
    return this.size();
  }

  override head(): number {
    return this.count() === 0 ? 0 : this.index.top() + Node.Cell;
  }

  override copy(cell: number, records: RecordBuffer): void {
    super.copy(cell, records);
    records.rankLast(this.rankOf(cell), this.kind());
  }

  override discard(cell: number, end: End): number {
    const indexed = this.index.prepareDiscard();
    const next = super.discard(cell, end);
    if (indexed) {
      this.index.addTombstone(this.heap.reclaimNode(cell - Node.Cell));
      this.index.purge(this.count());
    }
    return next;
  }

  override ensureMemory(records: RecordBuffer): boolean {
    if ((this.index.hasRoom(this.count()) || this.index.grow()) && super.ensureMemory(records)) return true;
    if (this.index.purge(0)) return true;
    // An index that a burst left behind must not keep a large element out of the empty queue.
    return this.count() === 0 && this.index.release() && this.ensureMemory(records);
  }

  override repair(): void {
    super.repair();
    this.index.invalidate();
  }

  override mark(marker: Marker): void {
    super.mark(marker);
    this.index.mark(marker);
  }

  protected rankOf(cell: number): number {
    return this.region.floats[(cell - Node.Cell + Node.Rank) >> 1];
  }

  protected kind(): number {
    return this.region.words[Word.Kind];
  }

  firstNode(): number {
    return this.count() === 0 ? 0 : this.first(End.First) - Node.Cell;
  }

  winsTie(node: number, other: number): boolean {
    const a = node + Node.Cell;
    const b = other + Node.Cell;
    return (this.refine(a, b) || this.keyOf(a) - this.keyOf(b)) < 0;
  }
}

/** The kind of the record buffer's first unread record. */
function kindOf(records: RecordBuffer): number {
  return records.ranks[records.ranked - 2 * records.count + 1];
}
