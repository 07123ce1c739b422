import { InterruptedError } from "@threadq/blocking-api";
import {
  borrowBuffer,
  Header,
  INTERNALS,
  LAYOUT_VERSION,
  Outcome,
  returnBuffer,
  Side,
  Status,
  type BlockingInternals,
} from "@threadq/shared-memory-core/internal";

/** One queue of a `select`, and what the last pass learned of it. */
export class Source {
  readonly internals: BlockingInternals<unknown>;
  readonly engine: BlockingInternals<unknown>["engine"];
  /** The count of interruptions when the `select` began, unless it does not wait. */
  readonly interrupts: number | undefined;
  /** The queue's status when it was last found closed and empty. It may yet fail. */
  endedAt: number | undefined = undefined;
  /** Whether it may have an element or a failure to give. */
  mayAnswer = false;
  /** Whether `poll` could not get its lock. */
  isBusy = false;
  private status = 0;

  constructor(
    readonly key: string,
    queue: unknown,
    waits: boolean,
  ) {
    this.internals = internalsOf(key, queue);
    this.engine = this.internals.engine;
    this.interrupts = waits ? this.engine.interrupts() : undefined;
  }

  /** Sets `mayAnswer` without waiting for a lock, so that an empty queue does not hold up the others if it stalls. */
  look(): void {
    this.status = this.engine.waiters.status();
    this.mayAnswer = (this.status & Status.Failed) !== 0 || this.mayHaveElement();
  }

  /** Removes an element if the last `look` saw one, and finds out whether a closed queue has ended. */
  poll(lockMs: number): unknown {
    const { engine, status } = this;
    this.isBusy = false;
    if (status === this.endedAt || !(this.mayAnswer || status & Status.Closed)) return undefined;
    const { contents, front } = this.internals;
    const records = borrowBuffer();
    const outcome = engine.remove(records, 1, front, lockMs, this.interrupts);
    const value = outcome === Outcome.Done ? contents.coder.unpackRemoved(records) : undefined;
    returnBuffer(records);
    if (outcome === Outcome.Interrupted) throw engine.error(InterruptedError);
    if (outcome === Outcome.Closed) this.endedAt = status;
    this.isBusy = outcome === Outcome.Busy;
    return value;
  }

  refuseIfInterrupted(): void {
    const { engine, interrupts } = this;
    if (interrupts !== undefined && interrupts !== engine.interrupts()) throw engine.error(InterruptedError);
  }

  hasFailed(): boolean {
    return (this.engine.waiters.status() & Status.Failed) !== 0;
  }

  /** False only if the queue had no element at some moment of this call. */
  private mayHaveElement(): boolean {
    const { engine } = this;
    const { store, policy, waiters } = engine;
    // Putters first: a fair queue counts a putter's element before it passes over that putter.
    if ((policy.matches && waiters.cursor(Side.Put) !== 0) || store.estimate() > 0) return true;
    // The estimate misses the only element in the middle of an `offerEvicting`, and the leases of dead threads.
    if (store.capacity !== 1 && !store.expectsReturns()) return false;
    let count = 1;
    engine.tryExclusively(0, () => void (count = store.count()));
    return count > 0;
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
