/*
 * Feeds a source to the pool through a window.
 *
 * Reading goes on beside the consumer, so that a source which is slow to give its next input holds back no output.
 */
import { addAbortListener, removeAbortListener, signalOf } from "@threadq/blocking-api";
import type { RunOptions } from "../shared/types.js";
import type { Task } from "./ledger.js";
import type { Scheduler } from "./scheduler.js";

export type Source = Iterable<unknown> | AsyncIterable<unknown>;

interface Settings extends RunOptions {
  window: number;
  ordered: boolean;
}

interface Outcome {
  isOutput: boolean;
  value: unknown;
}

export async function* mapThrough(scheduler: Scheduler, source: Source, settings: Settings): AsyncGenerator<unknown> {
  const signal = signalOf(settings);
  const mapping = new Mapping(scheduler, source, { ...settings, signal });
  if (signal) addAbortListener(signal, mapping);
  let hasThrown = false;
  try {
    for (;;) {
      if (signal?.aborted) throw signal.reason;
      mapping.fill();
      const outcome = mapping.peek();
      if (outcome) {
        if (!outcome.isOutput) throw outcome.value;
        yield outcome.value;
        mapping.advance();
      } else if (mapping.isDone()) return;
      else if (!signal?.aborted) await mapping.change();
    }
  } catch (error) {
    hasThrown = true;
    throw error;
  } finally {
    if (signal) removeAbortListener(signal, mapping);
    // As in `for…of`, the first error wins over one from closing the source.
    await mapping.close().catch((error) => (hasThrown ? undefined : Promise.reject(error)));
  }
}

class Mapping {
  private readonly iterator: Iterator<unknown> | AsyncIterator<unknown>;
  private readonly isAsync: boolean;
  /** By the position of the input. */
  private readonly tasks = new Map<number, Task>();
  /** By the position in which the consumer gets it. */
  private readonly outcomes = new Map<number, Outcome>();
  private read = 0;
  private arrived = 0;
  private consumed = 0;
  /** Inputs from this position on are not wanted, after an error or the consumer's leaving. */
  private limit = Infinity;
  private isReading = false;
  private isExhausted = false;
  private wake: (() => void) | undefined = undefined;

  constructor(
    private readonly scheduler: Scheduler,
    source: Source,
    private readonly settings: Settings,
  ) {
    const open = (source as AsyncIterable<unknown>)[Symbol.asyncIterator];
    this.isAsync = open !== undefined;
    this.iterator = open ? open.call(source) : (source as Iterable<unknown>)[Symbol.iterator]();
  }

  /** Reads as far as the window allows. */
  fill(): void {
    const { window } = this.settings;
    while (!this.isReading && !this.isExhausted && this.limit === Infinity && this.read - this.consumed < window) {
      try {
        const step = this.iterator.next();
        if (this.isAsync) void this.awaitStep(step);
        else this.accept(step as IteratorResult<unknown>);
      } catch (error) {
        this.failSource(error);
      }
    }
  }

  peek(): Outcome | undefined {
    return this.outcomes.get(this.consumed);
  }

  advance(): void {
    this.outcomes.delete(this.consumed++);
  }

  isDone(): boolean {
    return this.isExhausted && this.consumed === this.read;
  }

  change(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve));
  }

  aborted(): void {
    this.cancelFrom(0);
    this.notify();
  }

  async close(): Promise<void> {
    this.cancelFrom(0);
    if (this.isExhausted) return;
    const closed = Promise.resolve(this.iterator.return?.());
    // A generator returns only after the read that is under way, which may never end.
    if (this.isReading) closed.catch(() => {});
    else await closed;
  }

  private async awaitStep(pending: IteratorResult<unknown> | Promise<IteratorResult<unknown>>): Promise<void> {
    this.isReading = true;
    try {
      this.accept(await pending);
    } catch (error) {
      this.failSource(error);
    }
    this.isReading = false;
    if (this.isExhausted) this.notify();
    else this.fill();
  }

  private accept({ done, value }: IteratorResult<unknown>): void {
    if (done) this.isExhausted = true;
    if (done || this.limit !== Infinity) return;
    const position = this.read++;
    const resolve = (output: unknown): void => this.record(position, true, output);
    const reject = (error: unknown): void => this.record(position, false, error);
    try {
      const task = this.scheduler.submit(value, this.settings, resolve, reject);
      if (!task.isSettled) this.tasks.set(position, task);
    } catch (error) {
      reject(error);
    }
  }

  private failSource(error: unknown): void {
    this.isExhausted = true;
    this.record(this.read++, false, error);
  }

  private record(position: number, isOutput: boolean, value: unknown): void {
    this.tasks.delete(position);
    if (position >= this.limit) return;
    const { ordered } = this.settings;
    this.outcomes.set(ordered ? position : this.arrived++, { isOutput, value });
    if (!isOutput) this.cancelFrom(ordered ? position : 0);
    this.notify();
  }

  private cancelFrom(limit: number): void {
    this.limit = Math.min(this.limit, limit);
    // The latest first, or a worker whose task stops would begin the next before that is cancelled.
    for (const [position, task] of [...this.tasks].reverse()) {
      if (position >= limit) this.scheduler.abort(task, undefined);
    }
  }

  private notify(): void {
    this.wake?.();
    this.wake = undefined;
  }
}
