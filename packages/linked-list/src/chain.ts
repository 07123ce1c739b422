// A doubly linked chain of blocks.
//
// - There is always a block, and only a sole block may be empty.
// - Away from the ends, two neighbours together hold more than a quarter of a block, so memory follows the size.
// - A block that has left the chain refers to no other, so an old iterator keeps nothing that was removed alive.
import { Block, Slots } from "./block.js";

/** Keeps `changes` a small integer in every engine. */
const CHANGES_MASK = 0x3fffffff;

/** A slot, or the gap just before it. */
export interface Place<E> {
  block: Block<E>;
  slot: number;
}

export class Chain<E> {
  first = new Block<E>();
  last = this.first;
  count = 0;
  changes = 0;
  /** The block that left last. With it, steady traffic allocates nothing. */
  private spare: Block<E> | undefined = undefined;

  addFirst(element: E): void {
    if (this.first.start === 0) this.extendFront();
    const block = this.first;
    block.elements[--block.start] = element;
    block.count++;
    this.changeCount(1);
  }

  addLast(element: E): void {
    if (this.last.end === Slots.All) this.extendBack();
    const block = this.last;
    block.elements[block.end++] = element;
    block.count++;
    this.changeCount(1);
  }

  pollFirst(): E | undefined {
    return this.count === 0 ? undefined : this.removeEnd(this.first, this.first.start);
  }

  pollLast(): E | undefined {
    return this.count === 0 ? undefined : this.removeEnd(this.last, this.last.end - 1);
  }

  /** Walks from the nearer end. 0 <= index < count. */
  placeOf(index: number): Place<E> {
    const forwards = index < this.count / 2;
    let block = forwards ? this.first : this.last;
    let rank = forwards ? index : index - this.count + block.count;
    for (; rank >= block.count; block = block.next!) rank -= block.count;
    for (; rank < 0; rank += block.count) block = block.previous!;
    return { block, slot: block.slotOf(rank) };
  }

  /** Inserts before the element at `place`. */
  insert({ block, slot }: Place<E>, element: E): void {
    const splits = block.count === Slots.All;
    if (splits) block.giveFrom(Slots.Half, this.link(block, block.next, Slots.Quarter));
    if (splits && slot >= Slots.Half) block.next!.insert(slot - Slots.Half + Slots.Quarter, element);
    else block.insert(slot, element);
    this.changeCount(1);
  }

  /**
   * Removes an element whose token, if it has one, is spent.
   * @param gap - Beside that element. It is kept between the element's neighbours, wherever they move.
   */
  remove(block: Block<E>, slot: number, gap?: Place<E>): E {
    const element = block.remove(slot);
    this.changeCount(-1);
    if (block.count < Slots.Quarter) this.tidy(block, gap);
    return element;
  }

  private removeEnd(block: Block<E>, slot: number): E {
    block.spend(slot);
    const element = block.remove(slot);
    this.changeCount(-1);
    if (block.count === 0) this.unlink(block);
    return element;
  }

  private changeCount(by: number): void {
    this.count += by;
    this.changes = (this.changes + 1) & CHANGES_MASK;
  }

  private tidy(block: Block<E>, gap: Place<E> | undefined): void {
    const { previous, next, count } = block;
    if (count === 0) {
      if (gap !== undefined) {
        gap.block = next ?? previous ?? block;
        gap.slot = next === undefined ? gap.block.end : next.start;
      }
      this.unlink(block);
    } else if (next !== undefined && count + next.count <= Slots.Quarter) {
      this.merge(block, next, gap);
    } else if (previous !== undefined && previous.count + count <= Slots.Quarter) {
      this.merge(previous, block, gap);
    }
  }

  /** The merged block has room on both sides, so that an insertion at an end of the list does not undo the merge. */
  private merge(left: Block<E>, right: Block<E>, gap: Place<E> | undefined): void {
    const merged = this.link(right, right.next, Slots.Quarter);
    if (gap !== undefined) {
      gap.slot = Slots.Quarter + (gap.block === right ? left.count : 0) + gap.block.countBefore(gap.slot);
      gap.block = merged;
    }
    for (const block of [left, right]) {
      block.giveFrom(block.start, merged);
      this.unlink(block);
    }
  }

  private extendFront(): void {
    if (this.count > 0) this.link(undefined, this.first, Slots.All);
    else this.first.start = this.first.end = Slots.All;
  }

  private extendBack(): void {
    if (this.count > 0) this.link(this.last, undefined, 0);
    else this.last.start = this.last.end = 0;
  }

  /** Puts a block between two neighbours, with its empty run at `slot`. */
  private link(previous: Block<E> | undefined, next: Block<E> | undefined, slot: number): Block<E> {
    const block = this.spare ?? new Block<E>();
    this.spare = undefined;
    block.start = block.end = slot;
    this.join(previous, block);
    this.join(block, next);
    return block;
  }

  /** Drops an empty block, unless it is the only one. */
  private unlink(block: Block<E>): void {
    if (this.first === this.last) return;
    this.join(block.previous, block.next);
    block.previous = block.next = undefined;
    this.spare = block;
  }

  /** At most one of the two is `undefined`, which stands for an end. */
  private join(previous: Block<E> | undefined, next: Block<E> | undefined): void {
    if (previous === undefined) this.first = next!;
    else previous.next = next;
    if (next === undefined) this.last = previous!;
    else next.previous = previous;
  }
}
