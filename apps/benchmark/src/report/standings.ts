// Which highlights are wins and which are losses, and the tables that say so.
import type { Highlight } from "../catalogue/highlights.js";
import { scenarioById } from "../catalogue/index.js";
import type { Run } from "../run/results.js";
import { advantage, againstBest, figure, formatNumber } from "./statistics.js";
import type { Rows } from "./tables.js";

/** A smaller lead than this is within the noise between runs. */
const CLEAR_LEAD = 1.1;

export interface Standing extends Highlight {
  outcome: "ahead" | "level" | "behind";
  rival: string;
  /** The two medians, with their unit. */
  own: string;
  other: string;
  /** How many times as good ours is, and the rival. */
  lead: number;
  rivalLead: number;
}

/** Those of `highlights` that the run measured. */
export function standings(highlights: Highlight[], results: Run["scenarios"]): Standing[] {
  return highlights.flatMap((highlight): Standing[] => {
    const { scenario, contender, against } = highlight;
    const [metric] = scenarioById(scenario).metrics;
    const series = results[scenario] ?? {};
    const best = againstBest(series, contender, against, metric);
    if (!best) return [];
    const { rival, measured: lead } = best;
    const rivalLead = advantage(series[rival], series[contender], metric)!;
    const [own, other] = [contender, rival].map((name) => {
      // Rounded first, as the figure in the lead is.
      const median = Number(figure(series[name], metric)!.median.toPrecision(3));
      return formatNumber(median * (metric.factor ?? 1)) + metric.unit;
    });
    const outcome = lead.median >= CLEAR_LEAD ? "ahead" : rivalLead.median >= CLEAR_LEAD ? "behind" : "level";
    return [{ ...highlight, outcome, rival, own, other, lead: lead.median, rivalLead: rivalLead.median }];
  });
}

/** The lead is that of `side`. It comes early, where a phone shows it without scrolling. */
export function standingRows(rows: Standing[], side: "threadq" | "peer"): Rows {
  return [
    ["Workload", side === "peer" ? "Peer's lead" : "Lead", "threadq", "Peer"],
    ...rows.map(({ title, own, rival, other, lead, rivalLead }) => [
      title,
      `${formatNumber(side === "peer" ? rivalLead : lead)}×`,
      own,
      `${other}, ${rival.replace(/, \d\+\d$/, "").replace(/^JDK .*/, "the JDK's class")}`,
    ]),
  ];
}
