/*
 * One thread's pending async calls on one side of one queue, kept in call order.
 *
 * A call is stepped only when all before it have finished or hold their places in the shared line. `frontier` is
 * the first that does not. So in an unfair queue only the oldest call has a record, and in a fair one all do.
 */
import { Outcome } from "../store/store.js";
import type { Roster } from "../threads/roster.js";
import { onAbort } from "./abort.js";
import { Step, type Call } from "./call.js";
import { Timer } from "./timer.js";

/** A call, and what becomes of its promise. */
export interface Request {
  readonly call: Call;
  readonly signals: readonly AbortSignal[];
  finish(): void;
  fail(error: unknown): void;
}

interface Entry {
  readonly request: Request;
  readonly cleanUps: (() => void)[];
  previous: Entry | undefined;
  next: Entry | undefined;
  pending: boolean;
}

export class Backlog {
  /** When the backlog must advance even if no bell rings. */
  wakeAt = Infinity;
  private head: Entry | undefined = undefined;
  private tail: Entry | undefined = undefined;
  private frontier: Entry | undefined = undefined;
  private alarms: number;
  /** Stepping runs user code (generators, getters, codecs), which may add calls or abort them. */
  private advancing = false;
  private readonly deferred: (() => void)[] = [];

  /** @param changed Called after a timeout or an abort, which may have let other calls go ahead. */
  constructor(
    private readonly roster: Roster,
    private readonly changed: () => void,
  ) {
    this.alarms = roster.alarms();
  }

  isEmpty(): boolean {
    return this.head === undefined;
  }

  add(request: Request): void {
    const entry: Entry = { request, cleanUps: [], previous: this.tail, next: undefined, pending: true };
    if (this.tail) this.tail.next = entry;
    else this.head = entry;
    this.tail = entry;
    this.frontier ??= entry;
    this.advance();
    if (!entry.pending) return;

    for (const signal of request.signals) {
      entry.cleanUps.push(onAbort(signal, () => this.intervene(() => this.abort(entry, signal.reason))));
    }
    // The call's own generator or getter may have aborted it before the listeners were in place.
    if (request.signals.some((signal) => signal.aborted)) return this.intervene(() => this.step(entry));
    const { ms, deadline } = request.call;
    if (ms === Infinity) return;
    const timer = new Timer(() => {
      // The calls before this one go first, and may leave it something.
      this.advance();
      this.intervene(() => this.expire(entry, timer));
    });
    entry.cleanUps.push(() => timer.clear());
    timer.setBy(ms === 0 ? 0 : deadline);
  }

  /** Steps the calls that may have something to do. */
  advance(): void {
    this.exclusively(() => {
      this.wakeAt = Infinity;
      // Matches come in order, except those that an alarm announces.
      const alarms = this.roster.alarms();
      if (alarms !== this.alarms) {
        this.alarms = alarms;
        for (let entry = this.head; entry && entry !== this.frontier; entry = entry.next) this.step(entry);
      }
      this.settleUpTo(this.frontier);
      for (let entry = this.frontier; entry; entry = this.frontier) {
        if (this.step(entry)) continue;
        if (!entry.request.call.holdsPlace()) break;
        this.frontier = entry.next;
      }
    });
  }

  private exclusively(action: () => void): void {
    this.deferred.push(action);
    if (this.advancing) return;
    this.advancing = true;
    try {
      while (this.deferred.length > 0) this.deferred.shift()!();
    } finally {
      this.advancing = false;
    }
  }

  private intervene(action: () => void): void {
    this.exclusively(action);
    this.advance();
    this.changed();
  }

  private settleUpTo(limit: Entry | undefined): void {
    while (this.head && this.head !== limit && this.head !== this.frontier && this.step(this.head));
  }

  /** Returns whether the call is over. */
  private step(entry: Entry): boolean {
    const { call, signals } = entry.request;
    // Its listener may not have had its turn yet.
    const aborted = signals.find((signal) => signal.aborted);
    if (aborted) return this.abort(entry, aborted.reason);
    let step: Step;
    try {
      step = call.step(this.roster.asyncBell);
    } catch (error) {
      return this.abort(entry, error);
    }
    if (step === Step.Finished) return this.finish(entry);
    const wakeAt = step === Step.Sleep ? call.wakeAt : call.retryAt();
    this.wakeAt = Math.min(this.wakeAt, wakeAt);
    return false;
  }

  private expire(entry: Entry, timer: Timer): void {
    if (!entry.pending) return;
    const { call } = entry.request;
    if (entry === this.frontier && this.step(entry)) return;
    // A plain form waits for a lock, and so behind a call that does.
    if (call.ms === 0 && this.frontier?.request.call.outcome === Outcome.Busy) timer.setBy(performance.now() + 8);
    else this.finish(entry);
  }

  private abort(entry: Entry, reason: unknown): true {
    if (!entry.pending) return true;
    if (entry.request.call.stop()) return this.finish(entry);
    this.remove(entry);
    entry.request.fail(reason);
    return true;
  }

  private finish(entry: Entry): true {
    const { call } = entry.request;
    call.stop();
    // Earlier calls were served earlier, and their promises settle first.
    if (call.outcome === Outcome.Done) this.settleUpTo(entry);
    this.remove(entry);
    entry.request.finish();
    return true;
  }

  /** The entry keeps its own links, so that a loop can go on from it. */
  private remove(entry: Entry): void {
    const { previous, next } = entry;
    if (previous) previous.next = next;
    else this.head = next;
    if (next) next.previous = previous;
    else this.tail = previous;
    if (this.frontier === entry) this.frontier = next;
    entry.pending = false;
    for (const cleanUp of entry.cleanUps) cleanUp();
  }
}
