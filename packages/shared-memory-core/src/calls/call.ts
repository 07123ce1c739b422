/*
 * A call that may have to wait, as a state machine that never sleeps itself. The blocking and the async forms drive
 * the same machine, so timeouts, closing, interruption and recovery behave alike in both.
 */
import { InterruptedError } from "@threadq/blocking-api";
import { Unlisted, type Engine } from "../engine/engine.js";
import type { Tray } from "../memory/tray.js";
import { End, Outcome } from "../store/store.js";
import { Side, State } from "../sync/lines.js";
import { Patience } from "../sync/locks.js";
import type { Spinner } from "../sync/spin.js";
import type { Feed } from "./feed.js";

export const enum Step {
  /** See `outcome`. */
  Finished,
  /** Step again when the bell rings, or at `wakeAt`. */
  Sleep,
  /** A lock or memory is lacking, and no bell will tell when that changes: step again soon. */
  Retry,
}

/** What the calls of one attachment have in common. */
export interface Context {
  readonly engine: Engine;
  readonly site: { readonly identity: number; requireFit(length: number): void };
}

export class Call {
  /** The result of the last attempt. */
  outcome: Outcome = Outcome.Blocked;
  /** On `performance.now()`; infinite for a call that has none. */
  readonly deadline: number;
  /** While the call sleeps: when an element that is held back falls due. */
  wakeAt = Infinity;
  private record = 0;
  /** The count of interruptions when the call began. A plain form has none, and cannot be interrupted. */
  private readonly interrupts: number | undefined;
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
    readonly tray: Tray,
    readonly end: End,
    readonly ms: number,
    private readonly max = 1,
    readonly feed?: Feed<unknown>,
  ) {
    this.deadline = ms === 0 || ms === Infinity ? Infinity : performance.now() + ms;
    this.interrupts = ms === 0 ? undefined : context.engine.interrupts();
  }

  /** Whether the shared line keeps this call's place to its end, so that later calls of the thread may go ahead. */
  holdsPlace(): boolean {
    if (this.record === 0 || !this.context.engine.matches) return false;
    return this.feed === undefined || (this.tray.count === 1 && this.feed.isSpent());
  }

  /** Goes as far as it can. A blocking call brings a spinner, and may sleep on a lock. */
  step(bell: number, spinner?: Spinner): Step {
    const { engine } = this.context;
    const patience = this.patience(spinner !== undefined);
    for (;;) {
      const over = this.ms === 0 || isPast(this.deadline);
      let gaveUp = false;
      if (this.record !== 0) {
        if (!over && !isPast(this.wakeAt) && engine.interrupts() === this.interrupts && this.isWaiting()) {
          // A match that this brings about rings the bell, so the sleep ends at once.
          return engine.heedAlarms(patience) ? Step.Sleep : Step.Retry;
        }
        const state = this.leave();
        if (this.completesWith(state)) return Step.Finished;
        gaveUp = over && state === State.Waiting;
      }
      if (this.ms !== 0 && engine.interrupts() !== this.interrupts) throw new InterruptedError();
      // Those behind it may have been served since it left. A last attempt would serve it after them, out of turn.
      if (gaveUp && engine.fair) return Step.Finished;

      const outcome = (this.outcome = this.attempt(patience));
      if (outcome === Outcome.Interrupted) continue;
      if (outcome === Outcome.Busy) return over && this.ms !== 0 ? Step.Finished : Step.Retry;
      if (outcome !== Outcome.NoMemory) this.owesLook = false;
      if (over || outcome === Outcome.Done || outcome === Outcome.Closed) return Step.Finished;
      if (outcome === Outcome.NoMemory) {
        this.passOnSignal();
        return Step.Retry;
      }

      if (!engine.fair && this.end !== End.Consumer && spinner?.wait()) continue;
      const record = engine.enlist(this.side, this.tray, this.end, bell, patience);
      if (record === Unlisted.Later) return Step.Retry;
      this.record = record;
      this.wakeAt = engine.dueIn === Infinity ? Infinity : performance.now() + engine.dueIn;
    }
  }

  /** After `Step.Retry`: when to step again. */
  retryAt(): number {
    return performance.now() + retryDelay(this.retries++);
  }

  /** Ends the call, however far it got. Returns whether it turns out to have been completed meanwhile. */
  stop(): boolean {
    const completed = this.record !== 0 && this.completesWith(this.leave());
    this.passOnSignal();
    return completed;
  }

  private isWaiting(): boolean {
    return this.context.engine.lines.stateOf(this.record) === State.Waiting;
  }

  private leave(): State {
    const { record } = this;
    this.record = 0;
    const state = this.context.engine.leave(this.side, record, this.tray);
    this.owesLook = state === State.Signalled;
    return state;
  }

  /** Makes the call done if `state`, the fate of its record, leaves nothing to do. */
  private completesWith(state: State): boolean {
    if (state !== State.Matched) return false;
    if (this.feed !== undefined && !(this.tray.count === 0 && this.feed.isSpent())) return false;
    this.outcome = Outcome.Done;
    return true;
  }

  /** Others may be asleep because this call was woken instead. It cannot count on a lock to tell them. */
  private passOnSignal(): void {
    if (this.owesLook) this.context.engine.roster.alarm();
    this.owesLook = false;
  }

  private attempt(patience: number): Outcome {
    const { tray, feed, end } = this;
    const { engine, site } = this.context;
    if (this.side === Side.Take) return engine.remove(tray, this.max, end, patience, this.interrupts);
    for (;;) {
      if (tray.count === 0 && !feed?.refill(tray, this.chunkLimit())) return Outcome.Done;
      const { count } = tray;
      const outcome = engine.insert(tray, end, patience, this.interrupts);
      if (tray.count < count) this.retries = 0;
      if (outcome === Outcome.Done) continue;
      site.requireFit(tray.words[tray.read]);
      return outcome;
    }
  }

  /** A call that will not wait encodes little more than is likely to fit. */
  private chunkLimit(): number {
    const { store } = this.context.engine;
    return this.ms === 0 ? Math.max(1, store.capacity - store.size()) : Infinity;
  }

  private patience(blocking: boolean): number {
    if (this.deadline === Infinity) return blocking ? Patience.Blocking : Patience.Returning;
    return blocking ? this.deadline : Patience.Timed;
  }
}

function isPast(time: number): boolean {
  return time !== Infinity && performance.now() >= time;
}

/** Milliseconds between the steps of a call that must retry: short at first, and then cheap to keep up. */
export function retryDelay(retries: number): number {
  return Math.min(0.125 * 2 ** retries, 32);
}
