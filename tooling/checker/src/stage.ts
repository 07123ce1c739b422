import { WrapWatch } from "./ageing.js";
import { Caller, QUEUE_NAMES } from "./caller.js";
import type { QueueHandle } from "./core.js";
import { CHURNED_ID, Elements, makeElement, priorityOf, type Element } from "./elements.js";
import { History, type Outcome, type Trace } from "./history.js";
import { Machine, Violation, type Chooser } from "./machine/machine.js";
import { addressOf, type View } from "./machine/memory.js";
import type { ReadRace } from "./machine/races.js";
import { Realm } from "./machine/realm.js";
import { LOCKING_READS, SELECT_READS } from "./racy-reads.js";
import { Run } from "./run.js";
import type { Scenario } from "./scenarios/generate.js";
import { parseCall, type Form } from "./spec/calls.js";
import type { Rules } from "./spec/draft.js";
import { findViolation, type Verdict } from "./spec/linearize.js";
import { findPairViolation } from "./spec/select.js";
import { MEMORY, type Queue, type Subject } from "./subject.js";

const RANKINGS = {
  priority: { priority: priorityOf },
  compare: { compare: (a: Element, b: Element) => priorityOf(a) - priorityOf(b) },
  natural: {},
};

/** A class loaded into a machine, and the scenario that is set up there. */
export class Stage {
  readonly machine = new Machine();
  readonly wraps = new WrapWatch();
  readonly memory: { initialBytes: number; maxBytes: number };
  readonly realms: Realm[];
  private readonly functions: object;

  // The rest belongs to the scenario.
  scenario!: Scenario & Required<Pick<Scenario, "churn" | "sizes" | "report">>;
  elements!: Elements;
  /** An element of a quarter of `maxBytes`, if the class can hold one. */
  quarter: Element | false = false;
  timed = false;
  /** By the key of a history. */
  verdicts = new Map<string, Verdict | undefined>();
  tokens = new Map<number, unknown>();
  /** The calls made beforehand. */
  prelude: [Form, Outcome | undefined][] = [];
  environment = new Map<unknown, unknown>();
  /** Puts memory back as it was after those calls. */
  restore!: () => void;
  private rules!: Rules;
  private buffers!: { handle: QueueHandle<unknown>; words: View }[];

  constructor(readonly subject: Subject) {
    this.memory = MEMORY[subject.lockFree ? "lockFree" : "locking"];
    this.realms = this.machine.threads.map((thread) => new Realm(this.machine, thread, subject));
    this.functions = subject.order === "priority" ? RANKINGS[subject.ranking ?? "priority"] : {};
  }

  get hasOnlyIntegers(): boolean {
    return this.subject.integers === true || this.subject.ranking === "natural";
  }

  /** Whether the class has a method, and the subject wants it checked. */
  has(method: string): boolean {
    const { name, omit } = this.subject;
    const { exports, idioms } = this.realms[0];
    return (idioms[method]?.needs ?? method) in exports[name].prototype && !omit?.includes(method);
  }

  attach(realm: Realm): Queue[] {
    return this.buffers.map(({ handle }) => realm.exports[this.subject.name].attach(handle, this.functions));
  }

  /** Whether the subject's list of racy reads covers this one. */
  excuses({ address, write, isConfirmedAt }: ReadRace): boolean {
    return this.buffers.some(({ handle, words }) => {
      const word = (address - addressOf(words, 0)) / 4;
      if (word < 0 || word * 4 >= handle.buffer.byteLength) return false;
      return (this.subject.racyReads ?? (this.subject.selects ? SELECT_READS : LOCKING_READS)).some(
        ({ plainWrites, covers }) =>
          (write.atomic || plainWrites) && covers(word, (at) => isConfirmedAt(addressOf(words, at))),
      );
    });
  }

  /** Builds the queue that every schedule of `scenario` starts from. */
  setUp(scenario: Scenario): void {
    const { machine, subject } = this;
    const [realm] = this.realms;
    const { initialBytes, maxBytes } = this.memory;
    const capacity = subject.capacity === "zero" ? 0 : (scenario.capacity ?? Infinity);
    const integers = this.hasOnlyIntegers;
    this.scenario = {
      churn: 0,
      sizes: [0],
      report: subject.lockFree ? "late" : "prompt",
      ...scenario,
    };
    this.elements = new Elements(integers ? [0] : this.scenario.sizes, scenario.kinds ?? ["string"]);
    this.quarter = !integers && this.has("watch") && makeElement(99, maxBytes >> 2);
    this.timed = scenario.threads
      .flat()
      .map(parseCall)
      .some(({ ms, delay }) => delay > 0 || (ms > 0 && ms < Infinity));
    this.timed ||= subject.order === "delay";
    this.rules = {
      capacity,
      maxAttempts: Number(subject.options?.maxAttempts ?? 3),
      order: subject.order ?? "fifo",
      rankOf: subject.order !== "priority" ? () => 0 : subject.ranking === "natural" ? (id) => id : priorityOf,
      fair: subject.options?.fair === true,
      handsOff: subject.options?.fair === true || capacity === 0 || this.has("transfer"),
      tight: scenario.tight === true,
      lockFree: subject.lockFree === true,
    };
    this.verdicts = new Map();
    this.tokens = new Map();

    machine.reset({});
    machine.memory.clear();
    machine.memory.initialBytes = scenario.grows ? initialBytes : Infinity;
    realm.restart();
    const bound = capacity > 0 && capacity < Infinity && { capacity };
    const options = { maxBytes, ...bound, ...this.functions, ...subject.options };
    const namings = subject.selects ? QUEUE_NAMES.map((name) => ({ name })) : [{}];
    const queues = namings.map((naming) => new realm.exports[subject.name]({ ...options, ...naming }));
    const [queue] = queues;
    this.buffers = queues.map((each) => {
      const handle = each.share() as QueueHandle<unknown>;
      return { handle, words: machine.memory.tag(new Int32Array(handle.buffer)) };
    });
    const counters = subject.age?.(this.buffers[0].handle, this.scenario) ?? [];
    // Moves the ends and the allocator on, so that the scenario meets wrap-around and reused memory.
    for (let i = 0; i < this.scenario.churn && capacity > 0; i++) {
      queue.offer(this.elements.of(CHURNED_ID + (i % 7)));
      queue.poll();
    }
    const history = new History();
    const thread = machine.threads[0];
    thread.start(new Caller({ ...this, history }, thread, realm, queues).run(scenario.before ?? []));
    machine.run(() => false);
    this.prelude = history.calls.map((call) => [parseCall(call.text), call.outcome]);
    this.environment = realm.environment;
    this.restore = machine.memory.snapshot();
    this.wraps.start(counters);
  }

  /** Plays one schedule. Returns what went wrong, if anything. */
  play(chooser: Chooser, trace?: Trace): string | undefined {
    const run = new Run(this, chooser, trace);
    let fault: string | undefined;
    try {
      run.play();
    } catch (error) {
      fault = error instanceof Violation ? error.message : `Uncaught in a thread: ${(error as Error)?.stack ?? error}`;
    }
    this.wraps.look();
    const { key, events, calls } = run.history;
    const judge = this.subject.selects ? findPairViolation : findViolation;
    if (!this.verdicts.has(key)) this.verdicts.set(key, judge(events, calls, this.rules));
    const verdict = this.verdicts.get(key);
    if (verdict) trace?.splice(trace.indexOf(events[verdict.at]) + 1);
    const stuck =
      !run.finished && this.has("interrupt") ? "Deadlock: calls remain that interrupt() does not end." : undefined;
    return verdict?.reason ?? fault ?? stuck;
  }
}
