/*
 * The specification of `select({ a, b })`. Linearizability is local, so each queue's part of a history is checked alone.
 * There a select is a call that either removes an element, or gives that queue's consent to an answer from the other.
 * An element that it removed from the queue that did not answer is therefore missed by some later call.
 */
import type { Call, Event, Outcome } from "../history.js";
import { Draft, type Rules, type State, type World } from "./draft.js";
import { findViolation, type Verdict } from "./linearize.js";
import { closedError, progress } from "./model.js";

/** The outcomes of a select that the other queue answered: after this one had no answer, or whatever it had. */
const [PASSED, UNASKED] = ["passed", "unasked"];
const LANES = [0, 1];

/** A selector takes as a newcomer does, and has no place among the waiting takers. */
const asPoll = (call: Call): Call => Object.assign(Object.create(call) as Call, { kind: "extract", earlier: [] });

const hasEnded = ({ closed, items }: State): boolean => closed && items.length === 0;

function* selections(state: State, world: World, call: Call): Generator<Draft> {
  const draft = (): Draft => new Draft(state, world);
  const { refusal } = state.phases[call.number];
  const removals = progress(state, world, asPoll(call));
  yield* removals;
  if (call.outcome === UNASKED) yield draft().finish(call, UNASKED);
  if (call.ms > 0 && world.clock >= call.startedAt + call.ms) yield draft().giveUp(call);
  if (world.aborted.has(call)) yield draft().giveUp(call, "!AbortError");
  if (refusal) yield draft().giveUp(call, refusal);
  if (removals.length > 0) return;
  if (hasEnded(state)) yield draft().giveUp(call, closedError(state));
  if (hasEnded(state) && state.failure) return;
  if (call.outcome === PASSED) yield draft().finish(call, PASSED);
  if (call.ms === 0) yield draft().giveUp(call);
  else if (!refusal && !state.waiters.includes(call.number)) yield draft().register(call);
}

/** Whether this queue gives a waiting select no reason to wake. `isLast` says that the other queue has ended. */
function maySleep(state: State, world: World, call: Call, isLast: boolean): boolean {
  if (!state.waiters.includes(call.number) || world.aborted.has(call)) return false;
  return progress(state, world, asPoll(call)).length === 0 && !(hasEnded(state) && (isLast || state.failure));
}

/** A select's outcome is the queue that answered, followed by the element or the error, unless it is that of both. */
function outcomeFor(lane: number, { outcome }: Call): Outcome | undefined {
  if (!Array.isArray(outcome) || outcome.length === 0) return outcome;
  const [answered, answer] = outcome;
  if (answered === lane) return typeof answer === "string" ? answer : [answer];
  const isInTurn = typeof answer !== "string" || answer.startsWith("!QueueFailed");
  return isInTurn && lane < Number(answered) ? PASSED : UNASKED;
}

function checkLane(lane: number, events: Event[], calls: Call[], rules: Rules, isLast: boolean): Verdict | undefined {
  const views = calls.map((call) =>
    call.kind === "select" ? Object.assign(Object.create(call) as Call, { outcome: outcomeFor(lane, call) }) : call,
  );
  const own = events.filter((event) => !("call" in event) || event.call.kind === "select" || event.call.lane === lane);
  const verdict = findViolation(
    own.map((event) => ("call" in event ? { ...event, call: views[event.call.number] } : event)),
    views,
    { ...rules, select: { steps: selections, maySleep: (...args) => maySleep(...args, isLast) } },
  );
  return verdict && { at: events.indexOf(own[verdict.at]), reason: `In queue ${"ab"[lane]}: ${verdict.reason}` };
}

/** {@link findViolation} for a history of two queues. */
export function findPairViolation(events: Event[], calls: Call[], rules: Rules): Verdict | undefined {
  const check = (isLast: boolean): Verdict[] =>
    LANES.flatMap((lane) => checkLane(lane, events, calls, rules, isLast) ?? []).sort((a, b) => a.at - b.at);
  const [first] = check(false);
  if (first || !LANES.every((lane) => calls.some((call) => call.kind === "close" && call.lane === lane))) return first;
  // A queue that has ended stays so. If a select slept on after the end of each, the later sleep was after both.
  return check(true).at(1);
}
