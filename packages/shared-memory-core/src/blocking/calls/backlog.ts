/*
 * One thread's pending async calls on one side of one queue, kept in call order.
 *
 * A call is stepped only when all before it have ended or hold their places in the wait queue. `frontier` is the
 * first that does not. So in an unfair queue only the oldest call is registered, and in a fair one all are.
 */
import { clock } from "@threadq/blocking-api";
import { mayBeGuarded, runGuarded } from "../../threads/cut-short.js";
import { Outcome } from "../store/outcome.js";
import { Step } from "./call.js";
import type { PendingCall } from "./pending-call.js";

/** How soon a plain form that is held up behind another call looks again. */
const HELD_UP_MS = 8;

export class Backlog {
  private head: PendingCall | undefined = undefined;
  private tail: PendingCall | undefined = undefined;
  private frontier: PendingCall | undefined = undefined;
  /** Stepping runs the user's code (generators, getters, codecs), which may add calls or abort them. */
  private isRunning = false;
  private readonly deferred: (() => void)[] = [];

  constructor(private readonly onEnd: (pending: PendingCall, isLast: boolean) => void) {}

  /** How many of its calls have no waiter. */
  unregistered(): number {
    let count = 0;
    for (let pending = this.frontier; pending; pending = pending.next) count += +(pending.call.waiter === 0);
    return count;
  }

  add(pending: PendingCall): void {
    pending.backlog = this;
    pending.previous = this.tail;
    if (this.tail) this.tail.next = pending;
    else this.head = pending;
    this.tail = pending;
    this.frontier ??= pending;
    // An earlier frontier has its own wake-up, and its code must not run on this caller's stack, unless it was cut
    // short.
    if (this.frontier.isStarting) this.run(() => this.advance());
    pending.isStarting = false;
    if (pending.backlog) pending.arm();
  }

  /** Looks at a call that was served, aborted or is due. */
  wake(pending: PendingCall): void {
    this.run(() => {
      // The calls before it go first, and may leave it something.
      if (pending !== this.head && !pending.isAborted()) this.advance();
      if (pending.backlog === undefined) return;
      if (pending.state !== undefined || pending.isAborted()) pending.step();
      else if (pending.call.ms === 0 && this.isHeldUp()) pending.wakeBy(clock.now() + HELD_UP_MS);
      else pending.step(true);
      if (pending.backlog === undefined || pending.holdsPlace()) this.advance();
    });
  }

  /** Looks at every registered call, in a new recovery epoch. */
  wakeAll(): void {
    this.run(() => {
      for (let pending = this.head; pending && pending !== this.frontier; pending = pending.next) pending.step();
      this.advance();
    });
  }

  /** Takes out a call that has ended. It keeps its own links, so that a loop can go on from it. */
  remove(pending: PendingCall, wasServed: boolean): void {
    // Earlier calls were served earlier, and their promises settle first.
    if (wasServed) this.endServed(pending);
    const { previous, next } = pending;
    if (previous) previous.next = next;
    else this.head = next;
    if (next) next.previous = previous;
    else this.tail = previous;
    if (this.frontier === pending) this.frontier = next;
    pending.backlog = undefined;
    this.onEnd(pending, this.head === undefined);
  }

  private advance(): void {
    this.endServed(undefined);
    for (let pending = this.frontier; pending; pending = this.frontier) {
      if (pending.state === Step.Yield) return;
      if (pending.step()) continue;
      if (!pending.holdsPlace()) return;
      this.frontier = pending.next;
    }
  }

  /** Ends the calls at the head that hold their places and have been served, up to `limit`. */
  private endServed(limit: PendingCall | undefined): void {
    while (this.head && this.head !== limit && this.head !== this.frontier && this.head.step());
  }

  /** Whether the frontier is stopped by something other than the state of the queue, so that a plain form must wait. */
  private isHeldUp(): boolean {
    const outcome = this.frontier?.call.outcome;
    return outcome === Outcome.Busy || outcome === Outcome.Paused;
  }

  private run(action: () => void): void {
    this.deferred.push(action);
    if (this.isRunning && mayBeGuarded()) return;
    this.isRunning = true;
    try {
      while (this.deferred.length > 0) runGuarded(this.deferred.shift()!);
    } finally {
      this.isRunning = false;
    }
  }
}
