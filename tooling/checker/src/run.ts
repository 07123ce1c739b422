import { Caller } from "./caller.js";
import { History, type Trace } from "./history.js";
import { call as invoke, type Coroutine, type Routine } from "./instrument/coroutines.js";
import type * as Guest from "./machine/guest.js";
import { TICK_MS, Violation, type Chooser, type Machine } from "./machine/machine.js";
import { State } from "./machine/thread.js";
import type { Stage } from "./stage.js";
import type { Queue } from "./subject.js";

interface Death {
  thread: number;
  asleep: boolean;
}

/** What a call on each queue begins with. */
const PREFIXES = ["", "b."];
/** More rests than any scenario needs. */
const REST_LIMIT = 100;
/** Longer than a call may wait for one holder of a lock. */
const STALL_MS = 11_000;

/**
 * One schedule of a scenario. Thread 0 plays the parent: it reports deaths, and whenever nothing can move it does the
 * first that applies of ending busy spells, letting time pass, interrupting the waiters and emptying the queue.
 */
export class Run {
  readonly history: History;
  private readonly machine: Machine;
  private readonly scenario: Stage["scenario"];
  private readonly parent: Caller;
  #rests = 0;
  readonly #unreported: (Death & { clock: number })[] = [];
  readonly #exitListeners: Routine[][] = [[], [], [], []];
  #observed = false;
  #drained = false;
  #finished = false;

  constructor(
    private readonly stage: Stage,
    chooser: Chooser,
    trace?: Trace,
  ) {
    const { machine, scenario, realms } = stage;
    this.machine = machine;
    this.scenario = scenario;
    this.history = new History(trace);
    const setting = { machine, history: this.history, elements: stage.elements, tokens: new Map(stage.tokens) };
    machine.reset({
      fine: scenario.fine,
      timed: stage.timed,
      onTime: (clock) => this.history.add({ type: "time", clock }),
      onReading: (thread, clock) => this.history.noteReading(thread.number, clock),
      onKill: (thread, asleep) => this.#noteDeath(thread.number, asleep),
    });
    stage.restore();
    for (const [form, outcome] of stage.prelude) this.history.end(this.history.begin(form, 0, 0), outcome);

    const callers = [undefined, ...scenario.threads].map((program, number) => {
      const [thread, realm] = [machine.threads[number], realms[number]];
      realm.restart(number === 0 ? stage.environment : realms[0].environment);
      const worker = {
        threadId: number,
        once: (_: string, listener: Routine) => this.#exitListeners[number].push(listener),
      };
      if (number > 0) for (const listener of realms[0].workerListeners) listener({ worker });
      const caller = new Caller(setting, thread, realm, stage.attach(realm));
      thread.start(program ? caller.run(program) : thread.serve(() => false));
      return caller;
    });
    this.parent = callers[0];
    machine.threads[0].state = State.Idle;
    machine.chooser = chooser;
    machine.trace = trace;
    machine.detectRaces((race) => stage.excuses(race));
  }

  /** Throws a `Violation` for a fault that shows without the specification. */
  play(): void {
    this.machine.run(() => this.#atRest());
  }

  /** Whether the queue was emptied and examined, rather than left with calls stuck in it. */
  get finished(): boolean {
    return this.#finished;
  }

  #post(coroutine: Coroutine<unknown>): void {
    this.machine.threads[0].post({ co: () => coroutine });
  }

  #noteDeath(thread: number, asleep: boolean): void {
    this.history.die(thread);
    if (this.scenario.report !== "prompt") this.#unreported.push({ thread, asleep, clock: this.machine.clock });
    else this.#post(this.#report({ thread, asleep }));
  }

  *#report({ thread, asleep }: Death): Coroutine {
    const { races } = this.machine;
    races?.acquire(0, races.release(thread));
    this.machine.noteProgress();
    for (const listener of this.#exitListeners[thread]) yield* invoke(listener);
    this.machine.noteProgress();
    this.history.add({ type: "burial", thread, asleep });
  }

  #atRest(): boolean {
    const { machine, history, stage } = this;
    if (++this.#rests > REST_LIMIT) throw new Violation("Livelock: the calls neither finish nor stay asleep.");
    if (machine.hasLateWait()) {
      machine.tick();
      return true;
    }
    const open = history.openCalls();
    const busy = machine.threads.filter(({ state }) => state !== State.Idle).map(({ number }) => number);
    const timed = open.filter(
      (call) => call.ms > 0 && call.ms < Infinity && !(call.async && busy.includes(call.thread)),
    );
    const overdue = timed.find((call) => machine.clock >= call.startedAt + call.ms + machine.slippage);
    if (overdue) throw new Violation(`${overdue.text} is still waiting after its deadline.`);
    // A thread that died awake may hold a lock or a wake-up, and until that is reported the others may wait for it.
    const excused = !stage.subject.lockFree && this.#unreported.some(({ asleep }) => !asleep);
    if (!excused && open.length > 0) history.add({ type: "rest", busy });

    const spells = machine.threads.filter(({ state }) => state === State.Busy);
    if (this.#unreported.length > 0) {
      if (timed.length > 0 && machine.clock < this.#unreported[0].clock + TICK_MS) machine.tick();
      else if (this.scenario.report === "stalled" && machine.threads.some((thread) => machine.isPausing(thread))) {
        history.add({ type: "stall" });
        machine.creep(STALL_MS);
      } else for (const death of this.#unreported.splice(0)) this.#post(this.#report(death));
    } else if (open.some(({ thread }) => thread === 0)) return false;
    else if (open.length > 0 && !this.#observed && stage.has("size")) {
      // Pins down what the queue holds, lest a linearization credit a sleeper with an element that it takes later.
      this.#observed = true;
      this.#post(this.#quietly(this.#performOnEach("size()")));
    } else if (spells.length > 0) for (const thread of spells) thread.state = State.Runnable;
    else if (timed.length > 0 || machine.clock < history.latestDue) machine.tick();
    else if (open.length > 0) {
      if (!stage.has("interrupt") || this.#rests > REST_LIMIT / 2) return false;
      machine.chooser = undefined;
      this.#post(this.#performOnEach("interrupt()"));
    } else if (this.#drained) return false;
    else {
      this.#drained = true;
      machine.chooser = undefined;
      this.#post(this.#drain());
    }
    return true;
  }

  *#performOnEach(text: string): Coroutine {
    for (const lane of this.parent.queues.keys()) yield* this.parent.perform(PREFIXES[lane] + text);
  }

  /** Runs a coroutine with no choice of schedule. */
  *#quietly(coroutine: Coroutine<unknown>): Coroutine {
    const { chooser } = this.machine;
    this.machine.chooser = undefined;
    yield* coroutine;
    this.machine.chooser = chooser;
  }

  *#drain(): Coroutine {
    for (const lane of this.parent.queues.keys()) yield* this.#drainQueue(lane);
    this.#finished = true;
  }

  *#drainQueue(lane: number): Coroutine {
    const prefix = PREFIXES[lane];
    const { parent, stage, history } = this;
    if (stage.has("size")) yield* parent.perform(`${prefix}size()`);
    if (stage.has("toArray")) yield* parent.perform(`${prefix}toArray()`);
    // Half the scenarios leave by the back, so that damaged back links show.
    const poll = stage.has("pollLast") && this.scenario.churn % 2 === 1 ? "pollLast()" : "poll()";
    const most = history.calls.flatMap(({ ids }) => ids).length;
    for (let i = 0; i <= most; i++) {
      const { outcome } = (yield* parent.perform(prefix + poll))!;
      if (Array.isArray(outcome) && outcome.length === 0) break;
    }
    if (stage.has("takeLease")) for (const text of ["join(0)", "drainDeadLetters()"]) yield* parent.perform(text);
    if (stage.quarter && !history.calls.some(({ kind }) => kind === "close"))
      yield* this.#passQuarter(parent.queues[lane]);
  }

  *#passQuarter(queue: Queue): Coroutine {
    const { quarter, subject } = this.stage;
    try {
      if (subject.capacity === "zero")
        ((yield* invoke(queue.putAsync, queue, quarter)) as Guest.Promise).react(() => {});
      else yield* invoke(queue.offer, queue, quarter);
      if ((yield* invoke(queue.poll, queue)) !== quarter) throw new Error("It did not come out as it went in.");
    } catch (error) {
      throw new Violation(
        `Leak or damage: the emptied queue fails an element of a quarter of maxBytes. ${(error as Error).message}`,
      );
    }
  }
}
