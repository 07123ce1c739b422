import type { Scenario } from "../scenarios/generate.js";
import type { Stage } from "../stage.js";
import { Follower } from "./choosers.js";
import { deathsIn, exhaust, sample, type Failure } from "./explore.js";
import { createRandom } from "./random.js";

const SCHEDULES_PER_TRY = 200;

function* simplerScenarios(scenario: Scenario): Generator<Scenario> {
  const { threads, before = [] } = scenario;
  const plain = { churn: 0, sizes: [0], fine: false, grows: false, report: "prompt" };
  if (threads.length > 1) for (const i of threads.keys()) yield { ...scenario, threads: threads.toSpliced(i, 1) };
  for (const [i, calls] of threads.entries()) {
    if (calls.length > 1)
      for (const j of calls.keys()) yield { ...scenario, threads: threads.with(i, calls.toSpliced(j, 1)) };
  }
  for (const i of before.keys()) yield { ...scenario, before: before.toSpliced(i, 1) };
  for (const [key, value] of Object.entries(plain)) {
    if (String(scenario[key as keyof typeof plain] ?? value) !== String(value)) yield { ...scenario, [key]: value };
  }
}

function search(stage: Stage, scenario: Scenario, kills: number): Failure | undefined {
  stage.setUp(scenario);
  const limit = SCHEDULES_PER_TRY;
  const random = createRandom(1);
  return (
    exhaust(stage, random, { preemptions: 2, kills, limit }).failure ?? sample(stage, random, { kills, limit }).failure
  );
}

/** Drops calls, then switches, while a failure remains. Returns the failure with its `scenario`. */
export function shrink(stage: Stage, scenario: Scenario, failure: Failure): Failure & { scenario: Scenario } {
  const kills = deathsIn(failure.schedule);
  for (let shrunk = true; shrunk;) {
    shrunk = false;
    for (const simpler of simplerScenarios(scenario)) {
      const found = search(stage, simpler, kills);
      if (!found) continue;
      [scenario, failure, shrunk] = [simpler, found, true];
      break;
    }
  }
  stage.setUp(scenario);
  for (let i = failure.schedule.length - 1; i >= 0; i--) {
    const follower = new Follower(failure.schedule.toSpliced(i, 1), failure.kills);
    const reason = stage.play(follower);
    if (reason) failure = { ...failure, reason, schedule: follower.schedule };
  }
  return { ...failure, scenario };
}
