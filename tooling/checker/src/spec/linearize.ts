/*
 * Decides whether a history is linearizable, by carrying through it the set of all states that the specification
 * could be in. Before each event the open calls take every step they can; the event then discards the states that
 * contradict it.
 */
import type { Call, Event } from "../history.js";
import { INITIAL_PHASE, type Rules, type State, type World } from "./draft.js";
import { reclaims } from "./leases.js";
import { mayLackMemory, progress, successors } from "./model.js";

/** The first event that no linearization explains. */
export interface Verdict {
  at: number;
  reason: string;
}

const isDone = (state: State, call: Call): boolean => "outcome" in state.phases[call.number];

function without(state: State, call: Call): State {
  const phases = { ...state.phases };
  delete phases[call.number];
  return { ...state, phases };
}

/** Whether every call that has finished in `state` did what it was seen to do. */
function agrees(state: State, open: Call[]): boolean {
  return open.every(
    (call) =>
      call.outcome === undefined ||
      !isDone(state, call) ||
      JSON.stringify(state.phases[call.number].outcome) === JSON.stringify(call.outcome),
  );
}

/**
 * Once a death is reported, every look at the queue finds that thread's leases back. Those of threads that died between
 * two looks come back together.
 */
function canBeSeen({ leases }: State, buried: number[]): boolean {
  return leases.every(({ holder }) => !buried.includes(holder!));
}

function explore(states: State[], world: World, open: Call[], ended: number[], buried: number[]): State[] {
  const found = new Map(states.map((state) => [JSON.stringify(state), state]));
  for (const state of found.values()) {
    for (const next of reclaims(state, world, ended)) found.set(JSON.stringify(next), next);
    for (const call of canBeSeen(state, buried) ? open : []) {
      for (const next of successors(state, world, call)) if (agrees(next, open)) found.set(JSON.stringify(next), next);
    }
  }
  return [...found.values()];
}

/** Whether the specification lets `call` stay as it is while nothing runs. */
function mayRest(state: State, world: World, call: Call, busy: number[]): boolean {
  if (world.dead.has(call)) return true;
  if (call.kind === "select")
    return (call.async && busy.includes(call.thread)) || world.select!.maySleep(state, world, call);
  if (call.async && busy.includes(call.thread)) {
    // Only fair and hand-off queues must serve a promise whose event loop is not running, and only once it has
    // registered.
    const served = world.handsOff && !call.batch;
    if (!served || !state.waiters.includes(call.number)) return true;
  }
  if (isDone(state, call) || !state.waiters.includes(call.number)) return false;
  if (mayLackMemory(state, world, call)) return true;
  if (progress(state, world, call).length > 0) return false;
  if (call.async && busy.includes(call.thread)) return true;
  return !successors(state, { ...world, stalled: false }, call).some((next) => isDone(next, call));
}

export function findViolation(events: Event[], calls: Call[], rules: Rules): Verdict | undefined {
  const world: World = { ...rules, calls, clock: 0, dead: new Set(), aborted: new Set() };
  let states: State[] = [
    { items: [], leases: [], deadLetters: [], closed: false, failure: undefined, waiters: [], phases: {} },
  ];
  let open: Call[] = [];
  const ended: number[] = [];
  const buried: number[] = [];
  const retire = (call: Call): void => {
    states = states.filter((state) => isDone(state, call)).map((state) => without(state, call));
    open = open.filter((other) => other !== call);
  };

  for (const [at, event] of events.entries()) {
    const { type } = event;
    let reason = "";
    if (type === "death") ended.push(event.thread);
    if (type === "call") {
      const { call } = event;
      open.push(call);
      states = states.map((state) => ({ ...state, phases: { ...state.phases, [call.number]: INITIAL_PHASE } }));
    } else if (type === "abort") world.aborted.add(event.call);
    else if (type === "death")
      open.filter(({ thread }) => thread === event.thread).forEach((each) => world.dead.add(each));
    else states = explore(states, world, open, ended, buried);

    if (type === "return") {
      const { call } = event;
      retire(call);
      reason = `Not linearizable: no order of the calls lets ${call.text} give ${JSON.stringify(call.outcome)}.`;
    } else if (type === "time") world.clock = event.clock;
    else if (type === "stall") world.stalled = true;
    else if (type === "sleep") {
      const { call } = event;
      states = states.filter((state) => isDone(state, call) || state.waiters.includes(call.number));
      reason = `Lost wake-up: ${call.text} went to sleep though it had no need to wait.`;
    } else if (type === "burial" && event.asleep) {
      // From now on nothing may be handed to a dead sleeper. What a running thread took may show only at the repair.
      open
        .filter(({ thread, kind }) => thread === event.thread && (kind === "extract" || kind === "select"))
        .forEach(retire);
    } else if (type === "rest") {
      states = states.filter(
        (state) => canBeSeen(state, buried) && open.every((each) => mayRest(state, world, each, event.busy)),
      );
      const stuck = open.filter((each) => !world.dead.has(each)).map(({ text }) => text);
      reason = `Deadlock or lost wake-up: nothing runs, yet one of ${stuck.join(", ")} could go on.`;
    }
    if (type === "burial") {
      open.filter(({ thread, lends }) => thread === event.thread && lends).forEach(retire);
      buried.push(event.thread);
    }
    if (states.length === 0) return { at, reason };
  }
}
