import type { Region } from "../../../memory/region.js";
import {
  Cached,
  Entry,
  entryAt,
  firstChildOf,
  isTombstone,
  leastOfFour,
  moveEntry,
  parentOf,
  touch,
} from "./entries.js";
import { Word } from "./words.js";

/** Says which of two nodes of equal rank leaves first. It may throw. */
export interface TieBreaker {
  winsTie(node: number, other: number): boolean;
}

/**
 * The four-way heap at the start of a rank index. Entries count from 1.
 *
 * A tombstone has a rank but no element to break a tie with. The invariant is therefore that ranks never descend along
 * a path from the top, and that a live node precedes all live nodes below it. A tombstone wins every tie when it could
 * move up, and a node that moves up steps over the tombstones of its own rank.
 */
export class RankHeap {
  /** Keeps the compiler from dropping reads that only warm the cache. */
  touched = 0;

  constructor(
    private readonly region: Region,
    private readonly ties: TieBreaker,
  ) {}

  push(rank: number, node: number, chain: number): void {
    const w = this.region.words;
    this.siftUp(1, ++w[Word.Entries], rank, node, chain);
  }

  pop(): void {
    const last = this.region.words[Word.Entries]--;
    if (last > 1) this.sinkCopy(1, last);
  }

  /** Adds an entry without regard to order, which `restoreOrder` then brings about in linear time. */
  append(rank: number, node: number): void {
    this.place(++this.region.words[Word.Entries], rank, node, 0);
  }

  restoreOrder(): void {
    for (let i = parentOf(this.region.words[Word.Entries]); i >= 1; i--) this.sinkCopy(i, i);
  }

  replaceTop(rank: number, node: number, chain: number): void {
    // In a stream there are few chains, and the same one often stays on top.
    if (this.leadsShallowHeap(rank)) this.place(1, rank, node, chain);
    else this.siftUp(1, this.sinkHole(1), rank, node, chain);
  }

  /** Whether the top's children are all the other entries, and have greater ranks than `rank`. */
  private leadsShallowHeap(rank: number): boolean {
    const { words: w, floats } = this.region;
    const last = w[Word.Entries];
    if (parentOf(last) > 1) return false;
    for (let i = 2; i <= last; i++) if (floats[entryAt(w[Word.Index], i) >> 1] <= rank) return false;
    return true;
  }

  /** Fills `root` with the entry at `position`. Going to a leaf first and then back takes half the comparisons. */
  private sinkCopy(root: number, position: number): void {
    const { words: w, floats } = this.region;
    const entry = entryAt(w[Word.Index], position);
    const rank = floats[entry >> 1];
    const node = w[entry + Entry.Node];
    const chain = w[entry + Entry.Chain];
    this.siftUp(root, this.sinkHole(root), rank, node, chain);
  }

  /** Moves the least child up into the hole at `root`, and so on down to a leaf, whose position it returns. */
  private sinkHole(root: number): number {
    const { words: w, floats } = this.region;
    const base = w[Word.Index];
    const last = w[Word.Entries];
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
    return hole;
  }

  private siftUp(root: number, from: number, rank: number, node: number, chain: number): void {
    const { words: w, floats } = this.region;
    const base = w[Word.Index];
    let hole = from | 0;
    for (let at = hole; at > root;) {
      at = parentOf(at);
      const parent = entryAt(base, at);
      const above = floats[parent >> 1];
      if (above < rank) break;
      if (above === rank) {
        if (isTombstone(w, w[parent + Entry.Node])) continue;
        if (!this.winsTie(node, w[parent + Entry.Node])) break;
      }
      moveEntry(w, floats, parent, entryAt(base, hole));
      hole = at;
    }
    this.place(hole, rank, node, chain);
  }

  private winsTie(node: number, other: number): boolean {
    const w = this.region.words;
    return isTombstone(w, node) || (!isTombstone(w, other) && this.ties.winsTie(node, other));
  }

  private place(position: number, rank: number, node: number, chain: number): void {
    const { words: w, floats } = this.region;
    const entry = entryAt(w[Word.Index], position);
    floats[entry >> 1] = rank;
    w[entry + Entry.Node] = node;
    w[entry + Entry.Chain] = chain;
  }

  /** Which of the `count` entries from word `at` on leaves first. */
  private leastWithTies(at: number, count: number): number {
    const { words: w, floats } = this.region;
    let least = at;
    for (let entry = at + Entry.Words; entry < at + count * Entry.Words; entry += Entry.Words) {
      const rank = floats[entry >> 1];
      const best = floats[least >> 1];
      if (rank < best || (rank === best && this.winsTie(w[entry + Entry.Node], w[least + Entry.Node]))) {
        least = entry;
      }
    }
    return (least - at) >> 2;
  }
}
