import { markdownTable } from "markdown-table";
import { median } from "simple-statistics";
import { formatNumber } from "../report/statistics.js";
import type { ContenderName } from "./contenders.js";
import type { Sample } from "./measure.js";

export const SCENARIOS = {
  "One call at a time": { calls: 1, batch: 1, consumers: 1 },
  "100 concurrent calls": { calls: 100, batch: 1, consumers: 1 },
  "Batches of 100": { calls: 1, batch: 100, consumers: 1 },
  "One at a time, 4 consumers": { calls: 1, batch: 1, consumers: 4 },
  "One at a time, 16 consumers": { calls: 1, batch: 1, consumers: 16 },
};

export type ScenarioName = keyof typeof SCENARIOS;

/** One sample a round. */
export type Results = Record<ScenarioName, Record<ContenderName, Sample[]>>;

const CONCURRENT: ScenarioName = "100 concurrent calls";
const middle = (samples: Sample[], key: keyof Sample): number => median(samples.map((sample) => sample[key]));

function figures(results: Results): string {
  const rows = Object.entries(results).flatMap(([scenario, contenders]) =>
    Object.entries(contenders).map(([name, samples], i) => {
      const rates = samples.map(({ rate }) => rate);
      const spread = `${formatNumber(Math.min(...rates))} to ${formatNumber(Math.max(...rates))}`;
      const costs = (["requests", "commands", "serverMicros"] as const).map((key) =>
        formatNumber(middle(samples, key)),
      );
      return [i === 0 ? scenario : "", name, formatNumber(median(rates)), spread, ...costs];
    }),
  );
  const head = ["Workload", "Contender", "Elements/s", "Range", "Requests", "Commands", "Server µs"];
  return markdownTable([head, ...rows], { align: ["l", "l", "r", "r", "r", "r", "r"] });
}

/** Ratios are taken within each round, where both met the same noise. */
function targets(results: Results): string {
  const ours = results[CONCURRENT];
  const bestOfBullMq = (round: number): number =>
    Math.max(...Object.values(results).map(({ BullMQ }) => BullMQ[round].rate));
  const row = (title: string, samples: Sample[], peer: (round: number) => number, target: number): string[] => {
    const lead = median(samples.map(({ rate }, round) => rate / peer(round)));
    return [title, `${formatNumber(lead)}×`, `${target}×, ${lead >= target ? "met" : "missed"}`];
  };
  return markdownTable([
    ["With 100 concurrent calls", "Lead", "Target"],
    row("Leased and acknowledged, over BullMQ in its best workload", ours.RedisReliableQueue, bestOfBullMq, 5),
    row(
      "Plain, over auto-pipelined `RPUSH` and `BLPOP`",
      ours.RedisBlockingQueue,
      (round) => ours["RPUSH and BLPOP"][round].rate,
      1.5,
    ),
  ]);
}

function estimates(results: Results): string {
  const rows = (["RedisBlockingQueue", "RedisReliableQueue"] as const).flatMap((name) =>
    (["One call at a time", CONCURRENT] as const).map((scenario) => {
      const shard = Number((1e6 / middle(results[scenario][name], "serverMicros")).toPrecision(2));
      return [`${name}, ${scenario.toLowerCase()}`, formatNumber(shard), formatNumber(10 * shard)];
    }),
  );
  const head = ["Estimated ceiling, elements/s", "One shard", "Ten shards"];
  return markdownTable([head, ...rows], { align: ["l", "r", "r"] });
}

/** The generated part of the guide. */
export function report(results: Results, setting: string): string {
  return [setting, targets(results), figures(results), estimates(results)].join("\n\n");
}
