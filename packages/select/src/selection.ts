/*
 * One `select`, apart from its waiting.
 *
 * A selector is never handed an element. It only watches its queues, and then removes from one of them by an ordinary
 * attempt of its own. So no two queues can both deliver to it, and a timeout or an abort has removed nothing.
 */
import { checkTimeout, clock, QueueClosedError, QueueStalledError } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import {
  borrowBuffer,
  Header,
  INTERNALS,
  LAYOUT_VERSION,
  Outcome,
  returnBuffer,
  stopCutShortCall,
  type BlockingInternals,
} from "@threadq/shared-memory-core/internal";

export interface Source {
  readonly key: string;
  readonly internals: BlockingInternals<unknown>;
}

export interface Selected {
  key: string;
  value: unknown;
}

export class Selection {
  /** The queues that have not been seen closed and empty. */
  sources: Source[];
  /** Whether the last pass met a lock that kept it from a queue that may have an element. */
  isHeldUp = false;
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
    this.sources = Object.entries(queues).map(([key, queue]) => ({ key, internals: internalsOf(key, queue) }));
    if (this.sources.length === 0) throw new TypeError("select needs at least one queue, as in select({ jobs }).");
    this.fair = fair;
    const ms = timeout === undefined ? Infinity : checkTimeout(timeout);
    this.deadline = ms === Infinity ? Infinity : ms === 0 ? -Infinity : clock.now() + ms;
  }

  /** The milliseconds left to wait. */
  left(): number {
    return Number.isFinite(this.deadline) ? this.deadline - clock.now() : this.deadline;
  }

  /** Whether to give up after a pass that found nothing. With a timeout of 0 it waits for a lock, as `poll()` does. */
  isOver(): boolean {
    return this.left() <= 0 && !(this.isHeldUp && this.deadline === -Infinity);
  }

  /** Tries each queue once, and stops at the first element. */
  pass(): Selected | undefined {
    const { sources } = this;
    this.isHeldUp = false;
    stopCutShortCall();
    for (let i = 0; i < sources.length; i++) {
      // A shuffle, since starting at a random place would favour the queue after a run of empty ones.
      const other = this.fair ? i + Math.floor(Math.random() * (sources.length - i)) : i;
      [sources[i], sources[other]] = [sources[other], sources[i]];
      const { key, internals } = sources[i];
      const { engine, contents, front } = internals;
      const records = borrowBuffer();
      const outcome = engine.remove(records, 1, front, 0);
      const value = outcome === Outcome.Done ? contents.coder.unpackRemoved(records) : undefined;
      returnBuffer(records);
      if (outcome === Outcome.Done) return { key, value };
      if (outcome === Outcome.Closed) sources.splice(i--, 1);
      else if (outcome === Outcome.Busy && engine.store.estimate() > 0) {
        if (engine.locks.isStalled() && !Number.isFinite(this.deadline)) throw engine.error(QueueStalledError);
        this.isHeldUp = true;
        // A later queue must not go first.
        if (!this.fair) return undefined;
      }
    }
    if (sources.length === 0) throw new QueueClosedError("Every queue of this select is closed and empty.");
    return undefined;
  }
}

function internalsOf(key: string, queue: unknown): BlockingInternals<unknown> {
  const internals = (queue as { [INTERNALS]?: BlockingInternals<unknown> } | undefined)?.[INTERNALS];
  if (internals?.engine?.store.region.words[Header.Version] === LAYOUT_VERSION) return internals;
  throw new TypeError(
    `The ${JSON.stringify(key)} of a select must be a shared blocking queue of the same release. ` +
      "A handle must be attached first, and lock-free and Redis queues cannot be selected.",
  );
}
