/*
 * A lane turns a handle's calls of one sort into requests, one at a time. The calls that arrive while one is in flight
 * make up the next. That keeps call order, reads nothing ahead, and spreads a round trip over many calls.
 *
 * When the server answers that the calls must wait, it has noted that someone sleeps, and publishes a message when that
 * may have changed. The lane sends nothing until such a message, a new call, a due time or a heartbeat wakes it.
 * A message reaches every sleeper, and may serve only one. So a lane that keeps coming too late spaces out its answers.
 *
 * Invariants:
 * - A call ends by abort or timeout only while it is not in flight, so that it has had no effect.
 * - It times out only once the server has answered "wait" to a request that was composed after the call was made.
 * - A wake-up that comes while a request is in flight causes another, since it may be newer than the reply.
 */
import { clock } from "@threadq/blocking-api";
import type { Link } from "../connection/link.js";
import { OutcomeUnknownError } from "../connection/errors.js";
import { backgroundTimer, backoffMs } from "../connection/timers.js";
import { CallList, type Call, type CallOwner } from "./call.js";
import { Session, type Message, type Sender } from "./session.js";
import type { Reply, Target } from "./target.js";

/** Orders another operation among a lane's calls: it follows the earlier ones' first try, and holds back the later ones. */
export interface Fence {
  /** The id of the last call before it. */
  readonly after: number;
  isReached: boolean;
  reached(): void;
  /** The earlier calls have met an outage. */
  broken(error: unknown): void;
}

/** `Done` means that the next calls can be tried at once. A number is the milliseconds after which to look again, or -1. */
export type Outcome = typeof DONE | number;
export const DONE = "done";

/** The count of lost races at which the pause stops growing, at under 50 ms. */
const MOST_LOSSES = 5;

export interface LaneOwner {
  readonly target: Target;
  /** A lane has calls that wait for a message. */
  sleeping(): void;
}

export abstract class Lane<C extends Call<unknown>> implements CallOwner, Sender {
  readonly link: Link;
  readonly session: Session;
  protected readonly target: Target;
  protected readonly calls = new CallList<C>();
  /** Calls that never wait, and go with the next request whatever is ahead of them. */
  protected readonly riders = new CallList<Call<unknown>>();
  /** The id of the last call that the request being composed, or in flight, may serve. */
  protected horizon = 0;
  /** Counts the elements that replies have put or taken. */
  protected moved = 0;
  private flight: Call<unknown>[] = [];
  private lastId = 0;
  /** The server has answered "wait" for the calls up to this id. */
  private blockedUpTo = 0;
  /** As `blockedUpTo`, but also counting a wait behind a batch that needs more than one request. */
  private triedUpTo = 0;
  /** Calls that are cancelled or expired, and cannot end yet. */
  private readonly overdue = new Set<Call<unknown>>();
  private readonly fences: Fence[] = [];
  private readonly dueTimer = backgroundTimer(() => this.wake());
  private mustLook = false;
  /** Whether a message has come since the last request was composed. */
  private hasNews = false;
  /** Whether that request answers a message. */
  private isRacing = false;
  /** The messages in a row that led to no element being moved. */
  private losses = 0;
  private quietUntil = 0;
  private isRunning = false;
  private onEmpty: (() => void) | undefined = undefined;

  constructor(
    private readonly owner: LaneOwner,
    replicas = 0,
  ) {
    this.target = owner.target;
    this.link = owner.target.link;
    this.session = new Session(owner.target, replicas);
  }

  /** Picks the calls of the next request, with `board`. */
  protected abstract nextMessage(): Message | undefined;
  /** Ends the calls that the reply completes. */
  protected abstract receive(reply: Reply): Outcome;

  get isEmpty(): boolean {
    return !this.calls.head && !this.riders.head;
  }

  add<T>(call: C & Call<T>): Promise<T> {
    return this.enlist(this.calls, call);
  }

  wake(): void {
    this.mustLook = true;
    if (this.isRunning || this.isEmpty) return;
    this.isRunning = true;
    clock.nextTurn(() => void this.run());
  }

  /** Answers a message. */
  hear(): void {
    this.hasNews = !this.isEmpty;
    if (this.isRunning || this.isEmpty) return;
    if (clock.now() < this.quietUntil) this.dueTimer.setBy(this.quietUntil);
    else this.wake();
  }

  raise(listener: Pick<Fence, "reached" | "broken">): Fence {
    const fence: Fence = { ...listener, after: this.lastId, isReached: false };
    this.fences.push(fence);
    this.checkFence();
    return fence;
  }

  lift(fence: Fence): void {
    const at = this.fences.indexOf(fence);
    if (at < 0) return;
    this.fences.splice(at, 1);
    this.checkFence();
    if (this.lastId > fence.after) this.wake();
  }

  /** Cancels every call. Resolves once those in flight have ended too. */
  cancelAll(reason: unknown): Promise<void> {
    for (const call of this.calls.toArray()) call.cancel(reason);
    return this.finished();
  }

  /** Resolves once no call is pending. Only one caller may wait at a time. */
  finished(): Promise<void> {
    return new Promise((resolve) => (this.isEmpty ? resolve() : (this.onEmpty = resolve)));
  }

  /** Ends the calls with an error that a heartbeat met, unless they have a request of their own under way. */
  failSleepers(error: unknown): void {
    if (!this.isRunning) this.loseAll(error);
  }

  review(call: Call<unknown>): void {
    if (!call.list) return;
    if (call.cancellation && (!call.inFlight || call.isHarmless)) call.fail(call.cancellation.reason);
    else if (!call.inFlight && call.id <= this.blockedUpTo) call.timeOut();
    else this.overdue.add(call);
  }

  settled(call: Call<unknown>): void {
    if (this.overdue.size > 0) this.overdue.delete(call);
    if (this.fences.length > 0) this.checkFence();
    if (!this.isEmpty) return;
    this.dueTimer.clear();
    this.onEmpty?.();
  }

  compose(): Message | undefined {
    this.isRacing = this.hasNews;
    this.mustLook = this.hasNews = false;
    this.horizon = this.fences[0]?.after ?? this.lastId;
    const message = this.nextMessage();
    if (!message) this.land();
    return message;
  }

  withdraw(): void {
    this.mustLook = true;
    this.land();
  }

  isWanted(): boolean {
    return !this.isEmpty;
  }

  protected enlist<T>(list: CallList<Call<unknown>>, call: Call<T>): Promise<T> {
    call.id = ++this.lastId;
    list.push(call);
    this.wake();
    return call.start(this);
  }

  protected board(call: Call<unknown>): void {
    call.inFlight = true;
    this.flight.push(call);
  }

  /** Ends the calls that the last reply answers for. */
  protected endAll(end: (call: C) => void): void {
    for (let call; (call = this.calls.head) && call.id <= this.horizon;) end(call);
  }

  private async run(): Promise<void> {
    try {
      const reply = await this.session.exchange(this);
      if (reply) this.handle(reply);
    } catch (error) {
      this.loseAll(error);
    }
    this.land();
    this.isRunning = false;
    // A turn later, so that the callers who were just served have made their next calls.
    if (this.mustLook) this.wake();
    else if (this.hasNews) this.hear();
  }

  private handle(reply: Reply): void {
    const first = this.calls.head;
    const { moved } = this;
    const outcome = this.receive(reply);
    this.pace(outcome === DONE || this.moved !== moved);
    if (outcome === DONE) {
      this.mustLook = true;
      if (first?.list && first.inFlight) this.triedUpTo = this.horizon;
    } else {
      this.blockedUpTo = this.triedUpTo = this.horizon;
      this.land();
      if (this.calls.head) {
        if (outcome >= 0) this.dueTimer.setBy(clock.now() + outcome);
        this.owner.sleeping();
      }
    }
    this.checkFence();
  }

  private pace(hasMoved: boolean): void {
    if (hasMoved) this.losses = this.quietUntil = 0;
    else if (this.isRacing) this.quietUntil = clock.now() + backoffMs(Math.min(++this.losses, MOST_LOSSES));
  }

  /** Marks the end of a flight. */
  private land(): void {
    for (const call of this.flight) call.inFlight = false;
    this.flight = [];
    for (const call of this.overdue) this.review(call);
  }

  /** All end, and not only those in flight: a later insertion must not pass a lost one, nor each wait out the outage. */
  private loseAll(error: unknown): void {
    if (error instanceof OutcomeUnknownError) for (const fence of [...this.fences]) fence.broken(error);
    for (const call of [...this.riders.toArray(), ...this.calls.toArray()]) call.lose(error);
  }

  private checkFence(): void {
    const fence = this.fences[0];
    if (!fence || fence.isReached || (this.riders.head && this.riders.head.id <= fence.after)) return;
    let last = this.calls.head && this.calls.head.id <= fence.after ? this.calls.tail : undefined;
    while (last && last.id > fence.after) last = last.previous;
    if (last && last.id > this.triedUpTo) return;
    fence.isReached = true;
    fence.reached();
  }
}
