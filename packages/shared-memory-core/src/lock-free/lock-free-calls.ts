import { BatchEncoder, borrowBuffer, isInt32, returnBuffer, type Coder } from "@threadq/codec/internal";
import { AbstractQueueIterator, checkMax, type Equals, type QueueIterator } from "@threadq/queue-api";
import type { Attachment } from "../attach/attachment.js";
import { End } from "../attach/end.js";
import { useResource } from "../threads/cut-short.js";
import type { NodeCursor } from "./cursor.js";
import type { NodeList } from "./node-list.js";

/** The parts of one attachment to a lock-free queue: it encodes and decodes around the operations of its list. */
export class LockFreeCalls<E, List extends NodeList = NodeList> {
  constructor(
    readonly attachment: Attachment<E>,
    readonly list: List,
  ) {
    this.insertAll(attachment.takeItems());
  }

  insertAt(side: End, element: E): void {
    const { list } = this;
    const { coder } = this.attachment;
    // Here and in `pollAt`, `list.use` is written out, which saves a closure.
    useResource(list);
    try {
      const isIn = isInt32(element) && coder.passesIntegers && list.insertInteger(side, element);
      if (!isIn) insertEncoded(list, side, element, coder);
    } finally {
      list.users--;
    }
  }

  pollAt(side: End): E | undefined {
    const { list } = this;
    list.recover();
    useResource(list);
    try {
      const element = (list.takeInteger(side) as E | undefined) ?? pollEncoded(list, side, this.attachment.coder);
      if (element !== undefined) list.pacer.found();
      return element;
    } finally {
      list.users--;
    }
  }

  pollMany(max: number): E[] {
    const { list } = this;
    // The heap's size ends a call that would otherwise follow the producers for ever.
    let wanted = Math.min(checkMax(max), list.allocator.blockCount());
    list.recover();
    const records = borrowBuffer();
    let count = 0;
    try {
      while (wanted > 0) {
        const taken = list.use(() => list.take(End.First, wanted, records));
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

  peekAt(side: End): E | undefined {
    const { list } = this;
    const records = borrowBuffer();
    const element = list.use(() => list.peek(side, records)) ? this.attachment.coder.unpack(records) : undefined;
    returnBuffer(records);
    return element;
  }

  search(side: End, value: E | null | undefined, equals: Equals<E>, removes: boolean): boolean {
    if (value === undefined || value === null) return false;
    const { attachment, list } = this;
    const records = borrowBuffer();
    const matches = (): boolean => equals(value, attachment.coder.unpack(records));
    const found = list.use(() => list.search(side, records, matches, removes));
    returnBuffer(records);
    return found;
  }

  iteratorFrom(side: End): QueueIterator<E> {
    return new CursorIterator(this.list, this.list.cursor(side), this.attachment.coder);
  }

  insertAll(elements: readonly E[]): void {
    // If the batch stops short, offering the next element alone throws the reason.
    for (let i = this.insertMany(elements); i < elements.length; i++) this.insertAt(End.Last, elements[i]);
  }

  insertMany(elements: readonly E[]): number {
    const { list } = this;
    const batch = new BatchEncoder(elements, this.attachment.coder);
    const records = borrowBuffer();
    let count = 0;
    try {
      while (records.count > 0 || batch.refill(records, Infinity)) {
        list.linked = 0;
        try {
          list.use(() => list.insert(End.Last, records));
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

function insertEncoded<E>(list: NodeList, side: End, element: E, coder: Coder<E>): void {
  const records = borrowBuffer();
  coder.pack(element, records);
  list.insert(side, records);
  try {
    returnBuffer(records);
  } catch {
    // The stack overflowed, but the element is in: a caller that tried again would insert it twice.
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
    const element = this.#list.use(() => this.#cursor.advance(records)) ? this.#coder.unpack(records) : undefined;
    returnBuffer(records);
    return element;
  }

  protected removeCurrent(): boolean {
    return this.#list.use(() => this.#list.remove(this.#cursor));
  }
}
