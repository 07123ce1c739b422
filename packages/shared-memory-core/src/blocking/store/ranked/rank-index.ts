/*
 * Finds the node of a list that leaves next.
 *
 * Sifting each node through a deep heap is a long series of waits, for comparisons and for memory. So new nodes stay at
 * the end of the list until a removal needs them or a batch is full. They are then sorted, and only the least enters
 * the heap, with the rest in a chain behind it. The heap stays shallow, and a stream's producers seldom touch it.
 *
 * The index has room for an entry for every node, so chains only borrow their memory, and can always be done without.
 *
 * A node does not know its place in the index. So one that is removed from the middle stays there as a tombstone, which
 * is skipped when it reaches the top. All tombstones are freed together, once they outnumber the elements or their
 * memory is needed.
 *
 * All of it is derived. A death, a comparator that throws or the freeing of tombstones only marks it stale, and the
 * next call that needs it builds it again in linear time.
 */
import { BatchSorter } from "@threadq/queue-api";
import type { Region } from "../../../memory/region.js";
import type { Heap, Marker } from "../../heap/heap.js";
import { Cell, Node } from "../../heap/layout.js";
import { createChain, forgetChains, restOfChain, touchChunk } from "./chains.js";
import { Cached, claimNextNodes, Entry, isTombstone } from "./entries.js";
import { RankHeap, type TieBreaker } from "./rank-heap.js";
import { Word } from "./words.js";

/** What an index needs of its store. */
export interface RankedList extends TieBreaker {
  readonly region: Region;
  readonly heap: Heap;
  firstNode(): number;
}

const enum Batch {
  /** Fewer nodes are quicker to sift one by one. */
  Least = 16,
}

export class RankIndex {
  private readonly region: Region;
  private readonly entries: RankHeap;

  constructor(private readonly list: RankedList) {
    this.region = list.region;
    this.entries = new RankHeap(list.region, list);
  }

  /** Whether there is room for one node more than `count`. */
  hasRoom(count: number): boolean {
    return (count + this.region.words[Word.Tombstones] + 1) * Entry.Words < this.words();
  }

  /** Orders a node that is about to join the list, and throws if breaking a tie does. The index must not be stale. */
  addNow(node: number, rank: number): void {
    this.entries.push(rank, node, 0);
  }

  /** The same for a node that can be ordered later, because its ties go by age alone. A list never has both kinds. */
  addLater(node: number): void {
    const w = this.region.words;
    if (w[Word.Fresh] === BatchSorter.CAPACITY) this.absorb();
    if (w[Word.Fresh]++ === 0) w[Word.FirstFresh] = node;
  }

  /** The node that leaves next from a list that is not empty. */
  top(): number {
    const w = this.region.words;
    if (w[Word.Stale] !== 0) this.rebuild();
    else if (w[Word.Fresh] !== 0) this.absorb();
    const top = w[Word.Index] + (Entry.Words + Entry.Node);
    if (w[Word.Tombstones] !== 0) while (isTombstone(w, w[top])) this.dropTop(0);
    return w[top];
  }

  /**
   * Comes before a node is removed from the middle of the list. Returns whether it must then be kept as a tombstone.
   */
  prepareDiscard(): boolean {
    if (this.isStale()) return false;
    if (this.region.words[Word.Fresh] !== 0) this.absorb();
    return true;
  }

  /** Frees the payload of a cell that has left the list, and keeps its node. `count` elements remain. */
  addTombstone(cell: number, count: number): void {
    const w = this.region.words;
    const node = cell - Node.Cell;
    this.list.heap.freePayload(cell);
    w[node + (Node.Cell + Cell.Length)] = -1;
    w[node + Node.Next] = w[Word.FirstTombstone];
    w[Word.FirstTombstone] = node;
    w[Word.Tombstones]++;
    this.purge(count);
  }

  /** Frees the tombstones if there are more than `tolerated`. Returns whether it did. */
  purge(tolerated: number): boolean {
    const w = this.region.words;
    if (w[Word.Tombstones] <= tolerated) return false;
    let node = w[Word.FirstTombstone];
    this.forgetTombstones();
    while (node !== 0) {
      const next = w[node + Node.Next];
      this.list.heap.free(node, Node.Words);
      node = next;
    }
    return true;
  }

  /** Forgets the node that `top` returned, one of `count`. */
  dropTop(count: number): void {
    const { words: w, floats } = this.region;
    const { entries } = this;
    const index = w[Word.Index];
    const chain = w[index + (Entry.Words + Entry.Chain)];
    if (w[Word.Entries] > Cached.Elements) claimNextNodes(w, floats, index);
    if (chain === 0) return entries.pop();
    const end = index + w[index];
    if (count > Cached.Elements) entries.touched = touchChunk(w, end, chain) & 1;
    const node = w[end + chain];
    entries.replaceTop(floats[(node + Node.Rank) >> 1], node, restOfChain(w, end, chain));
  }

  isStale(): boolean {
    return this.region.words[Word.Stale] !== 0;
  }

  invalidate(): void {
    this.region.words[Word.Stale] = 1;
  }

  rebuild(): void {
    const { words: w, floats } = this.region;
    w[Word.Entries] = w[Word.Fresh] = 0;
    forgetChains(w);
    for (let node = this.list.firstNode(); node !== 0; node = w[node + Node.Next]) {
      this.entries.append(floats[(node + Node.Rank) >> 1], node);
    }
    this.entries.restoreOrder();
    w[Word.Stale] = 0;
  }

  /** Doubles the index, or near `maxBytes` adds what it can. It must not be stale. */
  grow(): boolean {
    const held = this.words();
    for (const more of [held, held >> 3, 0]) {
      const words = held + Math.max(more & -Node.Words, Node.Words);
      const run = this.list.heap.allocateRun(words);
      if (run === 0) continue;
      const w = this.region.words;
      const old = w[Word.Index];
      w.copyWithin(run + Entry.Words, old + Entry.Words, old + (w[Word.Entries] + 1) * Entry.Words);
      w.copyWithin(run + words + w[Word.LowestChunk], old + held + w[Word.LowestChunk], old + held);
      w[run] = words;
      this.moveTo(run);
      return true;
    }
    return false;
  }

  /** Frees the index of an empty list, unless it is as small as can be. Returns whether it did. */
  release(): boolean {
    if (this.words() <= Node.Words) return false;
    this.moveTo(0);
    return true;
  }

  /** Tombstones are not marked, so the heap frees them. */
  mark(marker: Marker): void {
    if (this.region.words[Word.FirstTombstone] !== 0) this.forgetTombstones();
    if (this.words() > 0) marker.run(this.region.words[Word.Index], this.words());
  }

  private forgetTombstones(): void {
    const w = this.region.words;
    w[Word.Stale] = 1;
    w[Word.Tombstones] = 0;
    w[Word.FirstTombstone] = 0;
  }

  private words(): number {
    const w = this.region.words;
    return w[Word.Index] === 0 ? 0 : w[w[Word.Index]];
  }

  private moveTo(run: number): void {
    const w = this.region.words;
    const old = w[Word.Index];
    w[Word.Index] = run; // commit
    if (old !== 0) this.list.heap.free(old, w[old]);
  }

  /** Takes in the fresh nodes. */
  private absorb(): void {
    const { words: w, floats } = this.region;
    const fresh = w[Word.Fresh];
    const lowest = w[Word.LowestChunk];
    // There must be room below the chains for an entry for each fresh node, which is also enough for their chain.
    if (lowest !== 0 && (w[Word.Entries] + fresh + 1) * Entry.Words > this.words() + lowest) return this.rebuild();
    if (fresh < Batch.Least || !this.absorbAsChain(fresh)) {
      for (let node = w[Word.FirstFresh]; node !== 0; node = w[node + Node.Next]) {
        this.entries.push(floats[(node + Node.Rank) >> 1], node, 0);
      }
    }
    w[Word.Fresh] = 0;
  }

  private absorbAsChain(count: number): boolean {
    const { words: w, floats } = this.region;
    const words = this.words();
    // Chains borrow only while the heap is at most half full, so the rebuild that takes their memory back is rare.
    if (2 * w[Word.Entries] * Entry.Words > words) return false;
    const sorter = BatchSorter.get();
    const { ranks, ids: nodes } = sorter;
    for (let i = 0, node = w[Word.FirstFresh]; i < count; i++, node = w[node + Node.Next]) {
      // Each will be written to, and a cache line that is only read would have to be taken from the producer again.
      w[node + Node.Previous] |= 0;
      ranks[i] = floats[(node + Node.Rank) >> 1];
      nodes[i] = node;
    }
    if (!sorter.sort(count)) return false;
    this.entries.push(ranks[0], nodes[0], createChain(w, w[Word.Index] + words, nodes, 1, count));
    return true;
  }
}
