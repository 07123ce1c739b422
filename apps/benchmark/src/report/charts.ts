import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { Scenario } from "../catalogue/scenario.js";
import type { Run, Series } from "../run/results.js";
import { figure, formatNumber } from "./statistics.js";

// A chart fits a phone's column unscaled. Each name stands above its bar, so that a long one takes no width from it.
const WIDTH = 340;
const MARGIN = 10;
const ROW = 34;
const TITLE = 50;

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
  const bars = scenario.contenders.flatMap(({ name, ours, job }) => {
    const spread = figure(series[name], metric);
    return spread && job.kind !== "java" ? [{ name, ours, ...spread }] : [];
  });
  if (bars.length === 0) return undefined;
  const height = TITLE + bars.length * ROW + MARGIN;
  const bar = (ours: boolean): Plot.Markish =>
    Plot.barX(
      bars.filter((candidate) => candidate.ours === ours),
      { x: "median", y: "name", className: ours ? "ours" : "peer", insetTop: 20, insetBottom: 4 },
    );
  const heading = (text: string, options: Plot.TextOptions): Plot.Markish =>
    Plot.text([text], { frameAnchor: "top-left", ...options });
  const plot = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: WIDTH,
    height,
    margin: MARGIN,
    marginTop: TITLE,
    x: { axis: null, domain: [0, Math.max(...bars.map(({ max }) => max))] },
    y: { axis: null, domain: bars.map(({ name }) => name), padding: 0 },
    marks: [
      heading(scenario.title, { dy: 12 - TITLE, fontSize: 14, fontWeight: 600 }),
      heading(`${metric.label}, ${metric.better} is better`, { dy: 31 - TITLE, fillOpacity: 0.75 }),
      bar(true),
      bar(false),
      Plot.ruleY(bars, { x1: "min", x2: "max", y: "name", dy: 8 }),
      Plot.text(bars, { y: "name", text: "name", frameAnchor: "left", dy: -7 }),
      Plot.text(bars, { y: "name", text: ({ median }) => formatNumber(median), frameAnchor: "right", dy: -7 }),
    ],
  });
  plot.querySelector("style")?.remove();
  return { svg: plot.innerHTML, height };
}

/** One picture with a panel for each scenario that has figures. It leaves out the JDK, which is no choice for the reader. */
export function chart(scenarios: Scenario[], results: Run["scenarios"]): string | undefined {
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
    `fill="currentColor" font-family="system-ui, sans-serif" font-size="13" text-anchor="middle">\n` +
    `<style>${STYLE}\n</style>\n<rect class="paper" width="100%" height="100%" rx="6"/>\n${body}</svg>\n`
  );
}
