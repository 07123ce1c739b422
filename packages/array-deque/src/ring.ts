// A resizable ring. Element i is in slot (head + i) & mask, and the number of slots is a power of two.
//
// - A slot that holds no element holds no reference, so whatever is removed can be collected.
// - A full ring doubles. One that is an eighth full shrinks to a quarter, so the size must double or quarter between
//   two resizes, which keeps both ends O(1) amortised.
import { QueueMemoryError } from "@threadq/queue-api";

const MIN_SLOTS = 16;
/** Below this, shrinking would save too little to be worth growing again. */
const MIN_SHRUNK_SLOTS = 1024;
const MAX_RESERVED_SLOTS = 1 << 22;
/** The next power of two is longer than any array that V8 can allocate, and trying ends the process. */
const MAX_SLOTS = 1 << 26;
/** Keeps `changes` a small integer in every engine. */
const CHANGES_MASK = 0x3fffffff;

function slotsFor(count: number): number {
  if (count > MAX_SLOTS) {
    throw new QueueMemoryError(
      `An ArrayDeque holds at most ${MAX_SLOTS} elements. Remove some, or use several deques.`,
    );
  }
  return count <= MIN_SLOTS ? MIN_SLOTS : 1 << (32 - Math.clz32(count - 1));
}

export class Ring<E> {
  count = 0;
  changes = 0;
  private slots: (E | undefined)[];
  private head = 0;
  private mask = 0;
  /** The count at which to shrink, or -1 if the ring is as small as it gets. */
  private shrinkAt = -1;
  /** The number of slots that are never given back. */
  readonly reserved: number;

  constructor(initialCapacity: number) {
    this.reserved = slotsFor(Math.min(initialCapacity, MAX_RESERVED_SLOTS));
    this.slots = this.allocate(this.reserved);
  }

  /** Needs 0 <= index < count. */
  get(index: number): E {
    return this.slots[(this.head + index) & this.mask] as E;
  }

  pushFront(element: E): void {
    if (this.count > this.mask) this.resize(this.count + 1);
    this.slots[(this.head = (this.head - 1) & this.mask)] = element;
    this.changed(this.count + 1);
  }

  pushBack(element: E): void {
    const count = this.count;
    if (count > this.mask) this.resize(count + 1);
    this.slots[(this.head + count) & this.mask] = element;
    this.changed(count + 1);
  }

  popFront(): E | undefined {
    if (this.count === 0) return undefined;
    const head = this.head;
    this.head = (head + 1) & this.mask;
    return this.vacate(head);
  }

  popBack(): E | undefined {
    if (this.count === 0) return undefined;
    return this.vacate((this.head + this.count - 1) & this.mask);
  }

  /** Closes the gap from the nearer end. Needs 0 <= index < count. */
  removeAt(index: number): void {
    const { slots, head, mask, count } = this;
    if (index < count >> 1) {
      for (let i = head + index; i > head; i--) slots[i & mask] = slots[(i - 1) & mask];
      this.popFront();
    } else {
      for (let i = head + index; i < head + count - 1; i++) slots[i & mask] = slots[(i + 1) & mask];
      this.popBack();
    }
  }

  /** Replaces the contents, in storage that suits their number. */
  reset(elements: readonly E[]): void {
    const slots = this.allocate(Math.max(slotsFor(elements.length), this.reserved));
    for (let i = 0; i < elements.length; i++) slots[i] = elements[i];
    this.slots = slots;
    this.changed(elements.length);
  }

  toArray(): E[] {
    const { slots, head } = this;
    const end = head + this.count;
    const front = slots.slice(head, end);
    return (end > slots.length ? front.concat(slots.slice(0, end - slots.length)) : front) as E[];
  }

  private changed(count: number): void {
    this.count = count;
    this.changes = (this.changes + 1) & CHANGES_MASK;
  }

  private vacate(slot: number): E {
    const slots = this.slots;
    const element = slots[slot] as E;
    slots[slot] = undefined;
    const count = this.count - 1;
    this.changed(count);
    if (count === this.shrinkAt) this.resize(count * 2);
    return element;
  }

  private resize(room: number): void {
    const { slots, head, mask, count } = this;
    const resized = this.allocate(Math.max(slotsFor(room), this.reserved));
    for (let i = 0; i < count; i++) resized[i] = slots[(head + i) & mask];
    this.slots = resized;
  }

  /** Returns empty storage, and sets the fields that describe it. */
  private allocate(length: number): (E | undefined)[] {
    const slots = new Array<E | undefined>(length);
    // Gives every ring the same kind of array from the start, whatever it will hold.
    slots[0] = undefined;
    this.head = 0;
    this.mask = length - 1;
    this.shrinkAt = length > Math.max(this.reserved, MIN_SHRUNK_SLOTS) ? length >> 3 : -1;
    return slots;
  }
}
