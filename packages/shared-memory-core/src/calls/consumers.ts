import type { WaitOptions } from "@threadq/blocking-api";
import type { End } from "../store/store.js";
import type { AsyncCalls } from "./async-calls.js";
import type { BlockingCalls } from "./blocking-calls.js";

/**
 * Takes elements until the queue is closed and empty.
 * @internal
 */
export function consume<E>(calls: BlockingCalls<E>, end: End): IterableIterator<E> {
  const generator = takeAll(calls, end);
  // A generator's own methods refuse a proxy of it.
  for (const name of ["next", "return", "throw"] as const) {
    Object.defineProperty(generator, name, {
      value: generator[name].bind(generator),
      writable: true,
      configurable: true,
    });
  }
  return generator;
}

function* takeAll<E>(calls: BlockingCalls<E>, end: End): Generator<E> {
  for (let element; (element = calls.remove(end, Infinity, "consume")) !== undefined;) yield element;
}

/** A loop over a busy queue would otherwise never let timers, aborts or painting run. */
const TURN_MS = 4;
const ELEMENTS_PER_CLOCK_READ = 16;

const DONE: IteratorResult<never, undefined> = Object.freeze({ value: undefined, done: true });

/**
 * The async form of {@link consume}. Not a generator, because `return()` must cancel a pending take, which would
 * otherwise remove an element that nobody reads.
 * @internal
 */
export class AsyncConsumer<E> implements AsyncIterableIterator<E> {
  private readonly stopper = new AbortController();
  private readonly stop = this.stopper.signal;
  private stopped = false;
  private calls = 0;
  private turnStart = performance.now();
  private pause: Promise<void> | undefined = undefined;

  constructor(
    private readonly source: AsyncCalls<E>,
    private readonly end: End,
    private readonly options: WaitOptions | undefined,
  ) {}

  next(): Promise<IteratorResult<E, undefined>> {
    if (++this.calls % ELEMENTS_PER_CLOCK_READ === 0 && !this.pause && performance.now() - this.turnStart > TURN_MS) {
      this.pause = nextTurn().then(() => {
        this.pause = undefined;
        this.turnStart = performance.now();
      });
    }
    return this.pause ? this.pause.then(() => this.take()) : this.take();
  }

  return(): Promise<IteratorResult<E, undefined>> {
    this.stopped = true;
    this.stopper.abort();
    return Promise.resolve(DONE);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private take(): Promise<IteratorResult<E, undefined>> {
    return this.stopped ? Promise.resolve(DONE) : this.source.next(this.end, this.options, this.stop);
  }
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    // Unlike a timer, a message is not delayed by 4 ms or more.
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => resolve(port1.close()));
    port1.start();
    port2.postMessage(0);
  });
}
