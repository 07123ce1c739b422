import { markdownTable } from "markdown-table";
import { ARRAY, ELEMENTS, POST } from "../catalogue/between-threads.js";
import type { Run } from "../run/results.js";
import { formatNumber } from "./statistics.js";

const LABELS = { integers: "Integers", strings: "Strings of 60 characters", objects: "Small objects" };

interface Round {
  run: Run;
  own: number;
  post: number;
}

/** In the latest run that measured `cargo`, the round with the median lead. Its two rates thus divide to that lead. */
function medianRound(runs: Run[], cargo: string): Round | undefined {
  for (const run of runs.toReversed()) {
    const series = run.scenarios[`overview/${cargo}`] ?? run.scenarios[`single/${cargo}`];
    if (!series?.[ARRAY]?.samples.length || !series[POST]?.samples.length) continue;
    const rounds = series[ARRAY].samples.map(({ rate }, i) => ({ run, own: rate, post: series[POST].samples[i].rate }));
    return rounds.sort((a, b) => a.own / a.post - b.own / b.post)[(rounds.length - 1) >> 1];
  }
  return undefined;
}

/** The table at the top of the project, and where it was measured. */
export function headline(runs: Run[]): string[] {
  const places = new Set<string>();
  const rows = ELEMENTS.map((cargo) => {
    const round = medianRound(runs, cargo);
    if (!round) return [LABELS[cargo], "not measured", "", ""];
    const { node, cpu, cores } = round.run.machine;
    places.add(`Node ${node} and ${cpu} with ${cores} cores`);
    return [LABELS[cargo], ...[round.own, round.post].map(formatNumber), `${(round.own / round.post).toFixed(1)}×`];
  });
  return [
    markdownTable([["One at a time", "Million elements/s", "With `postMessage`", "Lead"], ...rows]),
    `Each row is the round with the median lead, on ${[...places].join(" or ")}.`,
  ];
}
