/*
 * A lock-free allocator of equal blocks, after the next-fit policy. There is no free list: whether a block is free is
 * written in the block, so one compare-exchange both takes it and names the taker, and no death can lose one.
 *
 * - A block is free if it has no owner and an even generation.
 * - A thread pins a block by becoming its owner. Nobody waits for a pin: the others pass on to the next block.
 * - Only the thread that has pinned a free block writes its payload, changes its chain or makes its generation odd.
 *   It unpins the node once that is linked. Pinning and unpinning are atomic, which orders one owner after another.
 * - A released node keeps its chain, so releasing takes constant time. The next thread to pin it uses the chain for
 *   its own payload, and frees what it does not need.
 *
 * The heap doubles when searches find less than a quarter of it free, so an allocation looks at a constant number of
 * blocks, amortized, until `maxBytes` is reached.
 */
import { paddedWords, type RecordBuffer } from "@threadq/codec/internal";
import type { Attachment } from "../attach/attachment.js";
import { Header } from "../memory/layout.js";
import type { ThreadRegistry } from "../threads/registry.js";
import type { Blocks } from "./blocks.js";
import { Block, Limit, Shared } from "./layout.js";
import { reclaim, sweep, type Traceable } from "./sweep.js";

/** Each free block that a search finds cancels this many of the busy ones that it has counted. */
const enum Policy {
  Credit = 3,
}

/** The longest payload, in bytes, for a heap of that many words. Two blocks are left for nodes with no element. */
export function largestPayload(heapWords: number, linksAt: number): number {
  const chain = Math.floor(heapWords / Block.Words) - 3;
  return Math.floor((linksAt - Block.Payload + chain * (linksAt - Block.MorePayload)) / 2) * 8;
}

export class Allocator {
  private readonly registry: ThreadRegistry;
  private readonly largest: number;
  /** The end of the heap when this thread last looked. */
  private size = 0;
  /** What remains of the stretch that this thread is searching. It reserves nothing: it only keeps threads apart. */
  private at = 0;
  private end = 0;
  /** Busy blocks met, less the credit for free ones. */
  private debt = 0;

  constructor(
    attachment: Attachment<unknown>,
    private readonly blocks: Blocks,
    private readonly structure: Traceable,
  ) {
    this.registry = attachment.registry;
    this.largest = largestPayload(attachment.region.maxWords - blocks.heapStart, blocks.linksAt);
    if (attachment.isNew) blocks.words[Header.Size] = blocks.words.length & -Block.Words;
  }

  /** A bound on the number of elements. */
  blockCount(): number {
    return (Atomics.load(this.blocks.words, Header.Size) - this.blocks.heapStart) / Block.Words;
  }

  /** Whether a payload of `length` bytes could go into the empty heap. */
  fits(length: number): boolean {
    return length <= this.largest;
  }

  /** Moves the first unread record into a pinned node, whose links are stale. Returns 0 if there is no room. */
  allocate(records: RecordBuffer): number {
    const length = records.words[records.read];
    const node =
      length === 0 ? this.allocateInteger(records.words[records.read + 1]) : this.allocatePayload(length, records);
    if (node !== 0) records.skip();
    return node;
  }

  /** As {@link allocate}, for an integer. */
  allocateInteger(value: number): number {
    const node = this.pinFree();
    if (node === 0) return 0;
    if (this.blocks.hasChain(node)) this.cutChain(this.acquire(node));
    this.open(node, 0);
    this.blocks.words[node + Block.Payload] = value;
    return node;
  }

  unpin(block: number): void {
    Atomics.store(this.blocks.words, block + Block.Owner, 0);
  }

  /** Takes back what this thread has left pinned or unreleased. It must not be in the middle of an insertion. */
  recover(): void {
    reclaim(this.blocks, this.registry.self, this.structure, (owner) => owner === this.registry.self);
  }

  private allocatePayload(length: number, records: RecordBuffer): number {
    const node = this.fits(length) ? this.pinFree() : 0;
    if (node === 0) return 0;
    if (this.writePayload(this.acquire(node), length, records)) {
      this.open(node, length);
      return node;
    }
    this.cutChain(node);
    this.unpin(node);
    return 0;
  }

  /** Orders this thread's writes to a pinned block, and to its chain, after the readers of its last use. */
  private acquire(block: number): number {
    Atomics.load(this.blocks.words, block + Block.Generation);
    return block;
  }

  /** Makes a pinned block, whose chain is complete, a node. That does the work of {@link acquire} too. */
  private open(node: number, length: number): void {
    const { words } = this.blocks;
    Atomics.add(words, node + Block.Generation, 1);
    words[node + Block.Length] = length;
  }

  private writePayload(node: number, length: number, records: RecordBuffer): boolean {
    const { blocks } = this;
    const source = records.words;
    let from = records.read + 2;
    const end = from + paddedWords(length);
    for (let block = node, to = node + Block.Payload; ; to = block + Block.MorePayload) {
      const { words } = blocks;
      const stop = Math.min(end, from + block + blocks.linksAt - to);
      while (from < stop) words[to++] = source[from++];
      if (from === end) {
        this.cutChain(block);
        return true;
      }
      block = this.extendChain(node, block);
      if (block === 0) return false;
    }
  }

  /** The block after `last` in the chain of `node`: the one that is there already, or a new one, or 0. */
  private extendChain(node: number, last: number): number {
    const { blocks } = this;
    let block = blocks.words[last + Block.Chain];
    if (block !== 0) {
      this.credit();
      return blocks.cover(block);
    }
    block = this.pinFree();
    if (block === 0) return 0;
    this.cutChain(this.acquire(block));
    blocks.words[block + Block.Owner] = ~node;
    blocks.words[last + Block.Chain] = block;
    return block;
  }

  /** Frees the blocks that follow `last` in a chain whose node this thread has pinned. */
  private cutChain(last: number): void {
    const { blocks } = this;
    let block = blocks.words[last + Block.Chain];
    blocks.words[last + Block.Chain] = 0;
    while (block !== 0) {
      blocks.cover(block);
      const { words } = blocks;
      const next = words[block + Block.Chain];
      words[block + Block.Chain] = 0;
      this.unpin(block);
      block = next;
    }
  }

  private credit(): void {
    if (this.debt !== 0) this.debt = Math.max(0, this.debt - Policy.Credit);
  }

  private pinFree(): number {
    return this.searchStretch() || this.searchHeap();
  }

  private searchStretch(): number {
    const { words } = this.blocks;
    const { end } = this;
    for (let block = this.at; block < end; block += Block.Words) {
      if (
        (words[block + Block.Owner] | (words[block + Block.Generation] & 1)) === 0 &&
        Atomics.compareExchange(words, block + Block.Owner, 0, this.registry.self) === 0
      ) {
        if ((words[block + Block.Generation] & 1) === 0) {
          this.at = block + Block.Words;
          this.credit();
          return block;
        }
        // Another thread filled, linked and unpinned it between the look and the pin.
        this.unpin(block);
      }
      this.debt++;
    }
    this.at = end;
    return 0;
  }

  private searchHeap(): number {
    const { blocks } = this;
    for (let swept = false; ;) {
      const size = Atomics.load(blocks.words, Header.Size);
      if (size !== this.size) {
        blocks.cover(size - 1);
        this.size = size;
        this.debt = 0;
      }
      let isLastLook = false;
      if (this.debt * Block.Words >= size - blocks.heapStart) {
        this.debt = 0;
        if (!swept && sweep(blocks, this.registry, this.structure)) swept = true;
        else if (this.grow(size)) continue;
        else isLastLook = true;
      }
      // Stretches that went to other threads may have free blocks, so the last look is at the whole heap.
      const turn = isLastLook ? 0 : Atomics.add(blocks.words, Shared.Hand, 1) >>> 0;
      this.at = blocks.heapStart + (turn % Math.ceil(this.stretchesIn(size))) * Limit.Stretch * Block.Words;
      this.end = isLastLook ? size : Math.min(size, this.at + Limit.Stretch * Block.Words);
      const block = this.searchStretch();
      if (block !== 0 || isLastLook) return block;
    }
  }

  private stretchesIn(size: number): number {
    return (size - this.blocks.heapStart) / (Limit.Stretch * Block.Words);
  }

  /** Threads that grow the heap at once all ask for the same size, and none depends on another's finishing. */
  private grow(size: number): boolean {
    const { region, words } = this.blocks;
    const larger = Math.min(size * 2, region.maxWords & -Block.Words);
    if (larger === size || !region.grow(larger)) return false;
    if (Atomics.compareExchange(words, Header.Size, size, larger) === size) {
      Atomics.store(words, Shared.Hand, Math.floor(this.stretchesIn(size)));
    }
    return true;
  }
}
