/*
 * A call that may have to wait, as a state machine that never sleeps itself. The blocking and the async forms drive
 * the same machine, so timeouts, closing, interruption and recovery behave alike in both.
 */
import { clock, InterruptedError, QueueStalledError, TIME_SLICE_MS } from "@threadq/blocking-api";
import type { BatchEncoder, RecordBuffer } from "@threadq/codec/internal";
import { End } from "../../attach/end.js";
import type { Spinner } from "../../threads/spin.js";
import type { Engine } from "../engine/engine.js";
import { Outcome } from "../sync/outcome.js";
import { Side, State, type Registration } from "../sync/wait-queues.js";

export const enum Step {
  /** See `outcome`. */
  Finished,
  /** Step again when woken, or at `wakeAt`. */
  Sleep,
  /** A lock or memory is lacking, and nobody will tell when that changes: step again soon. */
  Retry,
  /** An async batch has run for a whole time slice: step again after the event loop's turn. */
  Yield,
}

/** What the calls of one attachment have in common. */
export interface Context {
  readonly engine: Engine;
  readonly attachment: { readonly identity: number; requireFit(length: number): void };
}

export class Call implements Registration {
  /** The result of the last attempt. */
  outcome: Outcome = Outcome.Blocked;
  /** On `clock.now()`; infinite for a call that has none. */
  readonly deadline: number;
  record = 0;
  status = 0;
  wakeAt = Infinity;
  /** The count of interruptions when the call began. A plain form has none, and cannot be interrupted. */
  readonly interrupts: number | undefined;
  /** Whether this call was signalled in place of others, and has not yet looked. */
  private owesLook = false;
  /** Retries since the call last made progress. */
  private retries = 0;

  /**
   * @param ms 0 for a plain form, which waits only for a lock.
   * @param max How many elements a removal may take.
   * @param feed The rest of a batch insertion.
   */
  constructor(
    readonly context: Context,
    readonly side: Side,
    readonly end: End,
    readonly ms: number,
    private readonly max = 1,
    readonly batch?: BatchEncoder<unknown>,
  ) {
    this.deadline = ms === 0 || ms === Infinity ? Infinity : clock.now() + ms;
    this.interrupts = ms === 0 ? undefined : context.engine.interrupts();
  }

  /** Whether the shared line keeps this call's place to its end, so that later calls of the thread may go ahead. */
  holdsPlace(unread: number): boolean {
    if (this.record === 0 || !this.context.engine.matches) return false;
    return this.batch === undefined || (unread === 1 && this.batch.isDrained());
  }

  /** Goes as far as it can. A blocking call brings a spinner, and may sleep on a lock. */
  step(records: RecordBuffer, spinner?: Spinner): Step {
    const { engine } = this.context;
    const blocking = spinner !== undefined;
    const yieldAt = blocking || this.batch === undefined ? Infinity : clock.now() + TIME_SLICE_MS;
    for (;;) {
      const left = this.deadline === Infinity ? Infinity : Math.max(0, this.deadline - clock.now());
      const step = this.advance(records, left, blocking ? Math.min(left, Number.MAX_VALUE) : 0, yieldAt, spinner);
      if (step !== undefined) return step;
      if (this.outcome !== Outcome.Busy) continue;
      if (left === Infinity && engine.isStalled()) throw new QueueStalledError();
      if (!blocking) return Step.Retry;
    }
  }

  /** After `Step.Retry`: when to step again. The delay is short at first, and then cheap to keep up. */
  retryAt(): number {
    return clock.now() + Math.min(0.125 * 2 ** this.retries++, 32);
  }

  /** Ends the call, however far it got. Returns whether it turns out to have been completed meanwhile. */
  stop(records: RecordBuffer): boolean {
    const completed = this.record !== 0 && this.completesWith(this.leave(records), records);
    this.passOnSignal();
    return completed;
  }

  /** One round of looking, trying and registering. Returns `undefined` to go round again. */
  private advance(
    records: RecordBuffer,
    left: number,
    lockMs: number,
    yieldAt: number,
    spinner?: Spinner,
  ): Step | undefined {
    const { engine } = this.context;
    let gaveUp = false;
    if (this.record !== 0) {
      if (left > 0 && !isPast(this.wakeAt) && engine.waiters.stateOf(this.record) === State.Waiting) {
        // A match that this brings about wakes the thread, so the sleep ends at once.
        if (engine.recover(lockMs)) return Step.Sleep;
        this.outcome = Outcome.Busy;
        return undefined;
      }
      const state = this.leave(records);
      if (this.completesWith(state, records)) return Step.Finished;
      gaveUp = left === 0 && state === State.Waiting;
    }
    if (this.ms !== 0 && engine.interrupts() !== this.interrupts) throw new InterruptedError();
    // Those behind it may have been served since it left. A last attempt would serve it after them, out of turn.
    if (gaveUp && engine.fair) return Step.Finished;

    const outcome = (this.outcome = this.attempt(records, lockMs, yieldAt));
    if (outcome === Outcome.Interrupted) return undefined;
    if (outcome === Outcome.Busy) return left === 0 ? Step.Finished : undefined;
    if (outcome === Outcome.Paused) return left === 0 ? Step.Finished : Step.Yield;
    if (outcome !== Outcome.NoMemory) this.owesLook = false;
    if (this.ms === 0 || left === 0 || outcome === Outcome.Done || outcome === Outcome.Closed) return Step.Finished;
    if (outcome === Outcome.Blocked) {
      if (!engine.fair && this.end !== End.Consumer && spinner?.wait()) return undefined;
      this.outcome = engine.register(this, records, spinner !== undefined, lockMs);
      if (this.outcome !== Outcome.NoMemory) return undefined;
    }
    this.passOnSignal();
    return Step.Retry;
  }

  private leave(records: RecordBuffer): State {
    const { record } = this;
    this.record = 0;
    const state = this.context.engine.leave(this.side, record, this.status, records);
    this.owesLook = state === State.Signalled;
    return state;
  }

  /** Makes the call done if `state`, the fate of its record, leaves nothing to do. */
  private completesWith(state: State, records: RecordBuffer): boolean {
    if (state !== State.Matched) return false;
    if (this.batch !== undefined && !(records.count === 0 && this.batch.isDrained())) return false;
    this.outcome = Outcome.Done;
    return true;
  }

  /** Others may be asleep because this call was woken instead. It cannot count on a lock to tell them. */
  private passOnSignal(): void {
    if (this.owesLook) this.context.engine.registry.advanceEpoch();
    this.owesLook = false;
  }

  private attempt(records: RecordBuffer, lockMs: number, yieldAt: number): Outcome {
    const { batch, end } = this;
    const { engine, attachment } = this.context;
    if (this.side === Side.Take) return engine.remove(records, this.max, end, lockMs, this.interrupts);
    for (;;) {
      if (records.count === 0 && !batch?.refill(records, this.chunkLimit())) return Outcome.Done;
      const { count } = records;
      const outcome = engine.insert(records, end, lockMs, this.interrupts);
      if (records.count < count) this.retries = 0;
      if (outcome !== Outcome.Done) {
        attachment.requireFit(records.words[records.read]);
        return outcome;
      }
      if (isPast(yieldAt) && !batch!.isDrained()) return Outcome.Paused;
    }
  }

  /** A call that will not wait encodes little more than is likely to fit. */
  private chunkLimit(): number {
    const { store } = this.context.engine;
    return this.ms === 0 ? Math.max(1, store.capacity - store.size()) : Infinity;
  }
}

function isPast(time: number): boolean {
  return time !== Infinity && clock.now() >= time;
}
