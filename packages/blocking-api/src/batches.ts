import { checkMax } from "@threadq/queue-api";
import { addAbortListener, removeAbortListener, signalOf } from "./abort.js";
import { asyncConsumer } from "./async-consumer.js";
import type { AsyncQueue, WaitOptions } from "./async-queue.js";
import type { BlockingQueue } from "./blocking-queue.js";
import { clock } from "./clock.js";
import { QueueClosedError } from "./errors.js";
import { checkTimeout } from "./timeout.js";

/** Gathers the batches of one iterator. Its driver polls for `wanted` elements for `ms`, and reports each result. */
class Gathering<E> {
  private readonly max: number;
  private readonly lingerMs: number;
  private batch: E[] = [];
  private deadline = Infinity;
  /** An error that came while elements were held, and so waits for the next step. */
  private failure: { error: unknown } | undefined = undefined;

  constructor(max: number, lingerMs: number | undefined) {
    this.max = checkMax(max);
    this.lingerMs = checkTimeout(lingerMs);
    if (this.max === 0) throw new RangeError(`A batch must hold 1 element or more, not ${max}.`);
  }

  wanted(): number {
    return this.max - this.batch.length;
  }

  ms(): number {
    return this.deadline === Infinity ? Infinity : this.deadline - clock.now();
  }

  /** Returns whether to poll again. A poll without a time limit finds nothing only in a closed queue. */
  add(elements: E[]): boolean {
    if (this.batch.length === 0) {
      this.batch = elements;
      this.deadline = clock.now() + this.lingerMs;
    } else for (const element of elements) this.batch.push(element);
    return elements.length > 0 && this.wanted() > 0 && this.ms() > 0;
  }

  fail(error: unknown): void {
    if (!(error instanceof QueueClosedError)) this.failure = { error };
  }

  isFailing(): boolean {
    return this.failure !== undefined;
  }

  /** The batch, or if it is empty the error or the end. */
  finish(): IteratorResult<E[], undefined> {
    const { batch, failure } = this;
    this.batch = [];
    this.deadline = Infinity;
    if (batch.length > 0) return { value: batch, done: false };
    this.failure = undefined;
    if (failure) throw failure.error;
    return { value: undefined, done: true };
  }
}

/**
 * `consumeBatches`, for any blocking queue.
 * @internal
 */
export function batchesOf<E>(
  queue: Pick<BlockingQueue<E>, "pollMany">,
  max: number,
  lingerMs?: number,
): Generator<E[]> {
  const gathering = new Gathering<E>(max, lingerMs);
  function* batches(): Generator<E[]> {
    for (;;) {
      try {
        while (!gathering.isFailing() && gathering.add(queue.pollMany(gathering.wanted(), gathering.ms())));
      } catch (error) {
        gathering.fail(error);
      }
      const step = gathering.finish();
      if (step.done) return;
      yield step.value;
    }
  }
  return batches();
}

/**
 * `consumeBatchesAsync`, for any async queue.
 * @internal
 */
export function asyncBatchesOf<E>(
  queue: Pick<AsyncQueue<E>, "pollManyAsync">,
  max: number,
  lingerMs: number | undefined,
  options: WaitOptions | undefined,
): AsyncIterableIterator<E[]> {
  let gathering: Gathering<E> | undefined;
  let previous: Promise<unknown> | undefined;

  async function gather(stop: AbortSignal): Promise<IteratorResult<E[], undefined>> {
    gathering ??= new Gathering<E>(max, lingerMs);
    if (gathering.isFailing() || stop.aborted) return gathering.finish();
    const given = signalOf(options);
    const either = given && new AbortController();
    const forward = { aborted: () => either!.abort((stop.aborted ? stop : given!).reason) };
    if (given) for (const signal of [given, stop]) addAbortListener(signal, forward);
    const wait = { ...options, signal: either?.signal ?? stop };
    try {
      while (gathering.add(await queue.pollManyAsync(gathering.wanted(), gathering.ms(), wait)));
    } catch (error) {
      if (!stop.aborted || error !== stop.reason) gathering.fail(error);
    }
    if (given) for (const signal of [given, stop]) removeAbortListener(signal, forward);
    return gathering.finish();
  }

  // Steps that overlap take turns, so that each batch is a run of consecutive elements.
  return asyncConsumer((stop) => {
    const begin = (): Promise<IteratorResult<E[], undefined>> => gather(stop);
    const step = previous ? previous.then(begin, begin) : begin();
    const forget = (): void => void (previous === step && (previous = undefined));
    step.then(forget, forget);
    return (previous = step);
  });
}
