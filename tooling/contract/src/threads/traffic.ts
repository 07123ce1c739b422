// The workers' side of the delivery scenarios. Producer p of n sends the ids p, p + n, p + 2n and so on.
import assert from "node:assert/strict";
import type { AnyQueue } from "../any-queue.js";

/** Index of the word that is set once every producer has finished. */
export const FINISHED = 0;

type Element = number | string | { id: number; text: string };
type Insert = (queue: AnyQueue<Element>, batch: Element[]) => number | Promise<number>;
type Received = Element | Element[] | undefined;
type Remove = (queue: AnyQueue<Element>) => Received | Promise<Received>;

const padding = (id: number): string => "é".repeat(id % 7 === 0 ? id % 400 : id % 13);

/** The element that carries `id`: the number itself, or one of several kinds and sizes. */
function elementOf(id: number, mixed: boolean): Element {
  if (!mixed || id % 3 === 0) return id;
  return id % 3 === 1 ? `${id} ${padding(id)}` : { id, text: padding(id) };
}

function idOf(element: Element): number {
  if (typeof element === "number") return element;
  const id = typeof element === "string" ? parseInt(element) : element.id;
  assert.deepEqual(element, elementOf(id, true));
  return id;
}

// Stands in for waiting in the styles that use no waiting method. There may be more threads than cores.
const idle = new Int32Array(new SharedArrayBuffer(4));
const backOff = (): unknown => Atomics.wait(idle, 0, 0, 0.05);

/** Each inserts a prefix of `batch` and returns its length. */
const INSERT = {
  offer: (queue, [e]) => +queue.offer(e),
  offerFirst: (queue, [e]) => +queue.offerFirst(e),
  offerMany: (queue, batch) => queue.offerMany(batch),
  timedOffer: (queue, [e]) => +queue.offer(e, 0.05),
  timedOfferMany: (queue, batch) => queue.offerMany(batch, 0.05),
  put: (queue, [e]) => (queue.put(e), 1),
  putFirst: (queue, [e]) => (queue.putFirst(e), 1),
  putAll: (queue, batch) => (queue.putAll(batch), batch.length),
  putAsync: async (queue, batch) => (await Promise.all(batch.map((e) => queue.putAsync(e)))).length,
  putFirstAsync: async (queue, [e]) => (await queue.putFirstAsync(e), 1),
  putAllAsync: async (queue, batch) => (await queue.putAllAsync(batch), batch.length),
  transfer: (queue, [e]) => (queue.transfer(e), 1),
  tryTransfer: (queue, [e]) => +queue.tryTransfer(e, 0.05),
  transferAsync: async (queue, [e]) => (await queue.transferAsync(e), 1),
} satisfies Record<string, Insert>;

export type InsertStyle = keyof typeof INSERT;

/** Each returns an element, a batch or nothing. */
const REMOVE = {
  poll: (queue) => queue.poll(),
  pollLast: (queue) => queue.pollLast(),
  pollMany: (queue) => queue.pollMany(7),
  timedPoll: (queue) => queue.poll(0.05),
  timedPollMany: (queue) => queue.pollMany(7, 0.05),
  take: (queue) => queue.take(),
  takeLast: (queue) => queue.takeLast(),
  takeMany: (queue) => queue.takeMany(7),
  takeAsync: (queue) => queue.takeAsync(),
  takeLastAsync: (queue) => queue.takeLastAsync(),
  takeManyAsync: (queue) => queue.takeManyAsync(7),
} satisfies Record<string, Remove>;

export type RemoveStyle = keyof typeof REMOVE;

interface Producer {
  style: InsertStyle;
  producer: number;
  producers: number;
  count: number;
  mixed?: boolean;
  notes: Int32Array;
}

/** Sends `count` elements. Before each it writes its id to `notes` with a plain store. */
export async function produce(
  queue: AnyQueue<Element>,
  { style, producer, producers, count, mixed = false, notes }: Producer,
): Promise<void> {
  const insert = INSERT[style];
  let batch: Element[] = [];
  for (let made = 0; made < count || batch.length > 0;) {
    for (; made < count && batch.length < 11; made++) {
      const id = made * producers + producer;
      notes[id] = id;
      batch.push(elementOf(id, mixed));
    }
    let inserted = insert(queue, batch);
    if (inserted instanceof Promise) inserted = await inserted;
    if (inserted === 0) backOff();
    batch = batch.slice(inserted);
  }
}

interface Consumer {
  style: RemoveStyle;
  flags: Int32Array;
  notes: Int32Array;
}

/** Returns the ids received until the producers have finished and the queue is empty. */
export async function consume(queue: AnyQueue<Element>, { style, flags, notes }: Consumer): Promise<number[]> {
  const remove = REMOVE[style];
  const ids: number[] = [];
  for (;;) {
    const finished = Atomics.load(flags, FINISHED) === 1;
    let received: ReturnType<Remove>;
    try {
      received = remove(queue);
      if (received instanceof Promise) received = await received;
    } catch (error) {
      if ((error as Error).name === "QueueClosedError") return ids;
      throw error;
    }
    const batch = Array.isArray(received) ? received : received === undefined ? [] : [received];
    for (const id of batch.map(idOf)) {
      assert.equal(notes[id], id, "a write made before the insertion is not visible");
      ids.push(id);
    }
    if (batch.length > 0) continue;
    if (finished) return ids;
    backOff();
  }
}

/** Checks that each producer's ids ascend. */
export function assertProducerOrder(ids: number[], producers: number): void {
  const last = Array<number>(producers).fill(-1);
  for (const id of ids) {
    assert.ok(id > last[id % producers], `${id} came after ${last[id % producers]}`);
    last[id % producers] = id;
  }
}

interface Auditor {
  flags: Int32Array;
  producers: number;
  ordered: boolean;
  deque: boolean;
  capacity: number;
  /** The producer that uses `tryTransfer`, or -1. */
  retrier: number;
}

/** Traverses the queue again and again, removing some of what it sees. Returns the ids that it removed. */
export function audit(
  queue: AnyQueue<Element>,
  { flags, producers, ordered, deque, capacity, retrier }: Auditor,
): number[] {
  const removed = [];
  for (let pass = 0; Atomics.load(flags, FINISHED) === 0; pass++) {
    const descending = deque && pass % 2 === 1;
    const seen: number[] = [];
    for (const element of descending ? queue.descendingIterator() : queue.iterator()) {
      const id = idOf(element);
      // A transfer that timed out is inserted again, and that is another element with the same id.
      if (id % producers === retrier && seen.includes(id)) continue;
      if (id % 5 === 0 && (descending ? queue.removeLastOccurrence(element) : queue.remove(element))) removed.push(id);
      if (seen.push(id) === 100) break;
    }
    assert.equal(new Set(seen).size, seen.length, "an iterator repeated an element");
    if (ordered) assertProducerOrder(descending ? seen.reverse() : seen, producers);
    const size = queue.size();
    assert.ok(size >= 0 && size <= capacity, `the size was ${size}`);
    backOff();
  }
  return removed;
}
