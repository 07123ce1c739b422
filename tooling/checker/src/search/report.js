import { describeAddress } from "../machine/memory.js";
import { Follower } from "./choosers.js";

/** Of a longer run of steps, the report shows only this many at each end. */
const SHOWN_STEPS = Number(process.env.THREADQ_CHECK_STEPS ?? 3);

function describeEvent({ type, call, thread, clock }) {
  const by = (number, text) => `T${number} ${text}`;
  return {
    call: () => by(call.thread, `calls ${call.text}`),
    return: () => by(call.thread, `${call.text} gives ${JSON.stringify(call.outcome)}`),
    sleep: () => by(call.thread, `${call.text} sleeps`),
    abort: () => by(call.thread, `aborts ${call.text}`),
    death: () => by(thread, "dies"),
    burial: () => by(0, `has reported the death of T${thread}`),
    time: () => `the clock reaches ${clock} ms`,
    stall: () => "the death stays unreported",
    rest: () => "nothing can run",
  }[type]();
}

function describeStep({ thread, name, address, args, result }) {
  const operands = [describeAddress(address), ...(args ?? []).filter((value) => value !== undefined)];
  return `    T${thread.number} ${name}(${operands.join(", ")})${result === undefined ? "" : ` = ${result}`}`;
}

/** Plays a failure again, and tells what happened in it. Returns undefined if it no longer fails. */
export function narrate(stage, { scenario, schedule, kills }) {
  const trace = [];
  stage.setUp(scenario);
  const reason = stage.play(new Follower(schedule, kills), trace);
  if (!reason) return undefined;
  const runs = [];
  for (const entry of trace) {
    const last = runs.at(-1);
    if (!entry.type && last && !last[0].type && last[0].thread === entry.thread) last.push(entry);
    else runs.push([entry]);
  }
  const lines = runs.flatMap((entries) => {
    if (entries[0].type) return describeEvent(entries[0]);
    const steps = entries.map(describeStep);
    const hidden = steps.length - 2 * SHOWN_STEPS;
    return hidden > 1 ? steps.toSpliced(SHOWN_STEPS, hidden, `    ... ${hidden} more steps`) : steps;
  });
  return [reason, "", ...lines].join("\n");
}

/** A failure's story, and the variable that plays it again. */
export function describeFailure(title, { story, scenario, schedule, kills }) {
  return `${story}\n\nTo play this schedule alone:\nTHREADQ_REPLAY='${JSON.stringify({ title, scenario, schedule, kills })}'`;
}
