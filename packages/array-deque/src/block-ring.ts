// A resizable ring of fixed-length blocks. Resizing moves block references and never elements, and nothing large is
// allocated, which makes a big deque several times cheaper to fill than one flat array that doubles.
//
// - The length of the ring is a power of two. At least one block is in use.
// - A block that is not in use is empty, and is kept for the next lap.
// - A ring that is full doubles. One that is an eighth full shrinks to a quarter, so the number of blocks in use must
//   double or quarter between two resizes.
import { BLOCK_LENGTH, BLOCK_SHIFT, MIN_SHRUNK_BLOCKS, newBlock, SLOT_MASK, type Block } from "./blocks.js";

export class BlockRing<E> {
  readonly initialCapacity: number;
  /** The number of blocks in use. */
  used = 1;
  private first = 0;
  private blocks: Block<E>[] = [newBlock()];

  constructor(initialCapacity: number) {
    this.initialCapacity = initialCapacity;
  }

  /** Reads the slot at `offset` from the start of the first block. */
  get(offset: number): E {
    return this.block(offset >>> BLOCK_SHIFT)[offset & SLOT_MASK] as E;
  }

  set(offset: number, element: E): void {
    this.block(offset >>> BLOCK_SHIFT)[offset & SLOT_MASK] = element;
  }

  /** Returns the block in use that is `index` places from the first. */
  block(index: number): Block<E> {
    const blocks = this.blocks;
    return blocks[(this.first + index) & (blocks.length - 1)];
  }

  // Each of the next four returns the block that is now at its end.

  addFirst(): Block<E> {
    if (this.used === this.blocks.length) this.resize(this.used * 2);
    this.used++;
    this.first = (this.first - 1) & (this.blocks.length - 1);
    return (this.blocks[this.first] ??= newBlock());
  }

  addLast(): Block<E> {
    if (this.used === this.blocks.length) this.resize(this.used * 2);
    return (this.blocks[(this.first + this.used++) & (this.blocks.length - 1)] ??= newBlock());
  }

  dropFirst(): Block<E> {
    this.first = (this.first + 1) & (this.blocks.length - 1);
    if (--this.used <= this.blocks.length >> 3) this.shrink();
    return this.block(0);
  }

  dropLast(): Block<E> {
    if (--this.used <= this.blocks.length >> 3) this.shrink();
    return this.block(this.used - 1);
  }

  private shrink(): void {
    const length = Math.max(this.blocks.length >> 2, MIN_SHRUNK_BLOCKS);
    if (length < this.blocks.length && length * BLOCK_LENGTH >= this.initialCapacity) this.resize(length);
  }

  private resize(length: number): void {
    const resized = new Array<Block<E>>(length);
    for (let i = 0; i < this.used; i++) resized[i] = this.block(i);
    this.blocks = resized;
    this.first = 0;
  }
}
