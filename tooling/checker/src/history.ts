import type { Step } from "./machine/machine.js";
import type { Form } from "./spec/calls.js";

/** A count for an insertion, an array of ids for an extraction, `!Name` for an error, or what the method returned. */
export type Outcome = number | string | boolean | null | (number | string | null)[];

export interface Call extends Form {
  number: number;
  thread: number;
  startedAt: number;
  outcome: Outcome | undefined;
  slept: boolean;
  /** The times that an insertion's delays may run from. */
  readings: number[];
  /** The pending async calls of its thread that it must not overtake. */
  earlier: Call[];
}

export type Event =
  | { type: "call" | "return" | "sleep" | "abort"; call: Call }
  | { type: "death"; thread: number }
  | { type: "burial"; thread: number; asleep: boolean }
  | { type: "time"; clock: number }
  | { type: "rest"; busy: number[] }
  | { type: "stall" };

export type Trace = (Step | Event)[];

function keyOf(event: Event): string {
  if (!("call" in event)) return Object.values(event).join(":");
  const { type, call } = event;
  return `${type[0]}${call.number}:${type === "call" ? call.thread + call.text : type === "return" ? call.outcome : ""}`;
}

/** The calls and other events of one run, in order. */
export class History {
  readonly events: Event[] = [];
  readonly calls: Call[] = [];
  /** Equal for equal histories. */
  key = "";
  /** A time by which every delayed element is due. */
  latestDue = 0;
  #open: Call[] = [];

  /** @param trace The machine's list of steps, if the events should appear there too. */
  constructor(private readonly trace?: Trace) {}

  add(event: Event): void {
    this.events.push(event);
    this.trace?.push(event);
    if (event.type === "call" || event.type === "time") {
      const clock = event.type === "time" ? event.clock : undefined;
      for (const { delay, startedAt } of this.#open) {
        if (delay > 0) this.latestDue = Math.max(this.latestDue, (clock ?? startedAt) + delay);
      }
    }
    this.key += `${keyOf(event)} `;
  }

  begin(form: Form, thread: number, clock: number): Call {
    const call = Object.create(form) as Call;
    call.number = this.calls.length;
    call.thread = thread;
    call.startedAt = clock;
    call.outcome = undefined;
    call.slept = false;
    call.readings = [];
    call.earlier = form.async
      ? this.openCalls(thread).filter(({ kind, lane }) => kind === form.kind && lane === form.lane)
      : [];
    this.calls.push(call);
    this.#open.push(call);
    this.add({ type: "call", call });
    return call;
  }

  end(call: Call, outcome: Outcome | undefined): Call {
    call.outcome = outcome;
    this.#open = this.#open.filter((other) => other !== call);
    this.add({ type: "return", call });
    return call;
  }

  noteReading(thread: number, clock: number): void {
    for (const { kind, readings, number } of this.openCalls(thread)) {
      if (kind !== "insert" || readings.includes(clock)) continue;
      readings.push(clock);
      this.key += `${number}@${clock} `;
    }
  }

  die(thread: number): void {
    this.#open = this.#open.filter((call) => call.thread !== thread);
    this.add({ type: "death", thread });
  }

  /** The unfinished calls of one living thread, or of all. */
  openCalls(thread?: number): Call[] {
    return thread === undefined ? this.#open : this.#open.filter((call) => call.thread === thread);
  }
}
