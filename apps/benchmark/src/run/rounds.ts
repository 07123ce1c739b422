import { sum } from "simple-statistics";
import type { Scenario } from "../catalogue/scenario.js";
import type { Figures } from "../sample/job.js";
import type { Launcher } from "./launch.js";
import type { Run } from "./results.js";

function rounded(figures: Figures): Figures {
  return Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, Number(value.toPrecision(6))]));
}

export interface Plan {
  scenarios: Scenario[];
  rounds: number;
  /** No round after the first begins that would, at the pace of the last, end later than this. */
  budgetMs: number;
}

/**
 * Each round visits every scenario, so a slow minute costs each scenario one sample rather than one scenario all.
 * Within a scenario the contenders run back to back, in reverse order every other round.
 */
export function runRounds(
  { scenarios, rounds, budgetMs }: Plan,
  launcher: Launcher,
  onProgress: (text: string) => void,
): { results: Run["scenarios"]; completed: number } {
  const startedAt = performance.now();
  const elapsed = (): number => performance.now() - startedAt;
  const results: Run["scenarios"] = {};
  const lastMs = new Map<Scenario, number>();

  for (let round = 0; round < rounds; round++) {
    const due = scenarios.filter((scenario) => round < (scenario.rounds ?? Infinity));
    const expectedMs = sum(due.map((scenario) => lastMs.get(scenario) ?? 0));
    if (due.length === 0 || (round > 0 && elapsed() + expectedMs > budgetMs)) return { results, completed: round };

    for (const [index, scenario] of due.entries()) {
      const before = elapsed();
      for (const contender of round % 2 ? scenario.contenders.toReversed() : scenario.contenders) {
        const { name } = contender;
        const series = ((results[scenario.id] ??= {})[name] ??= { samples: [] });
        if (series.problem) continue;
        const place = `round ${round + 1}/${rounds}, scenario ${index + 1}/${due.length}`;
        onProgress(`[${Math.round(elapsed() / 1000)} s, ${place}] ${scenario.id}: ${name}`);
        const outcome = launcher.sample(scenario, contender);
        if ("problem" in outcome) Object.assign(series, { samples: [], problem: outcome.problem });
        else series.samples.push(rounded(outcome.figures));
      }
      lastMs.set(scenario, elapsed() - before);
    }
  }
  return { results, completed: rounds };
}
