import { addAbortListener, removeAbortListener, type Timer } from "@threadq/blocking-api";
import type { Link } from "../connection/link.js";
import { backgroundTimer } from "../connection/timers.js";

/** How long a call may wait, and what cancels it. */
export interface Wait {
  /** On `clock.now()`. With 0 the call tries once. */
  deadline: number;
  signal: AbortSignal | undefined;
  /** A second signal: that of the iterator which makes the call. */
  stop?: AbortSignal;
  keepsAlive: boolean;
}

/** What a call tells its lane. */
export interface CallOwner {
  readonly link: Link;
  /** The call was cancelled, or its time is up. */
  review(call: Call<unknown>): void;
  settled(call: Call<unknown>): void;
}

/** A pending call. Its lane decides when it ends, since a request that is in flight may yet complete it. */
export class Call<T> {
  /** Counts up within a lane. */
  id = 0;
  list: CallList<Call<unknown>> | undefined = undefined;
  previous: this | undefined = undefined;
  next: this | undefined = undefined;
  inFlight = false;
  isExpired = false;
  cancellation: { reason: unknown } | undefined = undefined;
  private owner!: CallOwner;
  private timer: Timer | undefined = undefined;
  private resolvePromise!: (result: unknown) => void;
  private rejectPromise!: (error: unknown) => void;

  constructor(private readonly wait: Wait) {}

  /** Whether its request changes nothing, so that it can be cancelled in flight. */
  get isHarmless(): boolean {
    return false;
  }

  start(owner: CallOwner): Promise<T> {
    const { deadline, signal, stop, keepsAlive } = this.wait;
    this.owner = owner;
    const promise = new Promise<unknown>((resolve, reject) => {
      this.resolvePromise = resolve;
      this.rejectPromise = reject;
    });
    if (keepsAlive) owner.link.hold();
    if (signal) addAbortListener(signal, this);
    if (stop) addAbortListener(stop, this);
    if (deadline === 0) this.expire();
    else if (deadline !== Infinity) (this.timer = backgroundTimer(() => this.expire())).setBy(deadline);
    // Encoding the element runs the user's code, which may have aborted since the signal was checked.
    if (signal?.aborted) this.aborted();
    return promise as Promise<T>;
  }

  aborted(): void {
    const { signal, stop } = this.wait;
    this.cancel((signal?.aborted ? signal : stop!).reason);
  }

  cancel(reason: unknown): void {
    this.cancellation ??= { reason };
    this.owner.review(this);
  }

  /** Ends a call whose time is up. */
  timeOut(): void {
    this.resolve(undefined as T);
  }

  /** Ends a call with an error that had no effect on it. A batch that has done a part of its work may report that instead. */
  fail(error: unknown): void {
    this.reject(error);
  }

  /** Ends a call whose request failed. */
  lose(error: unknown): void {
    this.fail(error);
  }

  resolve(result: T): void {
    if (this.end()) this.resolvePromise(result);
  }

  reject(error: unknown): void {
    if (this.end()) this.rejectPromise(error);
  }

  /** Returns whether the call was still pending. */
  protected end(): boolean {
    if (!this.list) return false;
    const { signal, stop, keepsAlive } = this.wait;
    this.list.remove(this);
    this.timer?.clear();
    if (signal) removeAbortListener(signal, this);
    if (stop) removeAbortListener(stop, this);
    if (keepsAlive) this.owner.link.release();
    this.owner.settled(this);
    return true;
  }

  private expire(): void {
    this.isExpired = true;
    this.owner.review(this);
  }
}

/** Pending calls in call order. Any of them can leave in constant time. */
export class CallList<C extends Call<unknown>> {
  head: C | undefined = undefined;
  tail: C | undefined = undefined;

  push(call: C): void {
    call.list = this;
    call.previous = this.tail;
    if (this.tail) this.tail.next = call;
    else this.head = call;
    this.tail = call;
  }

  remove(call: C): void {
    const { previous, next } = call;
    if (previous) previous.next = next;
    else this.head = next;
    if (next) next.previous = previous;
    else this.tail = previous;
    call.list = call.previous = call.next = undefined;
  }

  toArray(): C[] {
    const calls: C[] = [];
    for (let call = this.head; call; call = call.next) calls.push(call);
    return calls;
  }
}
