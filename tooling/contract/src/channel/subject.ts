import type { Channel, WaitOptions } from "@threadq/blocking-api";
import type { Subject } from "../subject.js";

/** What varies between channels. */
export interface ChannelSubject {
  title: string;
  /** "optional" by default. */
  capacity?: Subject["capacity"];
  /**
   * Makes a new, empty queue that accepts any value and hands out first what came first. It is called inside a test, so
   * it can clean up with `onTestFinished`.
   */
  open<E>(options: { capacity?: number }): Promise<Channel<E>>;
  /** Makes a second handle on a queue, as another thread or process would. By default the queue stands in for one. */
  reopen?<E>(queue: Channel<E>): Promise<Channel<E>>;
}

/** A subject with the facts and factories that the suites use. */
export interface Channels {
  /** Whether the class takes a capacity. */
  bounded: boolean;
  /** Whether it holds elements, as a queue of capacity zero does not. */
  stores: boolean;
  /** Whether an insertion can find the queue full. */
  fills: boolean;
  open<E = number>(items?: E[], options?: { capacity?: number }): Promise<Channel<E>>;
  reopen<E>(queue: Channel<E>): Promise<Channel<E>>;
  /** A queue in which an insertion must wait. It holds `residents`. */
  openFull(): Promise<Channel<number>>;
  residents: number[];
}

export function channelsOf(subject: ChannelSubject): Channels {
  const { capacity = "optional" } = subject;
  const bounded = capacity === "optional" || capacity === "required";
  async function open<E>(items: E[] = [], options = {}): Promise<Channel<E>> {
    const queue = await subject.open<E>(options);
    await queue.putAllAsync(items);
    return queue;
  }
  return {
    bounded,
    stores: capacity !== "zero",
    fills: capacity !== "unbounded",
    open,
    reopen: async (queue) => subject.reopen?.(queue) ?? queue,
    openFull: () => (bounded ? open([0], { capacity: 1 }) : open()),
    residents: bounded ? [0] : [],
  };
}

/** A method that can wait, called so that it waits for as long as it takes. */
interface Call {
  name: string;
  call(queue: Channel<number>, options?: WaitOptions): Promise<unknown>;
}

interface Removal extends Call {
  /** The result when it has removed a 1. */
  one: unknown;
  /** The result on a closed, empty queue. A removal without one rejects there. */
  end?: { result: unknown };
}

const FINISHED = { result: { value: undefined, done: true } };

export const REMOVALS: Removal[] = [
  { name: "takeAsync", call: (queue, options) => queue.takeAsync(options), one: 1 },
  { name: "takeManyAsync", call: (queue, options) => queue.takeManyAsync(5, options), one: [1] },
  { name: "pollAsync", call: (queue, options) => queue.pollAsync(60_000, options), one: 1, end: { result: undefined } },
  {
    name: "pollManyAsync",
    call: (queue, options) => queue.pollManyAsync(5, 60_000, options),
    one: [1],
    end: { result: [] },
  },
  {
    name: "consumeAsync",
    call: (queue, options) => queue.consumeAsync(options).next(),
    one: { value: 1, done: false },
    end: FINISHED,
  },
  {
    name: "consumeBatchesAsync",
    call: (queue, options) => queue.consumeBatchesAsync(5, 0, options).next(),
    one: { value: [1], done: false },
    end: FINISHED,
  },
];

/** Yields the items as an iterable that only `for await` can read. */
export async function* streamOf<E>(items: Iterable<E>): AsyncGenerator<E> {
  yield* items;
}

/** Each inserts a 1. */
export const INSERTIONS: Call[] = [
  { name: "putAsync", call: (queue, options) => queue.putAsync(1, options) },
  { name: "offerAsync", call: (queue, options) => queue.offerAsync(1, 60_000, options) },
  { name: "offerManyAsync", call: (queue, options) => queue.offerManyAsync([1], 60_000, options) },
  { name: "putAllAsync", call: (queue, options) => queue.putAllAsync([1], options) },
  { name: "putAllAsync of an async iterable", call: (queue, options) => queue.putAllAsync(streamOf([1]), options) },
];

export async function collect<T>(source: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of source) all.push(item);
  return all;
}

/** The reason with which a promise rejects, or else a value that equals no reason. */
export const reasonOf = (promise: Promise<unknown>): Promise<unknown> =>
  promise.then(
    (resolvedWith) => ({ resolvedWith }),
    (reason: unknown) => reason,
  );
