/*
 * A call that may have to wait, as a state machine that never parks. The blocking and the async forms drive the same
 * machine, so timeouts, closing, interruption and recovery behave alike in both.
 *
 * A call is made only after a first attempt has failed, or for a batch. Each round of it leaves the wait queue if it
 * has been served or is due, attempts the operation, and failing that spins and then registers.
 */
import { clock, InterruptedError, QueueStalledError, TIME_SLICE_MS } from "@threadq/blocking-api";
import type { BatchEncoder, RecordBuffer } from "@threadq/codec/internal";
import { End } from "../../attach/end.js";
import { Backoff } from "../../threads/backoff.js";
import type { Engine, Registration } from "../engine/engine.js";
import { Outcome } from "../store/outcome.js";
import type { Spinner } from "../sync/spinner.js";
import { Side, State } from "../sync/wait-queues.js";

export const enum Step {
  /** See `outcome`. */
  Finished,
  /** Step again when woken, or at `wakeAt`. */
  Park,
  /** A lock or memory is lacking, and nobody will tell when that changes: step again at `retryAt()`. */
  Retry,
  /** An async batch has run for a whole time slice: step again after the event loop's turn. */
  Yield,
}

export class Call implements Registration {
  /** The result of the last attempt. */
  outcome: Outcome = Outcome.Blocked;
  /** On `clock.now()`; infinite for a call that has none. */
  readonly deadline: number;
  readonly interrupts: number | undefined;
  readonly watches: boolean = false;
  waiter = 0;
  status = 0;
  wakeAt = Infinity;
  /** Whether this call was signalled in place of others, and has not yet made its attempt. */
  private holdsSignal = false;
  /** Since the call last made progress. */
  private retries: Backoff | undefined = undefined;

  /**
   * @param ms 0 for a plain form, which waits only for a lock.
   * @param max How many elements a removal may take.
   * @param batch The rest of a batch insertion.
   */
  constructor(
    readonly engine: Engine,
    readonly side: Side,
    readonly end: End,
    readonly ms: number,
    private readonly max = 1,
    readonly batch?: BatchEncoder<unknown>,
  ) {
    this.deadline = ms === 0 || ms === Infinity ? Infinity : clock.now() + ms;
    this.interrupts = ms === 0 ? undefined : engine.interrupts();
  }

  /** Whether the wait queue keeps this call's place to its end, so that later calls of the thread may go ahead. */
  holdsPlace(unread: number): boolean {
    if (this.waiter === 0 || !this.engine.policy.matches) return false;
    return this.batch === undefined || (unread === 1 && this.batch.isDrained());
  }

  /** Goes as far as it can. A blocking call brings a spinner, and may sleep on a lock. */
  step(records: RecordBuffer, spinner?: Pick<Spinner, "wait">): Step {
    const yieldAt = spinner || this.batch === undefined ? Infinity : clock.now() + TIME_SLICE_MS;
    for (;;) {
      const left = this.deadline === Infinity ? Infinity : Math.max(0, this.deadline - clock.now());
      const step = this.round(records, left, yieldAt, spinner);
      if (step !== undefined) return step;
      if (this.outcome !== Outcome.Busy) continue;
      if (left === Infinity && this.engine.locks.isStalled()) throw this.engine.error(QueueStalledError);
      if (!spinner || this.watches) return Step.Retry;
    }
  }

  retryAt(): number {
    return clock.now() + (this.retries ??= retryBackoff()).fail();
  }

  /** Ends the call, however far it got. Returns whether it turns out to have been completed meanwhile. */
  stop(records: RecordBuffer): boolean {
    const completed = this.waiter !== 0 && this.completesWith(this.leave(records), records);
    this.passOnSignal();
    return completed;
  }

  /** Returns `undefined` to go round again. `left` is the time to the deadline. */
  private round(
    records: RecordBuffer,
    left: number,
    yieldAt: number,
    spinner?: Pick<Spinner, "wait">,
  ): Step | undefined {
    const { engine } = this;
    const { fair } = engine.policy;
    // A finite time, so that the call comes back here between sleeps on a lock. A watcher has other queues to look at.
    const lockMs = spinner && !this.watches ? Math.min(left, Number.MAX_VALUE) : 0;
    let gaveUp = false;
    if (this.waiter !== 0) {
      if (left > 0 && !isPast(this.wakeAt) && engine.waiters.stateOf(this.waiter) === State.Waiting) {
        // A match that this brings about wakes the thread, so the park ends at once.
        if (engine.recover(lockMs)) return Step.Park;
        this.outcome = Outcome.Busy;
        return undefined;
      }
      const state = this.leave(records);
      if (this.completesWith(state, records)) return Step.Finished;
      gaveUp = left === 0 && state === State.Withdrawn;
    }
    if (this.ms !== 0 && engine.interrupts() !== this.interrupts) throw engine.error(InterruptedError);
    // Those behind it may have been served since it left. A last attempt would serve it after them, out of turn.
    if (gaveUp && fair) return Step.Finished;

    const outcome = (this.outcome = this.attempt(records, lockMs, yieldAt));
    if (outcome === Outcome.Interrupted) return undefined;
    if (outcome === Outcome.Busy) return left === 0 ? Step.Finished : undefined;
    if (outcome === Outcome.Paused) return left === 0 ? Step.Finished : Step.Yield;
    if (outcome !== Outcome.NoMemory) this.holdsSignal = false;
    if (this.ms === 0 || left === 0 || outcome === Outcome.Done || outcome === Outcome.Closed) return Step.Finished;
    if (outcome === Outcome.Blocked) {
      if (!fair && this.end !== End.Consumer && spinner?.wait()) return undefined;
      this.outcome = engine.register(this, records, spinner !== undefined, lockMs);
      if (this.outcome !== Outcome.NoMemory) return undefined;
    }
    this.passOnSignal();
    return Step.Retry;
  }

  protected attempt(records: RecordBuffer, lockMs: number, yieldAt: number): Outcome {
    const { engine, batch, end } = this;
    if (this.side === Side.Take) return engine.remove(records, this.max, end, lockMs, this.interrupts);
    // A call that will not wait encodes little more than is likely to fit.
    const limit = (): number => (this.ms === 0 ? Math.max(1, engine.policy.estimate(Side.Put)) : Infinity);
    while (records.count > 0 || batch?.refill(records, limit())) {
      const { count } = records;
      const outcome = engine.insert(records, end, lockMs, this.interrupts);
      if (records.count < count) this.retries = undefined;
      if (outcome !== Outcome.Done) {
        engine.store.memory.requireFit(records.words[records.read]);
        return outcome;
      }
      if (isPast(yieldAt) && !batch!.isDrained()) return Outcome.Paused;
    }
    return Outcome.Done;
  }

  private leave(records: RecordBuffer): State {
    const state = this.engine.leave(this, records);
    this.holdsSignal = state === State.Signalled && !this.watches;
    return state;
  }

  /** Makes the call done if `state`, the fate of its waiter, leaves nothing to do. */
  private completesWith(state: State, records: RecordBuffer): boolean {
    if (state !== State.Matched) return false;
    if (this.batch !== undefined && !(records.count === 0 && this.batch.isDrained())) return false;
    this.outcome = Outcome.Done;
    return true;
  }

  /** Others may be parked because this call was woken instead. It cannot count on a lock to tell them. */
  private passOnSignal(): void {
    if (this.holdsSignal) this.engine.registry.advanceEpoch();
    this.holdsSignal = false;
  }
}

/** The milliseconds between tries for a lock or memory: short at first, and then cheap to keep up. */
export function retryBackoff(): Backoff {
  return new Backoff(0.125, 32);
}

function isPast(time: number): boolean {
  return time !== Infinity && clock.now() >= time;
}
