/*
 * One `select`, apart from its waiting.
 *
 * A selector is never handed an element. It only watches its queues, and then removes from one of them by an ordinary
 * attempt of its own. So no two queues can both deliver to it, and a timeout or an abort has removed nothing.
 */
import { checkTimeout, clock, QueueClosedError, QueueStalledError } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import { Backoff, INTERNALS, stopCutShortCall } from "@threadq/shared-memory-core/internal";
import { Source } from "./source.js";

interface Selected {
  key: string;
  value: unknown;
}

export class Selection {
  readonly sources: Source[];
  /** Set while the last pass met a busy lock: the milliseconds between passes, since no release is announced to it. */
  private retries: Backoff | undefined = undefined;
  private readonly fair: boolean;
  private readonly deadline: number;

  constructor(queues: object, options: { timeout?: number | undefined; fair?: boolean | undefined } = {}) {
    if (typeof queues !== "object" || queues === null || INTERNALS in queues) {
      const given = INTERNALS in Object(queues) ? "a queue" : describeValue(queues);
      throw new TypeError(`select takes an object of queues, such as { control, jobs }, not ${given}.`);
    }
    if (typeof options !== "object" || options === null) {
      throw new TypeError(`The options must be an object such as { timeout }, not ${describeValue(options)}.`);
    }
    const { timeout, fair = false } = options;
    if (typeof fair !== "boolean") throw new TypeError(`fair must be true or false, not ${describeValue(fair)}.`);
    const ms = timeout === undefined ? Infinity : checkTimeout(timeout);
    this.sources = Object.entries(queues).map(([key, queue]) => new Source(key, queue, ms !== 0));
    if (this.sources.length === 0) throw new TypeError("select needs at least one queue, as in select({ jobs }).");
    this.fair = fair;
    this.deadline = ms === Infinity ? Infinity : ms === 0 ? -Infinity : clock.now() + ms;
  }

  /** The milliseconds left to wait. */
  left(): number {
    return Number.isFinite(this.deadline) ? this.deadline - clock.now() : this.deadline;
  }

  /** When to repeat a pass that met a busy lock, in milliseconds. `undefined` after any other. */
  retryIn(): number | undefined {
    const ms = this.retries?.fail();
    return ms === undefined || this.deadline === -Infinity ? ms : Math.min(ms, this.left());
  }

  /** Whether to give up after a pass that found nothing. With a timeout of 0 it waits for a lock, as `poll()` does. */
  isOver(): boolean {
    return this.left() <= 0 && !(this.retries && this.deadline === -Infinity);
  }

  /** Tries each queue once, and stops at the first element. `lockMs` is how long it may sleep for each lock. */
  pass(lockMs: number): Selected | undefined {
    const { sources } = this;
    stopCutShortCall();
    if (this.fair) shuffle(sources);
    // Last to first, so that an element is not chosen over one that an earlier queue got before it.
    for (let i = sources.length - 1; i >= 0; i--) sources[i].look();
    for (const source of sources) source.refuseIfInterrupted();

    const busy: Source[] = [];
    for (const source of sources) {
      const value = source.poll(lockMs);
      if (value !== undefined) return { key: source.key, value };
      if (!source.isBusy) continue;
      busy.push(source);
      if (!this.fair && source.mayAnswer) break;
    }
    const stalled = !Number.isFinite(this.deadline) && busy.find(({ engine }) => engine.locks.isStalled());
    if (stalled) throw stalled.engine.error(QueueStalledError);
    if (sources.every(({ endedAt }) => endedAt !== undefined)) {
      const failed = sources.find((source) => source.hasFailed());
      throw failed?.engine.closedError() ?? new QueueClosedError("Every queue of this select is closed and empty.");
    }
    this.retries = busy.length === 0 ? undefined : (this.retries ?? new Backoff(0.125, 8));
    return undefined;
  }
}

/** Starting at a random place instead would favour the queue after a run of empty ones. */
function shuffle(sources: Source[]): void {
  for (let i = sources.length - 1; i > 0; i--) {
    const other = Math.floor(Math.random() * (i + 1));
    [sources[i], sources[other]] = [sources[other], sources[i]];
  }
}
