/*
 * A sequentially consistent machine with a virtual clock, which runs one thread at a time.
 *
 * Left alone, a thread runs until it must wait, and then the lowest-numbered runnable one takes over. At each point
 * where something else could happen, the machine offers the alternatives to a chooser.
 */
import type { Trace } from "../history.js";
import { addressOf, Memory, type View } from "./memory.js";
import { RaceDetector, type Access, type ReadRace } from "./races.js";
import { State, Thread } from "./thread.js";

/** An action is one of these plus a thread's number. `Pass` chooses who follows a thread that cannot go on. */
export const Action = { Pass: 0, Preempt: 8, Tick: 16, Kill: 24, Kind: 24, Thread: 7 };

/** The clock moves to the next multiple of this in a tick. Scenarios use delays and timeouts of odd halves of it. */
export const TICK_MS = 1000;
/** A wait this short is a pause in a retry loop, and ends without a tick. */
const PAUSE_MS = TICK_MS / 5;
/** The most that a waiter counts towards a stall between two looks. */
const CREEP_MS = 100;
/**
 * Rounds of pauses that may end, with no call beginning or ending and no death reported, before the machine counts as
 * at rest.
 */
const PAUSES_BEFORE_REST = 3;
/** Repeated reads after which a thread is set aside until memory changes. */
const SPIN_LIMIT = 20_000;
const STEP_LIMIT = 300_000;

/** A fault of the code under test that needs no specification to be seen. */
export class Violation extends Error {}

/** The innermost functions of transformed code that are running. */
function origin(): string {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 30;
  const { stack = "" } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  const names = Array.from(stack.matchAll(/at (\S+) .*\.transformed:/g), ([, name]) => name);
  return names.slice(0, 3).join(" < ");
}

export interface Chooser {
  /** How many more threads may die. */
  readonly kills: number;
  /** Returns one of the actions, or -1 for none. */
  choose(actions: number[]): number;
}

/** One access to shared memory. */
export interface Step {
  thread: Thread;
  name: string;
  address: number;
  args?: unknown[];
  result?: unknown;
}

export type WaitOutcome = "ok" | "timed-out";

/** A wait on an address, or a timer, whose address is -1. */
export interface Wait {
  thread: Thread;
  address: number;
  deadline: number;
  pause: boolean;
  end: (outcome: WaitOutcome) => void;
}

interface Settings {
  /** Whether threads can be preempted at plain accesses too. */
  fine?: boolean;
  /** Whether the clock can tick while threads run. */
  timed?: boolean;
  onTime?: (clock: number) => void;
  /** Hears each reading of the clock that threads share. */
  onReading?: (thread: Thread, clock: number) => void;
  onKill?: (thread: Thread, asleep: boolean) => void;
}

export class Machine {
  readonly memory = new Memory();
  /** Thread 0 is the parent of the others, and never dies. */
  readonly threads = [0, 1, 2, 3].map((number) => new Thread(number));
  current = this.threads[0];
  /** The depth of calls that cannot be suspended. */
  unbroken = 0;
  settings: Settings = {};
  /** Picks among alternatives. Without one, there are no points. */
  chooser: Chooser | undefined;
  /** Receives every step. */
  trace: Trace | undefined;
  races: RaceDetector | undefined;
  /** The address of the data race that ended the run. */
  racedAt: number | undefined;
  clock = 0;
  /** Time that passed while threads could run, and by which their relative timeouts may therefore be late. */
  slippage = 0;
  private steps = 0;
  private pauses = 0;
  private spinners = false;
  private violation: Violation | undefined;
  /** In order of arrival. */
  private waits: Wait[] = [];
  /** Times read since the last change, by address. */
  readonly #reads = new Map<number, number>();
  #repeats = 0;
  #creepsUntil = 0;
  #owesTime = false;
  #chosen = -1;

  reset(settings: Settings): void {
    this.settings = settings;
    this.chooser = this.trace = this.violation = this.races = this.racedAt = undefined;
    this.clock = this.slippage = this.steps = this.pauses = this.unbroken = this.#creepsUntil = 0;
    this.waits = [];
    this.#owesTime = false;
    this.current = this.threads[0];
    this.#chosen = -1;
    for (const thread of this.threads) thread.reset();
    this.#changed();
  }

  /** From now on a data race ends the run. */
  detectRaces(isExcused: (race: ReadRace) => boolean): void {
    this.races = new RaceDetector(this.threads.length, isExcused, (message, address) => {
      this.racedAt ??= address;
      this.#fail(message);
    });
  }

  /** Runs until nothing can move and `atRest()` returns false. */
  run(atRest: () => boolean): void {
    for (;;) {
      const thread = this.#next();
      if (thread) {
        this.current = thread;
        if (thread.owed) this.#complete(thread.owed);
        if (thread.coroutine!.next().done) thread.state = State.Ended;
        if (this.violation) throw this.violation;
      } else if (!this.#endPauses() && !atRest()) return;
    }
  }

  tick(): void {
    this.#advance((Math.floor(this.clock / TICK_MS) + 1) * TICK_MS);
  }

  /** Lets `ms` pass in small steps, with the retrying threads running between them, as a stall needs. */
  creep(ms: number): void {
    this.#creepsUntil = this.clock + ms;
  }

  /** Gives the threads that are retrying a new set of rounds. */
  noteProgress(): void {
    if (this.#owesTime) this.settings.onTime?.(this.clock);
    this.#owesTime = false;
    this.pauses = 0;
  }

  /** The point before a call. It replaces the one at the call's first access, which keeps the call's interval tight. */
  beginCall(): boolean {
    this.noteProgress();
    this.#changed();
    this.current.fresh = false;
    const stops = this.#point(true);
    this.current.fresh = true;
    return stops;
  }

  /** The point at which a thread can die with its call's work done. */
  endCall(): boolean {
    this.noteProgress();
    return this.#point(false);
  }

  /** This and the next three return whether the running thread must yield before the access. */
  atomicAccess(view: View, index: number, writes: boolean): boolean {
    if (writes && this.unbroken > 0 && this.chooser) {
      this.#fail(
        "An atomic write ran in a constructor, an accessor or a built-in's callback, out of the checker's reach.",
      );
    }
    return this.#access(addressOf(view, index), writes, true);
  }

  plainAccess(view: View, index: number, writes: boolean, count = 1): boolean {
    if (writes && !(index >= 0 && index < view.length))
      this.#fail(`A store to index ${index} of ${view.length} was lost.`);
    const address = addressOf(view, index);
    const stops = this.#access(address, writes, this.settings.fine === true);
    if (writes) this.wrote();
    // A property that is no element, or one beyond the view, is not in shared memory.
    if (!(index >= 0 && index < view.length)) return stops;
    const access = this.#describe(address, count * view.BYTES_PER_ELEMENT, false, writes);
    if (stops) this.current.owed = access;
    else this.#complete(access);
    return stops;
  }

  construction(): boolean {
    return this.#access(-2, false, true);
  }

  clockAccess(): boolean {
    return this.#access(-1, false, this.settings.timed === true);
  }

  /** Shows the race detector an atomic access that the running thread has made. */
  noteAtomic(view: View, index: number, reads: boolean, writes: boolean): void {
    this.races?.note(this.#describe(addressOf(view, index), view.BYTES_PER_ELEMENT, true, writes), reads);
  }

  /** Notes a write by the running thread, or one that it will make as soon as it goes on. */
  wrote(): void {
    this.current.dirty = true;
    this.#changed();
  }

  /** Registers a wait or a timer of the running thread. */
  addWait(address: number, ms: number, end: Wait["end"]): Wait {
    const wait = { thread: this.current, address, deadline: this.clock + ms, pause: ms <= PAUSE_MS, end };
    this.waits.push(wait);
    return wait;
  }

  endWaits(test: (wait: Wait) => boolean, outcome?: WaitOutcome, most = Infinity): number {
    const ended = this.waits.filter(test).slice(0, most);
    if (ended.length > 0) this.waits = this.waits.filter((wait) => !ended.includes(wait));
    for (const wait of ended) if (outcome) wait.end(outcome);
    return ended.length;
  }

  /** Whether a thread that is not running will soon retry by itself. */
  isPausing(thread: Thread): boolean {
    return this.waits.some((wait) => wait.thread === thread && wait.pause);
  }

  /** Whether a timeout is running that may end later than its thread meant it to. */
  hasLateWait(): boolean {
    return this.slippage > 0 && this.waits.some(({ pause, deadline }) => !pause && deadline < this.clock + 3 * TICK_MS);
  }

  #fail(message: string): never {
    throw (this.violation ??= new Violation(message));
  }

  #describe(address: number, bytes: number, atomic: boolean, writes: boolean): Access {
    return { thread: this.current.number, address, bytes, atomic, writes, origin: this.trace && origin() };
  }

  /** Notes a plain access at the moment when it is made. */
  #complete(access: Access): void {
    const { current } = this;
    if (current.owed?.writes) this.#changed();
    current.owed = undefined;
    this.trace?.push({ thread: current, name: access.writes ? "write" : "read", address: access.address });
    this.races?.note(access);
  }

  #changed(): void {
    if (this.#reads.size > 0) this.#reads.clear();
    this.#repeats = 0;
    if (!this.spinners) return;
    this.spinners = false;
    for (const thread of this.threads) if (thread.state === State.Spinning) thread.state = State.Runnable;
  }

  #access(address: number, writes: boolean, preempts: boolean): boolean {
    if (++this.steps > STEP_LIMIT) this.#fail(`Livelock: the threads took ${STEP_LIMIT} steps without finishing.`);
    if (preempts && !writes) {
      // A third read of a word that nobody has changed is spinning, and a switch there would show nothing new.
      const times = this.#reads.get(address) ?? 0;
      if (times < 2) this.#reads.set(address, times + 1);
      else if (++this.#repeats < SPIN_LIMIT || this.unbroken > 0) return false;
      else {
        this.#repeats = 0;
        this.spinners = true;
        this.current.state = State.Spinning;
        return true;
      }
    }
    return this.#point(preempts);
  }

  #point(preempts: boolean): boolean {
    const { chooser, current } = this;
    if (!chooser || this.unbroken > 0) return false;
    if (current.fresh) return (current.fresh = false);
    const mortal = current.dirty && chooser.kills > 0 && current.number > 0;
    current.dirty = false;
    if (!preempts && !mortal) return false;
    const actions = mortal ? [Action.Kill + current.number] : [];
    // The last round of retries is undisturbed, lest they fail only because they met each other.
    if (preempts && this.pauses < PAUSES_BEFORE_REST) {
      for (const { state, number } of this.threads) {
        if (state === State.Runnable && number !== current.number) actions.push(Action.Preempt + number);
      }
      if (this.settings.timed && this.clock < 3 * TICK_MS) actions.push(Action.Tick);
    }
    if (actions.length === 0) return false;
    const action = chooser.choose(actions);
    if (action < 0) return false;
    this.#perform(action);
    return (action & Action.Kind) !== Action.Tick;
  }

  #perform(action: number): void {
    const thread = this.threads[action & Action.Thread];
    const kind = action & Action.Kind;
    if (kind === Action.Tick) {
      this.slippage += TICK_MS;
      this.tick();
    } else if (kind !== Action.Kill) this.#chosen = thread.number;
    else {
      const asleep = thread.state !== State.Runnable && !this.isPausing(thread);
      thread.state = State.Dead;
      this.endWaits((wait) => wait.thread === thread);
      this.settings.onKill?.(thread, asleep);
    }
  }

  #next(): Thread | undefined {
    if (this.#reads.size > 0) this.#reads.clear();
    while (this.#chosen < 0) {
      const runnable = this.threads.filter(({ state }) => state === State.Runnable);
      const actions = runnable.slice(1).map(({ number }) => Action.Pass + number);
      if (this.chooser && this.chooser.kills > 0) {
        for (const { state, number } of this.threads) {
          if (number > 0 && (state === State.Waiting || state === State.Idle)) actions.push(Action.Kill + number);
        }
      }
      const action = this.chooser && actions.length > 0 ? this.chooser.choose(actions) : -1;
      if (action >= 0) this.#perform(action);
      else if (runnable.length === 0) return undefined;
      else this.#chosen = runnable[0].number;
    }
    const thread = this.threads[this.#chosen];
    this.#chosen = -1;
    return thread;
  }

  #endPauses(): boolean {
    if (this.clock < this.#creepsUntil) {
      this.#advance((Math.floor(this.clock / CREEP_MS) + 1) * CREEP_MS);
      return true;
    }
    const deadline = Math.max(...this.waits.map((wait) => (wait.pause ? wait.deadline : -1)));
    if (deadline < 0 || this.pauses++ >= PAUSES_BEFORE_REST) return false;
    this.#advance(Math.max(deadline, this.clock));
    return true;
  }

  #advance(clock: number): void {
    if (clock - this.clock > PAUSE_MS) this.pauses = 0;
    this.clock = clock;
    this.#changed();
    // The steps of a stall are many, and count only once a call begins or ends.
    this.#owesTime = clock < this.#creepsUntil;
    if (!this.#owesTime) this.settings.onTime?.(clock);
    this.endWaits((wait) => wait.deadline <= clock, "timed-out");
  }
}
