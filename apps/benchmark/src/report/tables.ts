// The content of every table, as rows of text whose first is the heading. The terminal and RESULTS.md both show these.
import { atCommit, type Metric, type Scenario } from "../catalogue/scenario.js";
import { BUSY, type Run, type Series } from "../run/results.js";
import { advantage, figure, formatNumber, formatSpread } from "./statistics.js";
import type { Loss, Verdict } from "./verdicts.js";

export type Rows = string[][];

/** The commit of the other checkout whose classes took part, if any did. */
function otherCommit({ contenders }: Scenario, series: Record<string, Series>): string | undefined {
  const prefixes = contenders.filter(({ ours }) => ours).map(({ name }) => atCommit(name, ""));
  for (const name of Object.keys(series)) {
    const prefix = prefixes.find((candidate) => name.startsWith(candidate));
    if (prefix && !contenders.some((listed) => listed.name === name)) return name.slice(prefix.length);
  }
  return undefined;
}

export function scenarioRows(scenario: Scenario, series: Record<string, Series>): Rows {
  const { metrics, contenders } = scenario;
  const commit = otherCommit(scenario, series);
  const twin = (name: string): string => atCommit(name, commit ?? "");

  const ratio = (name: string, other: string, metric: Metric): string => {
    const spread = name !== other && advantage(series[name], series[other], metric);
    return spread ? formatSpread(spread, "×") : "";
  };
  const compared = commit ? metrics.filter(({ uncompared }) => !uncompared) : [];
  const row = (name: string, baseline: string | undefined): string[] => {
    const figures = metrics.map((metric) => figure(series[name], metric)).map((s) => (s ? formatSpread(s) : ""));
    const { problem } = series[name];
    if (problem) figures[0] = problem.kind === "failed" ? "failed" : "cannot run";
    const gains = compared.map((metric) => ratio(name, twin(name), metric));
    return [name, ...figures, ...(baseline ? [ratio(name, baseline, metrics[0])] : []), ...gains];
  };

  const rows = contenders.flatMap(({ name, baseline }) => [
    ...(name in series ? [row(name, baseline ?? scenario.baseline)] : []),
    ...(twin(name) in series ? [row(twin(name), baseline ? twin(baseline) : scenario.baseline)] : []),
  ]);
  const baseline = contenders.some((contender) => contender.baseline) ? "its own 1+1" : scenario.baseline;
  const heading = [
    "contender",
    ...metrics.map(({ label }) => label),
    ...(scenario.baseline ? [`speed against ${baseline}`] : []),
    ...compared.map(({ key }) => `${key} against ${commit}`),
  ];
  return [heading, ...rows];
}

export function problemLines(series: Record<string, Series>): string[] {
  return Object.entries(series).flatMap(([name, { problem }]) =>
    problem ? [`${name} ${problem.kind === "failed" ? "failed" : "cannot run"}: ${problem.reason}`] : [],
  );
}

export function verdictRows(verdicts: Verdict[]): Rows {
  const rows = verdicts.map((verdict) => {
    const { scenario, metric, contender, relation, bound, unit, against, rival, measured, status } = verdict;
    const other = against?.length === 1 ? against[0] : against && `the best peer${rival ? ` (${rival})` : ""}`;
    const target = `${relation} ${formatNumber(bound)}${unit}${other ? ` ${other.replace(/.*, 1\+1/, "its own 1+1")}` : ""}`;
    return [
      metric ? `${scenario}, ${metric}` : scenario,
      contender,
      target,
      measured ? formatSpread(measured, unit.replace(" of a core", "")) : "",
      status,
    ];
  });
  return [["scenario", "contender", "target", "measured", "verdict"], ...rows];
}

export function verdictSummary(verdicts: Verdict[]): string {
  const count = (status: Verdict["status"]): number => verdicts.filter((verdict) => verdict.status === status).length;
  const others = (["missed", "failed", "not measured"] as const).filter(count).map((s) => `, ${count(s)} ${s}`);
  return `${count("met")} of ${verdicts.length} targets met${others.join("")}.`;
}

export function lossRows(losses: Loss[]): Rows {
  const rows = losses.map(({ scenario, metric, contender, rival, lead }) => [
    scenario.metrics.length > 1 ? `${scenario.id}, ${metric.key}` : scenario.id,
    contender,
    rival,
    formatSpread(lead, "×"),
  ]);
  return [["scenario", "ours", "is slower than", "whose lead is"], ...rows];
}

export function describeRun({ machine, settings, otherLoad, startedAt, commit, seconds }: Run): string {
  const newer = machine.newerNode && `newer Node ${machine.newerNode}`;
  const runtimes = [`Node ${machine.node}`, newer, machine.java, machine.redis].filter(Boolean);
  const sizes = settings.scale === 1 ? "" : ` Numbers of elements are ${settings.scale} of those that titles state.`;
  const busy =
    otherLoad > BUSY
      ? ` Other programs used ${Math.round(otherLoad * 100)}% of the processors, so the timings are unreliable.`
      : "";
  return (
    `One run of ${Math.ceil(seconds / 60)} min on ${startedAt.slice(0, 10)}, with the packages at ${commit}: ` +
    `${machine.cpu}, ${machine.cores} cores, ${machine.memoryGiB} GiB, ${machine.system}; ${runtimes.join("; ")}. ` +
    `Each sample took ${settings.measureMs} ms, once the speed had not risen for ${settings.warmUpMs} ms.${sizes}${busy}`
  );
}
