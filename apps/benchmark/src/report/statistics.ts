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
  return spread(series?.samples.flatMap((sample) => sample[key] ?? []) ?? []);
}

/** Every figure is shown to three digits. */
function shown(value: number): number {
  return Number(value.toPrecision(3));
}

/**
 * How many times as good `series` is as `other`: the ratio of their medians as they are shown, so that a reader can
 * check it. Its range is that of the ratios within each round, where both met the same noise.
 */
export function advantage(series: Series | undefined, other: Series | undefined, metric: Metric): Spread | undefined {
  const [over, under] = metric.better === "higher" ? [series, other] : [other, series];
  const [above, below] = [figure(over, metric), figure(under, metric)];
  if (!above?.min || !below?.min) return undefined;
  const ratio = shown(above.median) / shown(below.median);
  const rounds = over!.samples.map((sample, round) => sample[metric.key] / under!.samples[round][metric.key]);
  if (rounds.length === 1) return { median: ratio, min: ratio, max: ratio };
  return { median: ratio, min: Math.min(ratio, ...rounds), max: Math.max(ratio, ...rounds) };
}

/** The best of `rivals` and the advantage over it. There is none if one did not run, since it might have been the best. */
export function againstBest(
  series: Record<string, Series>,
  contender: string,
  rivals: readonly string[],
  metric: Metric,
): { rival: string; measured: Spread } | undefined {
  const readings = rivals.flatMap((rival) => {
    const measured = advantage(series[contender], series[rival], metric);
    return measured ? [{ rival, measured }] : [];
  });
  if (readings.length < rivals.length) return undefined;
  return readings.sort((a, b) => a.measured.median - b.measured.median)[0];
}

export function formatNumber(value: number): string {
  return shown(value).toLocaleString("en-US", { maximumFractionDigits: 10 });
}

export function formatSpread({ median, min, max }: Spread, unit = ""): string {
  const [middle, low, high] = [median, min, max].map(formatNumber);
  return low === high ? middle + unit : `${middle}${unit} (${low}–${high})`;
}
