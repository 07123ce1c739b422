import { BatchEncoder, borrowBuffer, isInt32, returnBuffer, type Coder } from "@threadq/codec/internal";
import { AbstractQueueIterator, checkMax, requireArray, type QueueIterator } from "@threadq/queue-api";
import type { Attachment, QueueDescriptor } from "../attach/attachment.js";
import { End } from "../attach/end.js";
import { defineHidden, SharedQueue } from "../attach/shared-queue.js";
import { largestPayload } from "./allocator.js";
import type { NodeCursor } from "./cursor.js";
import { Shared } from "./layout.js";
import type { NodeList } from "./node-list.js";

/** The descriptor of a class whose links start at word `linksAt` of a block. */
export function lockFreeDescriptor(name: string, linksAt: number): QueueDescriptor {
  return {
    name,
    options: ["items", "maxBytes", "codec"],
    fixedWords: () => Shared.HeapStart,
    largestPayload: (heapWords) => largestPayload(heapWords, linksAt),
  };
}

/**
 * What the lock-free classes have in common. A thread that stops in the middle of a call, for a while or for good,
 * delays no other.
 *
 * Every operation on one element is linearizable. Those on many are not atomic: other threads' calls may take effect
 * between one element and the next.
 */
export abstract class LockFreeQueue<E> extends SharedQueue<E> {
  /** @internal */
  declare protected readonly list: NodeList;

  /** @internal */
  protected constructor(attachment: Attachment<E>, list: NodeList) {
    super(attachment);
    defineHidden(this, "list", list);
    this.insertAll(attachment.takeItems());
  }

  /**
   * Inserts a copy of the element at the back, and returns `true`. Amortized O(1).
   *
   * @throws `TypeError` if the element is `null` or `undefined`, or cannot be encoded.
   * @throws `RangeError` if the element could not fit even into the empty queue.
   * @throws `QueueMemoryError` if `maxBytes` is used up. Finding that out takes time in proportion to `maxBytes`.
   */
  offer(element: E): boolean {
    this.insertAt(End.Last, element);
    return true;
  }

  /**
   * Removes and returns the first element, or returns `undefined` if there is none. O(1). A call that has just caught
   * up with a busy producer may pause for some microseconds and look again.
   *
   * @throws `DeliveryError` if a custom `decode` fails.
   */
  poll(): E | undefined {
    return this.pollAt(End.First);
  }

  /** Returns a copy of the first element, or `undefined` if there is none. O(1). */
  peek(): E | undefined {
    return this.peekAt(End.First);
  }

  /** Counts the elements one by one: O(n), and exact only if no other thread changes the queue meanwhile. */
  size(): number {
    let count = 0;
    for (const cursor = this.list.cursor(End.First); cursor.advance();) count++;
    return count;
  }

  /** Whether the queue was empty at some moment during the call. O(1). */
  override isEmpty(): boolean {
    return this.list.next(0, 0, End.First) === 0;
  }

  /**
   * Inserts elements at the back, in order, until one fails or `maxBytes` is used up, and returns how many went in.
   * Other threads' elements may come between them. O(k), with one commit for up to 32 elements.
   *
   * @throws What {@link LockFreeQueue.offer} throws, if the first element fails.
   */
  override offerMany(elements: readonly E[]): number {
    requireArray(elements, "elements");
    return this.insertMany(elements);
  }

  /**
   * Removes and returns up to `max` elements from the front. Other threads may take elements between them. O(k).
   *
   * @throws `DeliveryError` if a custom `decode` fails.
   */
  override pollMany(max: number): E[] {
    const { list } = this;
    // The heap's size ends a call that would otherwise follow the producers for ever.
    let wanted = Math.min(checkMax(max), list.allocator.blockCount());
    list.recover();
    const records = borrowBuffer();
    let count = 0;
    try {
      while (wanted > 0) {
        const taken = list.take(End.First, wanted, records);
        count += taken;
        wanted = taken === 0 ? 0 : wanted - taken;
      }
    } catch (error) {
      // What is out already must be delivered.
      if (count === 0) throw error;
      records.count = count;
    }
    const elements = this.attachment.coder.unpackAll(records);
    returnBuffer(records);
    return elements;
  }

  /** Whether an equal element was in the queue at some moment during the call. Linearizable, O(n). */
  override contains(value: E | null | undefined): boolean {
    return this.search(End.First, value, false);
  }

  /**
   * Removes and returns the first element. O(1).
   *
   * @throws `NoSuchElementError` if there is none.
   */
  override remove(): E;
  /** Removes the first element that equals `value`, and tells whether this call did so. Linearizable, O(n). */
  override remove(value: E | null | undefined): boolean;
  override remove(value?: E | null): E | boolean {
    return arguments.length === 0 ? this.present(this.poll()) : this.search(End.First, value, true);
  }

  /** Removes, one by one, the elements that were there when the call began. O(n). */
  override clear(): void {
    const { list } = this;
    for (const cursor = list.cursor(End.First); cursor.advance();) list.remove(cursor);
  }

  /**
   * A weakly consistent iterator from the front. It yields every element that stays for the whole traversal, and may
   * yield one that is removed meanwhile. It holds no shared memory. A step is O(1), unless others have removed the
   * last two elements that it yielded: it then finds its place again from the front.
   */
  iterator(): QueueIterator<E> {
    return this.iteratorFrom(End.First);
  }

  /** @internal */
  protected insertAt(side: End, element: E): void {
    if (isInt32(element) && this.attachment.coder.passesIntegers && this.list.insertInteger(side, element)) return;
    const records = borrowBuffer();
    this.attachment.coder.pack(element, records);
    this.list.insert(side, records);
    try {
      returnBuffer(records);
    } catch {
      // The stack overflowed, but the element is in: a caller that tried again would insert it twice.
    }
  }

  /** @internal */
  protected pollAt(side: End): E | undefined {
    const { list } = this;
    list.recover();
    const element = (list.takeInteger(side) as E | undefined) ?? pollEncoded(list, side, this.attachment.coder);
    if (element !== undefined) list.pacer.found();
    return element;
  }

  /** @internal */
  protected peekAt(side: End): E | undefined {
    const records = borrowBuffer();
    const element = this.list.peek(side, records) ? this.attachment.coder.unpack(records) : undefined;
    returnBuffer(records);
    return element;
  }

  /** @internal */
  protected search(side: End, value: E | null | undefined, removes: boolean): boolean {
    if (value === undefined || value === null) return false;
    const { equals, attachment } = this;
    const records = borrowBuffer();
    const found = this.list.search(side, records, () => equals(value, attachment.coder.unpack(records)), removes);
    returnBuffer(records);
    return found;
  }

  /** @internal */
  protected iteratorFrom(side: End): QueueIterator<E> {
    return new CursorIterator(this.list, this.list.cursor(side), this.attachment.coder);
  }

  /** @internal */
  protected insertAll(elements: readonly E[]): this {
    // If the batch stops short, offering the next element alone throws the reason.
    for (let i = this.insertMany(elements); i < elements.length; i++) this.insertAt(End.Last, elements[i]);
    return this;
  }

  private insertMany(elements: readonly E[]): number {
    const { list } = this;
    const batch = new BatchEncoder(elements, this.attachment.coder);
    const records = borrowBuffer();
    let count = 0;
    try {
      while (records.count > 0 || batch.refill(records, Infinity)) {
        list.linked = 0;
        try {
          list.insert(End.Last, records);
        } finally {
          count += list.linked;
        }
      }
      returnBuffer(records);
    } catch (error) {
      // The caller needs the count to resume, and meets the error again on doing so.
      if (count === 0) throw error;
    }
    return count;
  }
}

function pollEncoded<E>(list: NodeList, side: End, coder: Coder<E>): E | undefined {
  const records = borrowBuffer();
  let count = list.take(side, 1, records);
  while (count === 0 && list.pacer.missed()) count = list.take(side, 1, records);
  const element = count === 0 ? undefined : coder.unpackRemoved(records);
  returnBuffer(records);
  return element;
}

class CursorIterator<E> extends AbstractQueueIterator<E> {
  readonly #list: NodeList;
  readonly #cursor: NodeCursor;
  readonly #coder: Coder<E>;

  constructor(list: NodeList, cursor: NodeCursor, coder: Coder<E>) {
    super();
    this.#list = list;
    this.#cursor = cursor;
    this.#coder = coder;
  }

  protected advance(): E | undefined {
    const records = borrowBuffer();
    const element = this.#cursor.advance(records) ? this.#coder.unpack(records) : undefined;
    returnBuffer(records);
    return element;
  }

  protected removeCurrent(): boolean {
    return this.#list.remove(this.#cursor);
  }
}
