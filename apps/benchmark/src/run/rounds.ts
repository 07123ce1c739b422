import { type Scenario, USUAL_ROUNDS } from "../catalogue/scenario.js";
import type { Figures } from "../sample/job.js";
import type { Launcher } from "./launch.js";
import type { Run } from "./results.js";

/** The rounds of a scenario that asks for all there are. */
const MOST_ROUNDS = 7;

function rounded(figures: Figures): Figures {
  return Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, Number(value.toPrecision(6))]));
}

export interface Plan {
  scenarios: Scenario[];
  /** For every scenario, in place of its own number. */
  rounds: number | undefined;
  /** After its first round, a scenario is passed over if it would, at its last pace, end later than this. */
  budgetMs: number;
}

/**
 * Each round visits every scenario, so a slow minute costs each scenario one sample rather than one scenario all.
 * Within a scenario the contenders run back to back, in reverse order every other round. Yields the results so far
 * after each visit, when all of a scenario's contenders have equally many samples.
 */
export function* runRounds(
  { scenarios, rounds, budgetMs }: Plan,
  launcher: Launcher,
  onProgress: (text: string) => void,
): Generator<Run["scenarios"]> {
  const startedAt = performance.now();
  const elapsed = (): number => performance.now() - startedAt;
  const roundsOf = (scenario: Scenario): number => rounds ?? Math.min(scenario.rounds ?? USUAL_ROUNDS, MOST_ROUNDS);
  const most = Math.max(...scenarios.map(roundsOf));
  const results: Run["scenarios"] = {};
  const lastMs = new Map<Scenario, number>();

  for (let round = 0; round < most; round++) {
    const due = scenarios.filter((scenario) => round < roundsOf(scenario));
    for (const [index, scenario] of due.entries()) {
      const before = elapsed();
      if (round > 0 && before + lastMs.get(scenario)! > budgetMs) continue;
      for (const contender of round % 2 ? scenario.contenders.toReversed() : scenario.contenders) {
        const { name } = contender;
        const series = ((results[scenario.id] ??= {})[name] ??= { samples: [] });
        if (series.problem) continue;
        const place = `round ${round + 1}/${most}, scenario ${index + 1}/${due.length}`;
        onProgress(`[${Math.round(elapsed() / 1000)} s, ${place}] ${scenario.id}: ${name}`);
        const outcome = launcher.sample(scenario, contender);
        if ("problem" in outcome) Object.assign(series, { samples: [], problem: outcome.problem });
        else series.samples.push(rounded(outcome.figures));
      }
      lastMs.set(scenario, elapsed() - before);
      yield results;
    }
  }
}
