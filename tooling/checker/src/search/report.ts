import type { Event, Trace } from "../history.js";
import type { Step } from "../machine/machine.js";
import { describeAddress } from "../machine/memory.js";
import type { Scenario } from "../scenarios/generate.js";
import type { Stage } from "../stage.js";
import { Follower, type Choice } from "./choosers.js";

/** All that it takes to play a schedule again. */
export interface Replay {
  scenario: Scenario;
  schedule: Choice[];
  kills: number;
}

/** Of a longer run of steps, the report shows only this many at each end. */
const SHOWN_STEPS = Number(process.env.THREADQ_CHECK_STEPS ?? 3);

function describeEvent(event: Event): string {
  switch (event.type) {
    case "call":
      return `T${event.call.thread} calls ${event.call.text}`;
    case "return":
      return `T${event.call.thread} ${event.call.text} gives ${JSON.stringify(event.call.outcome)}`;
    case "sleep":
      return `T${event.call.thread} ${event.call.text} sleeps`;
    case "abort":
      return `T${event.call.thread} aborts ${event.call.text}`;
    case "death":
      return `T${event.thread} dies`;
    case "burial":
      return `T0 has reported the death of T${event.thread}`;
    case "time":
      return `the clock reaches ${event.clock} ms`;
    case "stall":
      return "the death stays unreported";
    case "rest":
      return "nothing can run";
  }
}

function describeStep({ thread, name, address, args, result }: Step): string {
  const operands = [describeAddress(address), ...(args ?? []).filter((value) => value !== undefined)];
  return `    T${thread.number} ${name}(${operands.join(", ")})${result === undefined ? "" : ` = ${result}`}`;
}

/** Describes the ends of a run of steps, and those in between that touch the address of a race. */
function abridge(steps: Step[], racedAt: number | undefined): string[] {
  const lines: string[] = [];
  let hidden: Step[] = [];
  for (const [i, step] of steps.entries()) {
    const races = step.address === racedAt;
    if (!races && i >= SHOWN_STEPS && i < steps.length - Math.max(SHOWN_STEPS, 1)) hidden.push(step);
    else {
      lines.push(...(hidden.length > 1 ? [`    ... ${hidden.length} more steps`] : hidden.map(describeStep)));
      lines.push(describeStep(step) + (races ? "  <--" : ""));
      hidden = [];
    }
  }
  return lines;
}

/** Plays a failure again, and tells what happened in it. Returns undefined if it no longer fails. */
export function narrate(stage: Stage, { scenario, schedule, kills }: Replay): string | undefined {
  const trace: Trace = [];
  stage.setUp(scenario);
  const reason = stage.play(new Follower(schedule, kills), trace);
  if (!reason) return undefined;
  const runs: (Event | Step[])[] = [];
  for (const entry of trace) {
    const last = runs.at(-1);
    if ("type" in entry) runs.push(entry);
    else if (Array.isArray(last) && last[0].thread === entry.thread) last.push(entry);
    else runs.push([entry]);
  }
  const lines = runs.flatMap((entries) => {
    if (!Array.isArray(entries)) return describeEvent(entries);
    return abridge(entries, stage.machine.racedAt);
  });
  return [reason, "", ...lines].join("\n");
}

/** A failure's story, and the variable that plays it again. */
export function describeFailure(
  title: string,
  { story, scenario, schedule, kills }: Replay & { story?: string },
): string {
  return `${story}\n\nTo play this schedule alone:\nTHREADQ_REPLAY='${JSON.stringify({ title, scenario, schedule, kills })}'`;
}
