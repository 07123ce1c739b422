import { median } from "simple-statistics";
import type { Metric } from "../catalogue/scenario.js";
import type { Series } from "../run/results.js";

export interface Spread {
  median: number;
  min: number;
  max: number;
}

function spread(values: number[]): Spread | undefined {
  if (values.length === 0) return undefined;
  return { median: median(values), min: Math.min(...values), max: Math.max(...values) };
}

export function figure(series: Series | undefined, { key }: Metric): Spread | undefined {
  return spread(series?.samples.map((sample) => sample[key]) ?? []);
}

/**
 * How many times as good `series` is as `other`. The ratio is taken within each round, where both met the same noise.
 */
export function advantage(series: Series | undefined, other: Series | undefined, metric: Metric): Spread | undefined {
  if (!series?.samples.length || !other?.samples.length) return undefined;
  const [over, under] = metric.better === "higher" ? [series, other] : [other, series];
  return spread(over.samples.map((sample, round) => sample[metric.key] / under.samples[round][metric.key]));
}

export function formatNumber(value: number): string {
  return (value >= 1000 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString("en-US", {
    maximumFractionDigits: 6,
  });
}

export function formatSpread({ median, min, max }: Spread, unit = ""): string {
  const [middle, low, high] = [median, min, max].map(formatNumber);
  return low === high ? middle + unit : `${middle}${unit} (${low}–${high})`;
}
