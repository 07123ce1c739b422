// The calls that threads choose from.
import type { InterfaceName } from "@threadq/contract/subject";
import type { AbstractQueueIterator, DeliveryError } from "@threadq/queue-api";
import { verify, type Element } from "./elements.js";
import { LEASE_BATCH_REMOVALS, LEASE_REMOVALS } from "./leases/calls.js";
import type { AnyQueue } from "./subject.js";

/** The iterator of a shared queue, which can tell whether it was the one to remove an element. */
type Cursor = AbstractQueueIterator<Element>;

/** An element that an iterator has just yielded. */
export interface Target {
  id: number;
  element: Element;
  iterator: Cursor;
}

/** What an insertion keeps, to remove its element by. */
export interface Kept {
  id: number;
  token?: unknown;
}

type Awaitable<T> = T | Promise<T>;
/** How many elements went in. No result means all. */
type Inserted = Awaitable<number | boolean | void>;

/** Each kind of call, and how it is made. */
interface Runs {
  insertion(queue: AnyQueue, element: Element, kept: Kept): Inserted;
  batchInsertion(queue: AnyQueue, elements: Element[]): Inserted;
  /** Gives the element that made room, if any did. */
  eviction(queue: AnyQueue, element: Element): Element | undefined;
  removal(queue: AnyQueue): Awaitable<Element | undefined>;
  batchRemoval(queue: AnyQueue, max: number): Awaitable<Element[]>;
  /** Tells whether it removed that element, as a redemption does. */
  targeted(queue: AnyQueue, target: Target): boolean;
  redemption(queue: AnyQueue, kept: Kept): boolean;
  /** Gives what it saw, if that is an element. */
  look(queue: AnyQueue, element: Element): Element | undefined;
  traversal(queue: AnyQueue): Cursor;
}

export type Kind = keyof Runs;

export type Call<K extends Kind = Kind> = {
  [Each in K]: {
    kind: Each;
    /** The interface that has the call, unless every queue has it. */
    needs: InterfaceName | undefined;
    name: string;
    run: Runs[Each];
  };
}[K];

/** The timeout of timed calls, short enough to expire often. */
const MS = 1;

/** Makes an async call that is aborted after `MS`, and then resolves to `otherwise`. */
async function aborting<T, U>(call: (options: { signal: AbortSignal }) => Promise<T>, otherwise: U): Promise<T | U> {
  const signal = AbortSignal.timeout(MS);
  try {
    return await call({ signal });
  } catch (error) {
    if (error !== signal.reason) throw error;
    return otherwise;
  }
}

/** Removes a `Uint8Array` through `call`, and any other element, which that call refuses, through `poll`. */
async function into(
  queue: AnyQueue,
  call: (target: Uint8Array) => Awaitable<number | undefined>,
): Promise<Element | undefined> {
  const target = new Uint8Array(1024);
  try {
    const length = await call(target);
    return length === undefined ? undefined : target.slice(0, length);
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError) return queue.poll();
    if ((error as Error).name === "DeliveryError") return (error as DeliveryError).elements[0] as Element;
    throw error;
  }
}

function group<K extends Kind>(kind: K, needs: InterfaceName | undefined, calls: Record<string, Runs[K]>): Call<K>[] {
  return Object.entries(calls).map(([name, run]) => ({ kind, needs, name, run }));
}

export const CALLS: Call[] = [
  group("insertion", undefined, { offer: (q, e) => q.offer(e) }),
  group("batchInsertion", undefined, { offerMany: (q, all) => q.offerMany(all) }),
  group("insertion", "Deque", { offerFirst: (q, e) => q.offerFirst(e) }),
  group("insertion", "DirectDeque", {
    offerLastAndReturnToken: (q, e, kept) => void (kept.token = q.offerLastAndReturnToken(e)),
  }),
  group("insertion", "BlockingQueue", {
    put: (q, e) => q.put(e),
    putAsync: (q, e) => q.putAsync(e),
    "timed offer": (q, e) => q.offer(e, MS),
    offerAsync: (q, e) => q.offerAsync(e, MS),
    "aborted putAsync": (q, e) => aborting((options) => q.putAsync(e, options), false),
  }),
  group("batchInsertion", "BlockingQueue", {
    putAll: (q, all) => q.putAll(all),
    putAllAsync: (q, all) => q.putAllAsync(all),
    "timed offerMany": (q, all) => q.offerMany(all, MS),
  }),
  group("insertion", "BlockingDeque", {
    putFirst: (q, e) => q.putFirst(e),
    putFirstAsync: (q, e) => q.putFirstAsync(e),
  }),
  group("insertion", "TransferQueue", {
    transfer: (q, e) => q.transfer(e),
    transferAsync: (q, e) => q.transferAsync(e),
    "timed tryTransfer": (q, e) => q.tryTransfer(e, MS),
  }),
  group("eviction", "BlockingQueue", { offerEvicting: (q, e) => q.offerEvicting(e) }),

  group("removal", undefined, { poll: (q) => q.poll() }),
  group("batchRemoval", undefined, { pollMany: (q, max) => q.pollMany(max) }),
  group("removal", "Deque", { pollLast: (q) => q.pollLast() }),
  group("removal", "BlockingQueue", {
    take: (q) => q.take(),
    takeAsync: (q) => q.takeAsync(),
    takeInto: (q) => into(q, (target) => q.takeInto(target)),
    pollIntoAsync: (q) => into(q, (target) => q.pollIntoAsync(target, MS)),
    "timed poll": (q) => q.poll(MS),
    pollAsync: (q) => q.pollAsync(MS),
    "aborted takeAsync": (q) => aborting((options) => q.takeAsync(options), undefined),
  }),
  group("batchRemoval", "BlockingQueue", {
    takeMany: (q, max) => q.takeMany(max),
    takeManyAsync: (q, max) => q.takeManyAsync(max),
  }),
  group("removal", "BlockingDeque", { takeLast: (q) => q.takeLast(), takeLastAsync: (q) => q.takeLastAsync() }),
  group("removal", "ReliableChannel", LEASE_REMOVALS),
  group("batchRemoval", "ReliableChannel", LEASE_BATCH_REMOVALS),

  group("targeted", undefined, {
    "remove(e)": (q, { element }) => q.remove(element),
    removeIf: (q, { id }) => q.removeIf((element) => verify(element) === id),
    "iterator.remove": (_, { iterator }) => iterator.tryRemove(),
  }),
  group("targeted", "Deque", { removeLastOccurrence: (q, { element }) => q.removeLastOccurrence(element) }),

  group("look", undefined, {
    peek: (q) => q.peek(),
    size: (q) => void q.size(),
    contains: (q, e) => void q.contains(e),
  }),
  group("look", "Deque", { peekLast: (q) => q.peekLast() }),

  group("traversal", undefined, { iterator: (q) => q.iterator() as Cursor }),
  group("traversal", "Deque", { descendingIterator: (q) => q.descendingIterator() as Cursor }),
  group("redemption", "DirectDeque", { removeToken: (q, { token }) => q.removeToken(token) }),
].flat();
