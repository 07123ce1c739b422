/** The calls and other events of one run, in order. */
export class History {
  events = [];
  calls = [];
  /** Equal for equal histories. */
  key = "";
  /** A time by which every delayed element is due. */
  latestDue = 0;
  #open = [];

  /** @param trace The machine's list of steps, if the events should appear there too. */
  constructor(trace) {
    this.trace = trace;
  }

  add(event) {
    this.events.push(event);
    this.trace?.push(event);
    const { type, call, thread, clock, busy, asleep } = event;
    const detail =
      type === "call" ? call.thread + call.text : type === "return" ? call.outcome : (thread ?? clock ?? busy);
    if (type === "call" || type === "time") {
      for (const { delay, startedAt } of this.#open) {
        if (delay > 0) this.latestDue = Math.max(this.latestDue, (clock ?? startedAt) + delay);
      }
    }
    this.key += `${type[0]}${call?.number ?? type[2]}:${detail}${asleep ? "z" : ""} `;
  }

  begin(form, thread, clock) {
    const call = Object.create(form);
    call.number = this.calls.length;
    call.thread = thread;
    call.startedAt = clock;
    call.outcome = undefined;
    call.slept = false;
    /** The times that an insertion's delays may run from. */
    call.readings = [];
    /** The pending async calls of its thread that it must not overtake. */
    call.earlier = form.async ? this.openCalls(thread).filter(({ kind }) => kind === form.kind) : [];
    this.calls.push(call);
    this.#open.push(call);
    this.add({ type: "call", call });
    return call;
  }

  end(call, outcome) {
    call.outcome = outcome;
    this.#open = this.#open.filter((other) => other !== call);
    this.add({ type: "return", call });
    return call;
  }

  noteReading(thread, clock) {
    for (const { kind, readings, number } of this.openCalls(thread)) {
      if (kind !== "insert" || readings.includes(clock)) continue;
      readings.push(clock);
      this.key += `${number}@${clock} `;
    }
  }

  die(thread) {
    this.#open = this.#open.filter((call) => call.thread !== thread);
    this.add({ type: "death", thread });
  }

  /** The unfinished calls of one living thread, or of all. */
  openCalls(thread) {
    return thread === undefined ? this.#open : this.#open.filter((call) => call.thread === thread);
  }
}
