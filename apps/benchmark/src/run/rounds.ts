import type { Scenario } from "../catalogue/scenario.js";
import type { Figures } from "../sample/job.js";
import type { Launcher } from "./launch.js";
import type { Run } from "./results.js";

function rounded(figures: Figures): Figures {
  return Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, Number(value.toPrecision(6))]));
}

/**
 * Each round visits every scenario, so a slow minute costs each scenario one sample rather than one scenario all.
 * Within a scenario the contenders run back to back, in reverse order every other round.
 */
export function runRounds(
  scenarios: Scenario[],
  rounds: number,
  launcher: Launcher,
  onProgress: (done: number, total: number, what: string) => void,
): Run["scenarios"] {
  const turns = Array.from({ length: rounds }, (_, round) =>
    scenarios
      .filter((scenario) => round < (scenario.rounds ?? Infinity))
      .flatMap((scenario) => {
        const order = round % 2 ? scenario.contenders.toReversed() : scenario.contenders;
        return order.map((contender) => ({ round, scenario, contender }));
      }),
  ).flat();

  const results: Run["scenarios"] = {};
  for (const [done, { round, scenario, contender }] of turns.entries()) {
    const series = ((results[scenario.id] ??= {})[contender.name] ??= { samples: [] });
    if (series.problem) continue;
    onProgress(done, turns.length, `round ${round + 1} of ${rounds}, ${scenario.id}, ${contender.name}`);
    const outcome = launcher.sample(scenario, contender.job);
    if ("problem" in outcome) Object.assign(series, { samples: [], problem: outcome.problem });
    else series.samples.push(rounded(outcome.figures));
  }
  return results;
}
