import type { Elements } from "./elements.js";
import type { Call, History, Outcome } from "./history.js";
import { call as invoke, type Coroutine, type Routine } from "./instrument/coroutines.js";
import type * as Guest from "./machine/guest.js";
import { Violation, type Machine } from "./machine/machine.js";
import type { Realm } from "./machine/realm.js";
import { State, type Thread } from "./machine/thread.js";
import { parseCall } from "./spec/calls.js";
import type { Queue } from "./subject.js";

/** What the callers of one run have in common. */
interface Setting {
  machine: Machine;
  history: History;
  elements: Elements;
  /** By the number of their element. */
  tokens: Map<number, unknown>;
}

type Lease = Queue & { value: unknown };

const EXPECTED_ERRORS = new Set([
  "QueueClosedError",
  "QueueFailedError",
  "InterruptedError",
  "QueueMemoryError",
  "QueueStalledError",
  "AbortError",
]);
/** Enough for any element. */
const TARGET_BYTES = 1024;
/** The keys of a select, which are also the names that its queues give in their errors. */
export const QUEUE_NAMES = ["a", "b"];
const ABORT = { name: "AbortError" };

/** Makes a thread's calls on its queue, and records them in a history. */
export class Caller {
  private readonly machine: Machine;
  private readonly history: History;
  private readonly elements: Elements;
  private readonly tokens: Setting["tokens"];
  readonly #targets = new Map<Call, Uint8Array>();
  /** Those that are not settled, oldest first. */
  readonly #leases: Lease[] = [];
  #lastAsync?: { call: Call; signal: Guest.AbortSignal };

  constructor(
    setting: Setting,
    private readonly thread: Thread,
    private readonly realm: Realm,
    /** The stage's queue, and the second if it has two. */
    readonly queues: Queue[],
  ) {
    this.machine = setting.machine;
    this.history = setting.history;
    this.elements = setting.elements;
    this.tokens = setting.tokens;
    thread.onSleep = () => this.#noteSleep();
  }

  /** Makes the calls, then serves the event loop until all have settled. */
  *run(texts: string[]): Coroutine {
    for (const text of texts) yield* this.perform(text);
    yield* this.thread.serve(() => this.history.openCalls(this.thread.number).length === 0);
    while (this.#leases.length > 0) yield* this.perform("ack()");
  }

  /** Returns the call's record, unless there is nothing to record. */
  *perform(text: string): Coroutine<Call | undefined> {
    const { machine, history, thread } = this;
    let form = parseCall(text);
    let queue = this.queues[form.lane];
    if (form.kind === "settle") {
      const lease = this.#leases.shift();
      if (lease === undefined) return;
      form = parseCall(`${form.method}(${this.elements.identify(lease.value)})`);
      queue = lease;
    }
    if (machine.beginCall()) yield;
    if (form.kind === "abort") return void (yield* this.#abort());
    if (form.kind === "busy") {
      thread.state = State.Busy;
      if (thread.tasks.length === 0) this.#noteSleep();
      return void (yield);
    }
    if (form.name === "removeToken" && !this.tokens.has(form.ids[0])) return;

    const call = history.begin(form, thread.number, machine.clock);
    const args = this.#argumentsOf(call);
    let result: unknown;
    try {
      const idiom = this.realm.idioms[call.method];
      if (call.kind === "select") result = yield* this.#select(call, args);
      else if (idiom) result = yield* invoke(idiom.run, undefined, queue, ...args);
      else result = yield* invoke(queue[call.method], queue, ...args);
    } catch (error) {
      return this.#fail(call, error);
    }
    if (machine.endCall()) yield;
    if (!call.async) return this.#succeed(call, result);
    (result as Guest.Promise).react(({ fulfils, value }) => {
      machine.noteProgress();
      if (fulfils) this.#succeed(call, value);
      else this.#fail(call, value);
    });
    if (!call.detached) yield* thread.serve(() => call.outcome !== undefined);
    return call;
  }

  #argumentsOf(call: Call): unknown[] {
    if (call.kind === "settle") return [];
    const args = [...call.args];
    const elements = call.ids.map((id) => this.elements.of(id));
    if (call.name === "removeToken") args[0] = structuredClone(this.tokens.get(call.ids[0]));
    else if (elements.length > 0) args[0] = call.batch ? elements : elements[0];
    if (call.name.endsWith("Into")) args.unshift(this.#targets.set(call, new Uint8Array(TARGET_BYTES)).get(call));
    if (call.async) {
      this.#lastAsync = { call, signal: new this.realm.guest.AbortSignal() };
      args.push({ signal: this.#lastAsync.signal });
    }
    return call.kind === "join" ? [{ timeout: call.ms, ...(call.async && (args.at(-1) as object)) }] : args;
  }

  #select({ method, ms, async }: Call, args: unknown[]): Coroutine<unknown> {
    const [a, b] = this.queues;
    const options = { ...(async && (args.at(-1) as object)), timeout: ms === Infinity ? undefined : ms };
    return invoke(this.realm.exports[method] as unknown as Routine, undefined, { a, b }, options);
  }

  *#abort(): Coroutine {
    if (!this.#lastAsync || this.#lastAsync.signal.aborted) return;
    const { call, signal } = this.#lastAsync;
    this.history.add({ type: "abort", call });
    yield* invoke(signal.fire, signal, ABORT);
  }

  /** Keeps the leases that a call returned, and gives their values in their place. */
  #keep(result: unknown): unknown {
    if (Array.isArray(result)) return result.map((lease) => this.#keep(lease));
    if (result !== undefined) this.#leases.push(result as Lease);
    return (result as Lease | undefined)?.value;
  }

  #succeed(call: Call, returned: unknown): Call {
    let result = call.lends ? this.#keep(returned) : returned;
    const identify = (value: unknown): number | string | null => this.elements.identify(value);
    if (call.name.endsWith("AndReturnToken")) this.tokens.set(call.ids[0], result);
    if (result !== undefined) result = this.#targets.get(call)?.slice(0, result as number) ?? result;
    let outcome = (result ?? null) as Outcome;
    if (call.kind === "insert") outcome = call.name === "offerMany" ? outcome : result === false ? 0 : call.ids.length;
    else if (call.kind === "drainDeadLetters")
      outcome = (result as { value: unknown; attempts: number }[]).map(
        ({ value, attempts }) => `${identify(value)} after ${attempts}`,
      );
    else if (call.kind === "peek") outcome = identify(result);
    else if (call.batch || call.kind === "toArray") outcome = (result as unknown[]).map(identify);
    else if (call.kind === "extract" || call.kind === "evict") outcome = result === undefined ? [] : [identify(result)];
    else if (call.kind === "select") {
      const { key, value } = Object(result) as { key?: string; value?: unknown };
      outcome = key === undefined ? [] : [QUEUE_NAMES.indexOf(key), identify(value)];
    }
    return this.history.end(call, outcome);
  }

  #fail(call: Call, error: unknown): Call {
    const { name, message, cause, stack } = Object(error) as Error;
    if (EXPECTED_ERRORS.has(name)) {
      const outcome = name === "QueueFailedError" ? `!${name} ${cause}` : `!${name}`;
      const lane = call.kind === "select" ? QUEUE_NAMES.findIndex((each) => message?.startsWith(`"${each}"`)) : -1;
      return this.history.end(call, lane < 0 ? outcome : [lane, outcome]);
    }
    throw error instanceof Violation ? error : new Violation(`${call.text} threw ${stack ?? error}`);
  }

  /** A sleeping call has surely joined the wait queue, which is what makes fairness and interruption checkable. */
  #noteSleep(): void {
    const { machine, history, thread } = this;
    const idle = thread.state !== State.Waiting;
    if (idle && machine.isPausing(thread)) return;
    for (const call of history.openCalls(thread.number)) {
      if (call.async !== idle || call.slept || call.ms === 0) continue;
      call.slept = true;
      history.add({ type: "sleep", call });
    }
  }
}
