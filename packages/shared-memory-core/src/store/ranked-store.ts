/*
 * Elements that leave in order of rank, and first in, first out among equals.
 *
 * The truth is the linked list, in order of insertion, with a rank in each node. A four-way heap of (rank, node)
 * entries, whose siblings share a cache line or two, indexes it. The index is derived: a death, a comparator that throws
 * or a removal from the middle only marks it stale, and the next call that needs it builds it again in linear time. So
 * sifting needs no care, as long as one that may throw comes before the change to the list.
 */
import type { Marker } from "../memory/heap.js";
import { Area, Node } from "../memory/layout.js";
import type { Tray } from "../memory/tray.js";
import { LinkedStore } from "./linked-store.js";
import {
  Cached,
  claimFresh,
  claimNextNodes,
  Entry,
  entryAt,
  firstChildOf,
  leastOfFour,
  moveEntry,
  parentOf,
  touch,
} from "./rank-index.js";
import { End, Outcome } from "./store.js";

const enum Word {
  /** The run that holds the index, or 0. Entries count from 1, and the run's first word is its length. */
  Index = Area.TakeState,
  Stale = Area.TakeState + 1,
  /** The kind of all the elements, if there are any. */
  Kind = Area.TakeState + 2,
  /** Insertions since the last removal. A hint, which may wrap. */
  Fresh = Area.TakeState + 3,
}

/**
 * A removal costs more than an insertion, and more still as the index deepens. Producers that won the lock as often as
 * consumers would build a backlog that slows both. So a producer that finds the lock held stands back for about as many
 * nanoseconds as the backlog takes to remove.
 */
const enum Courtesy {
  PerElement = 70,
  Longest = 50_000,
}

/** @internal */
export class RankedStore extends LinkedStore {
  /** Keeps the compiler from dropping reads that only warm the cache. */
  protected touched = 0;

  /** Orders two cells of equal rank: negative if the first must leave first, 0 to leave it to their age. */
  protected refine(_a: number, _b: number): number {
    return 0;
  }

  /** Whether `refine` may throw. */
  protected isFallible(): boolean {
    return false;
  }

  /** Why an element of kind `offered` cannot join those of kind `held`. */
  protected mismatch(_offered: number, _held: number): Error | undefined {
    return undefined;
  }

  /** The greatest rank that may leave now. */
  protected limit(): number {
    return Infinity;
  }

  override insert(tray: Tray): Outcome {
    const w = this.region.words;
    // Nodes are freed in no order. New ones would scatter, which is slow and leaves no run for the index. Merging costs
    // least now.
    if (this.count() === 0 && this.heap.requestMerge()) return Outcome.NoMemory;
    this.index();
    for (; tray.count > 0; tray.skip()) {
      const kind = kindOf(tray);
      if (this.count() === 0) w[Word.Kind] = kind;
      else if (kind !== w[Word.Kind] && (this.refusal = this.mismatch(kind, w[Word.Kind]))) return Outcome.Refused;
      if (!this.hasEntry() || !this.hasMemoryFor(tray)) return Outcome.NoMemory;
      this.insertCell(tray.words[tray.read], this.heap.write(tray), End.Last, tray);
    }
    return Outcome.Done;
  }

  override accepts(tray: Tray | undefined): boolean {
    const w = this.region.words;
    const kind = tray === undefined ? 0 : kindOf(tray);
    return w[Word.Stale] === 0 && w[Word.Kind] === kind && this.count() !== 0 && this.hasEntry();
  }

  /** An integer without a tray is its own rank. */
  override insertCell(length: number, value: number, _end: End, tray: Tray | undefined): void {
    const { words: w, floats } = this.region;
    const rank = tray === undefined ? value : tray.ranks[tray.ranked - 2 * tray.count];
    const node = this.createNode(length, value, End.Last);
    floats[(node + Node.Rank) >> 1] = rank;
    this.siftUp(w[Word.Index], 1, this.count() + 1, rank, node);
    this.linkLast(node);
    w[Word.Fresh]++;
  }

  override remove(tray: Tray, max: number): number {
    const { words: w, floats } = this.region;
    const top = this.index() + Entry.Words;
    const limit = this.limit();
    const fallible = this.isFallible();
    let removed = 0;
    for (let count = this.count(); count > 0 && removed < max && floats[top >> 1] <= limit; count--, removed++) {
      const node = w[top + Entry.Node];
      // The node is seldom in the cache, and sifting overlaps the wait for it. But a call that throws removes nothing.
      if (!fallible) this.moveOut(node, tray);
      this.dropTop(count);
      if (fallible) this.moveOut(node, tray);
    }
    return removed;
  }

  override leaving(): number {
    const w = this.region.words;
    if (w[Word.Stale] !== 0 || this.count() === 0) return 0;
    return w[w[Word.Index] + (Entry.Words + Entry.Node)] + Node.Cell;
  }

  override removeCell(cell: number): void {
    const count = this.count();
    // In the same order as `remove`, for the same reasons.
    const fallible = this.isFallible();
    if (!fallible) super.removeCell(cell);
    this.dropTop(count);
    if (fallible) super.removeCell(cell);
  }

  override putterCourtesy(): number {
    return Math.min(this.size() * Courtesy.PerElement, Courtesy.Longest);
  }

  override head(): number {
    return this.count() === 0 ? 0 : this.region.words[this.index() + Entry.Words + Entry.Node] + Node.Cell;
  }

  override copy(cell: number, tray: Tray): void {
    super.copy(cell, tray);
    tray.rankLast(this.rankOf(cell), this.kind());
  }

  override discard(cell: number, end: End): number {
    this.region.words[Word.Stale] = 1;
    return super.discard(cell, end);
  }

  override provide(tray: Tray): boolean {
    if ((this.hasEntry() || this.growIndex()) && super.provide(tray)) return true;
    if (this.count() > 0 || this.indexWords() <= Node.Words) return false;
    // An index that a burst left behind must not keep a large element out of the empty queue.
    this.replaceIndex(0);
    return this.provide(tray);
  }

  override repair(): void {
    super.repair();
    this.region.words[Word.Stale] = 1;
  }

  override mark(marker: Marker): void {
    super.mark(marker);
    if (this.indexWords() > 0) marker.run(this.region.words[Word.Index], this.indexWords());
  }

  protected rankOf(cell: number): number {
    return this.region.floats[(cell - Node.Cell + Node.Rank) >> 1];
  }

  protected kind(): number {
    return this.region.words[Word.Kind];
  }

  /** Removes the first of the index's `count` entries. */
  private dropTop(count: number): void {
    const { words: w, floats } = this.region;
    const index = w[Word.Index];
    if (w[Word.Fresh] !== 0) {
      claimFresh(w, index, count, w[Word.Fresh]);
      w[Word.Fresh] = 0;
    }
    if (count > Cached.Elements) claimNextNodes(w, floats, index);
    if (count > 1) this.siftDown(index, 1, count - 1, index + count * Entry.Words);
  }

  private indexWords(): number {
    const w = this.region.words;
    return w[Word.Index] === 0 ? 0 : w[w[Word.Index]];
  }

  private hasEntry(): boolean {
    return (this.count() + 1) * Entry.Words < this.indexWords();
  }

  /** Doubles the index, or near `maxBytes` adds what it can. */
  private growIndex(): boolean {
    const held = this.indexWords();
    for (const more of [held, held >> 3, 0]) {
      const words = held + Math.max(more & -Node.Words, Node.Words);
      const run = this.heap.allocateRun(words);
      if (run === 0) continue;
      const w = this.region.words;
      w.copyWithin(run, w[Word.Index], w[Word.Index] + held);
      w[run] = words;
      this.replaceIndex(run);
      return true;
    }
    return false;
  }

  private replaceIndex(run: number): void {
    const w = this.region.words;
    const old = w[Word.Index];
    w[Word.Index] = run; // commit
    if (old !== 0) this.heap.free(old, w[old]);
  }

  /** The index, up to date. */
  private index(): number {
    const w = this.region.words;
    if (w[Word.Stale] !== 0) this.rebuildIndex(w[Word.Index]);
    return w[Word.Index];
  }

  private rebuildIndex(index: number): void {
    let count = 0;
    for (let cell = this.first(End.First); cell !== 0; cell = this.next(cell, End.First)) {
      this.place(index + ++count * Entry.Words, this.rankOf(cell), cell - Node.Cell);
    }
    for (let i = parentOf(count); i >= 1; i--) this.siftDown(index, i, count, index + i * Entry.Words);
    this.region.words[Word.Stale] = 0;
  }

  /** Fills the hole at `root` with a copy of `entry`. Going to a leaf first and then back takes half the comparisons. */
  private siftDown(index: number, root: number, count: number, entry: number): void {
    const { words: w, floats } = this.region;
    const rank = floats[entry >> 1];
    const node = w[entry + Entry.Node];
    const base = index | 0;
    const last = count | 0;
    let hole = root | 0;
    let touched = 0;
    for (let first = firstChildOf(hole); first <= last; first = firstChildOf(hole)) {
      const at = entryAt(base, first);
      if (first > Cached.Entries && 4 * first + 13 <= last) touched ^= touch(w, entryAt(base, firstChildOf(first)));
      let child = ((last - first) | 0) >= 3 ? leastOfFour(floats, at >> 1) : -1;
      if (child < 0) child = this.leastWithTies(at, Math.min(last - first + 1, 4)) | 0;
      moveEntry(w, floats, entryAt(at, child), entryAt(base, hole));
      hole = (first + child) | 0;
    }
    this.touched = touched & 1;
    this.siftUp(base, root, hole, rank, node);
  }

  private siftUp(index: number, root: number, from: number, rank: number, node: number): void {
    const { words: w, floats } = this.region;
    const base = index | 0;
    let hole = from | 0;
    for (; hole > root; hole = parentOf(hole)) {
      const parent = entryAt(base, parentOf(hole));
      const above = floats[parent >> 1];
      if (above < rank || (above === rank && !this.winsTie(node, w[parent + Entry.Node]))) break;
      moveEntry(w, floats, parent, entryAt(base, hole));
    }
    this.place(entryAt(base, hole), rank, node);
  }

  /** Which of the `count` entries from word `at` on leaves first. */
  private leastWithTies(at: number, count: number): number {
    const { words: w, floats } = this.region;
    let least = at;
    for (let entry = at + Entry.Words; entry < at + count * Entry.Words; entry += Entry.Words) {
      const rank = floats[entry >> 1];
      const best = floats[least >> 1];
      if (rank < best || (rank === best && this.winsTie(w[entry + Entry.Node], w[least + Entry.Node]))) least = entry;
    }
    return (least - at) >> 2;
  }

  private place(entry: number, rank: number, node: number): void {
    this.region.floats[(entry + Entry.Rank) >> 1] = rank;
    this.region.words[entry + Entry.Node] = node;
  }

  private winsTie(node: number, other: number): boolean {
    const a = node + Node.Cell;
    const b = other + Node.Cell;
    return (this.refine(a, b) || this.keyOf(a) - this.keyOf(b)) < 0;
  }
}

/** The kind of the tray's first unread record. */
function kindOf(tray: Tray): number {
  return tray.ranks[tray.ranked - 2 * tray.count + 1];
}
