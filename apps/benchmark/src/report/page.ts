import { readFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { markdownTable } from "markdown-table";
import { format, resolveConfig } from "prettier";
import { catalogue } from "../catalogue/index.js";
import { type Run, scenariosOf, writeText } from "../run/results.js";
import { chart } from "./charts.js";
import { describeRun, lossRows, problemLines, scenarioRows, verdictRows, verdictSummary } from "./tables.js";
import { losses, verdicts } from "./verdicts.js";

/** The guide is prose around pairs of these comments. What stands between a pair is replaced. */
const BLOCK = /(<!-- generated: (\S+) -->)[^]*?(<!-- end -->)/g;

/** Sections whose figures are ratios or sizes, which a table shows better. */
const WITHOUT_CHART = new Set(["idle", "scale", "memory"]);

const sectionOf = (id: string): string => id.split("/")[0];

export async function writeFormatted(file: string, text: string): Promise<void> {
  writeText(file, await format(text, { ...(await resolveConfig(import.meta.filename)), filepath: file }));
}

function machineBlock(runs: Run[]): string[] {
  const [first, ...later] = runs;
  const peers = Object.entries(first.machine.peers).map(([name, version]) => `${name} ${version}`);
  return [
    describeRun(first),
    ...later.map((run) => `Measured separately (${Object.keys(run.scenarios).join(", ")}): ${describeRun(run)}`),
    `Peers: ${peers.join(", ")}.`,
  ];
}

function sectionBlock(section: string, results: Run["scenarios"], page: string): string[] {
  const scenarios = catalogue.filter(({ id }) => sectionOf(id) === section);
  if (scenarios.length === 0) throw new Error(`${page} has a block "${section}", which is no section of scenarios.`);
  const image = `${basename(page, ".md")}/${section}.svg`;
  const svg = WITHOUT_CHART.has(section) ? undefined : chart(scenarios, results);
  if (svg) writeText(join(dirname(page), image), svg);
  else rmSync(join(dirname(page), image), { force: true });

  const tables = scenarios.flatMap((scenario) => {
    const series = results[scenario.id];
    const caption = `**${scenario.title}** (\`${scenario.id}\`)`;
    if (!series) return [`${caption}: not measured.`];
    return [caption, markdownTable(scenarioRows(scenario, series)), ...problemLines(series)];
  });
  return svg ? [`![Bar chart of the figures below](${image})`, ...tables] : tables;
}

function block(name: string, runs: Run[], page: string): string[] {
  const results = scenariosOf(runs);
  const judged = verdicts(results);
  switch (name) {
    case "machine":
      return machineBlock(runs);
    case "targets":
      return [markdownTable(verdictRows(judged))];
    case "misses": {
      const unmet = judged.filter(({ status }) => status !== "met");
      return [verdictSummary(judged), ...(unmet.length > 0 ? [markdownTable(verdictRows(unmet))] : [])];
    }
    case "losses": {
      const lost = losses(results);
      return [lost.length > 0 ? markdownTable(lossRows(lost)) : "No peer was ahead in any scenario that was measured."];
    }
    default:
      return sectionBlock(name, results, page);
  }
}

/** Rewrites the generated blocks of the guide `page`, and the charts in the folder of the same name. */
export async function writePage(page: string, runs: Run[]): Promise<void> {
  const text = readFileSync(page, "utf8");
  const present = new Set(Array.from(text.matchAll(BLOCK), (match) => match[2]));
  const needed = ["machine", "misses", "losses", "targets", ...catalogue.map(({ id }) => sectionOf(id))];
  const absent = needed.find((name) => !present.has(name));
  if (absent) throw new Error(`${page} lacks the block <!-- generated: ${absent} --> <!-- end -->.`);
  await writeFormatted(
    page,
    text.replace(BLOCK, (_, start, name, end) => [start, ...block(name, runs, page), end].join("\n\n")),
  );
}
