import { catalogue, scenarioById } from "../catalogue/index.js";
import { isRival, type Metric, type Scenario } from "../catalogue/scenario.js";
import { type Target, targets } from "../catalogue/targets.js";
import type { Run } from "../run/results.js";
import { advantage, againstBest, figure, type Spread } from "./statistics.js";

export interface Verdict extends Target {
  status: "met" | "missed" | "failed" | "not measured";
  measured?: Spread;
  /** Which of `against` was the best. */
  rival?: string;
}

const RELATIONS: Record<Target["relation"], (value: number, bound: number) => boolean> = {
  "≥": (value, bound) => value >= bound,
  ">": (value, bound) => value > bound,
  "≤": (value, bound) => value <= bound,
  "<": (value, bound) => value < bound,
};

function judge(target: Target, results: Run["scenarios"]): Verdict {
  const { metrics } = scenarioById(target.scenario);
  const metric = metrics.find(({ key }) => key === target.metric) ?? metrics[0];
  const series = results[target.scenario] ?? {};
  const own = series[target.contender];
  if (own?.problem?.kind === "failed") return { ...target, status: "failed" };

  const reading = target.against
    ? againstBest(series, target.contender, target.against, metric)
    : { measured: figure(own, metric) };
  if (!reading?.measured) return { ...target, status: "not measured" };
  const met = RELATIONS[target.relation](reading.measured.median, target.bound);
  return { ...target, ...reading, status: met ? "met" : "missed" };
}

export function verdicts(results: Run["scenarios"]): Verdict[] {
  return targets.map((target) => judge(target, results));
}

export interface Loss {
  scenario: Scenario;
  metric: Metric;
  contender: string;
  rival: string;
  /** How many times as good the rival is. */
  lead: Spread;
}

/** Every figure in which a rival is ahead of one of our classes, however slightly. */
export function losses(results: Run["scenarios"]): Loss[] {
  const found: Loss[] = [];
  for (const scenario of catalogue) {
    const series = results[scenario.id] ?? {};
    for (const contender of scenario.contenders) {
      for (const rival of scenario.contenders.filter((other) => isRival(contender, other))) {
        for (const metric of scenario.metrics.filter(({ uncompared }) => !uncompared)) {
          const lead = advantage(series[rival.name], series[contender.name], metric);
          if (lead && lead.median > 1)
            found.push({ scenario, metric, contender: contender.name, rival: rival.name, lead });
        }
      }
    }
  }
  return found;
}
