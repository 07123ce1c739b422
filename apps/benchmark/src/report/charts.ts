import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { Scenario } from "../catalogue/scenario.js";
import type { Series } from "../run/results.js";
import { figure, formatNumber } from "./statistics.js";

const WIDTH = 680;
const LABELS = 215;
const ROW = 22;
const TITLE = 46;

// A chart brings its own background, so it stays legible when a site's theme differs from the system's.
const STYLE = `
  :root { --paper: #ffffff; --ours: #1f6feb; --peer: #a8b1bb; color: #1f2328; }
  @media (prefers-color-scheme: dark) { :root { --paper: #161b22; --ours: #4493f8; --peer: #59636e; color: #e6edf3; } }
  .paper { fill: var(--paper); }
  .ours { fill: var(--ours); }
  .peer { fill: var(--peer); }`;

interface Panel {
  svg: string;
  height: number;
}

/** Bars from zero to each contender's median, with a line from its least sample to its greatest. */
function panel(scenario: Scenario, series: Record<string, Series>): Panel | undefined {
  const [metric] = scenario.metrics;
  const bars = scenario.contenders.flatMap(({ name, ours }) => {
    const spread = figure(series[name], metric);
    return spread ? [{ name, ours, ...spread }] : [];
  });
  if (bars.length === 0) return undefined;
  const height = TITLE + bars.length * ROW + 8;
  const bar = (ours: boolean): Plot.Markish =>
    Plot.barX(
      bars.filter((candidate) => candidate.ours === ours),
      { x: "median", y: "name", className: ours ? "ours" : "peer", rx: 2 },
    );
  const heading = (text: string, options: Plot.TextOptions): Plot.Markish =>
    Plot.text([text], { frameAnchor: "top-left", dx: 14 - LABELS, ...options });
  const plot = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: WIDTH,
    height,
    marginLeft: LABELS,
    marginRight: 56,
    marginTop: TITLE,
    marginBottom: 8,
    x: { axis: null, domain: [0, Math.max(...bars.map(({ max }) => max))] },
    y: { domain: bars.map(({ name }) => name), label: null, tickSize: 0, padding: 0.25 },
    marks: [
      heading(scenario.title, { dy: 10 - TITLE, fontSize: 14, fontWeight: 600 }),
      heading(`${metric.label}, ${metric.better} is better`, { dy: 28 - TITLE, fillOpacity: 0.75 }),
      bar(true),
      bar(false),
      Plot.ruleY(bars, { x1: "min", x2: "max", y: "name" }),
      Plot.text(bars, { x: "max", y: "name", text: ({ median }) => formatNumber(median), dx: 6, textAnchor: "start" }),
    ],
  });
  plot.querySelector("style")?.remove();
  return { svg: plot.innerHTML, height };
}

/** One picture with a panel for each scenario that has figures. */
export function chart(scenarios: Scenario[], results: Record<string, Record<string, Series>>): string | undefined {
  let height = 0;
  let body = "";
  for (const scenario of scenarios) {
    const drawn = panel(scenario, results[scenario.id] ?? {});
    if (!drawn) continue;
    body += `<g transform="translate(0,${height})">${drawn.svg}</g>\n`;
    height += drawn.height;
  }
  if (height === 0) return undefined;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" ` +
    `fill="currentColor" font-family="system-ui, sans-serif" font-size="12" text-anchor="middle">\n` +
    `<style>${STYLE}\n</style>\n<rect class="paper" width="100%" height="100%" rx="6"/>\n${body}</svg>\n`
  );
}
