import {
  addAbortListener,
  captureAsyncContext,
  clock,
  removeAbortListener,
  Timer,
  TimeSlice,
} from "@threadq/blocking-api";
import { borrowBuffer, returnBuffer, type RecordBuffer, type SavedRecords } from "@threadq/codec/internal";
import { Outcome } from "../store/outcome.js";
import { Step, type Call } from "./call.js";
import type { Result } from "./results.js";

/** What a pending call needs of its backlog. */
interface CallOwner {
  wake(pending: PendingCall): void;
  remove(pending: PendingCall, wasServed: boolean): void;
}

/** An async call that could not finish at once: its promise, and everything that can wake it. */
export class PendingCall {
  /** These three belong to the backlog, which is `undefined` once the call has ended. */
  backlog: CallOwner | undefined = undefined;
  previous: PendingCall | undefined = undefined;
  next: PendingCall | undefined = undefined;
  /** What the last step returned, or `undefined` before the first. */
  state: Step | undefined = undefined;
  /** Whether the method that made this call has yet to return its promise. */
  isStarting = true;
  private isStepping = false;
  private readonly context = captureAsyncContext();
  /** Between steps a call keeps its encoded elements, and no scratch space. */
  private saved: SavedRecords | undefined;
  private timer: Timer | undefined = undefined;
  private isListening = false;

  constructor(
    readonly call: Call,
    records: RecordBuffer,
    private readonly signals: readonly AbortSignal[],
    /** Whether the process stays alive for it. */
    readonly ref: boolean,
    private readonly result: Result<unknown>,
    private readonly resolve: (value: never) => void,
    private readonly reject: (error: unknown) => void,
  ) {
    this.saved = records.save();
  }

  /** Starts its timeout, and listens to its signals. */
  arm(): void {
    // The call's own generator or getter may have aborted it already.
    if (this.isAborted()) return this.aborted();
    for (const signal of this.signals) addAbortListener(signal, this);
    if (this.state === undefined) this.wakeBy(this.call.ms === 0 ? 0 : this.call.deadline);
  }

  aborted(): void {
    this.backlog?.wake(this);
  }

  isAborted(): boolean {
    return this.signals.some(isAborted);
  }

  holdsPlace(): boolean {
    return this.call.holdsPlace(this.saved?.count ?? 0);
  }

  /** Takes the call as far as it goes, or with `givesUp` only ends it. Returns whether it has ended. */
  step(givesUp = false): boolean {
    const action = givesUp ? this.giveUp : this.proceed;
    // The context is the caller's already. Node aborts the process if a `vm` timeout unwinds an async scope.
    return this.isStarting ? action.call(this) : this.context.runInAsyncScope(action, this);
  }

  /** Has the backlog look at this call again at `time`, if not sooner. */
  wakeBy(time: number): void {
    if (time !== Infinity) (this.timer ??= new Timer(() => this.backlog?.wake(this), false)).setBy(time);
  }

  private proceed(): boolean {
    // A step that never ended was cut short, and so was its caller, who has no promise.
    if (this.isAborted() || this.isStepping) return this.giveUp();
    const records = borrowBuffer(this.saved);
    try {
      this.isStepping = true;
      this.state = this.call.step(records);
      this.isStepping = false;
    } catch (error) {
      return this.end(records, { error });
    }
    if (this.state === Step.Finished) return this.end(records, undefined);
    this.saved = records.save();
    this.awaitChange();
    return false;
  }

  private giveUp(): true {
    const aborted = this.signals.find(isAborted);
    return this.end(borrowBuffer(this.saved), aborted && { error: aborted.reason });
  }

  private awaitChange(): void {
    const { call, state } = this;
    const polls = state === Step.Retry || (state === Step.Park && typeof Atomics.waitAsync !== "function");
    this.wakeBy(Math.min(call.deadline, polls ? call.retryAt() : state === Step.Park ? call.wakeAt : Infinity));
    // A wait on a waiter that the call has since left ends at once, and leads back here.
    if (polls || this.isListening) return;
    const wake = (): void => {
      this.isListening = false;
      this.backlog?.wake(this);
    };
    if (state === Step.Yield) clock.nextTurn(wake);
    else void call.engine.waiters.nextChange(call.waiter, call.status).then(wake);
    this.isListening = true;
  }

  private end(records: RecordBuffer, failure: { error: unknown } | undefined): true {
    const { call } = this;
    // A match is final, even if an abort came first.
    const completed = call.stop(records);
    this.backlog!.remove(this, call.outcome === Outcome.Done);
    this.timer?.clear();
    for (const signal of this.signals) removeAbortListener(signal, this);
    const slice = TimeSlice.get();
    try {
      slice.settle(this.resolve, this.result(call, records, completed ? undefined : failure) as never);
    } catch (error) {
      slice.settle(this.reject, error);
    }
    if (call.outcome !== Outcome.Done) call.batch?.abandon();
    returnBuffer(records);
    return true;
  }
}

function isAborted(signal: AbortSignal): boolean {
  return signal.aborted;
}
