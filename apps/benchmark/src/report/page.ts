import { readFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { markdownTable } from "markdown-table";
import { format, resolveConfig } from "prettier";
import { catalogue } from "../catalogue/index.js";
import { type Run, scenariosOf, writeText } from "../run/results.js";
import { chart } from "./charts.js";
import { headline } from "./headline.js";
import { describeRun, lossRows, problemLines, scenarioRows, verdictRows, verdictSummary } from "./tables.js";
import { losses, verdicts } from "./verdicts.js";

/** The guide is prose around pairs of these comments. What stands between a pair is replaced. */
const BLOCK = /(<!-- generated: (\S+) -->)[^]*?(<!-- end -->)/g;

/** Sections whose figures are ratios or sizes, which a table shows better. */
const WITHOUT_CHART = new Set(["cost", "idle", "scale", "memory"]);

const sectionOf = (id: string): string => id.split("/")[0];

export async function writeFormatted(file: string, text: string): Promise<void> {
  writeText(file, await format(text, { ...(await resolveConfig(import.meta.filename)), filepath: file }));
}

function machineBlock(runs: Run[]): string[] {
  const described = runs.map((run, i) => `- **Run ${i + 1}.** ${describeRun(run)}`);
  const versions = runs.flatMap(({ machine }) => Object.entries(machine.peers).map((peer) => peer.join(" ")));
  return [described.join("\n"), `Peers: ${[...new Set(versions)].join(", ")}.`];
}

/** Which run a scenario's figures are from. */
function origin(id: string, runs: Run[]): string {
  const index = runs.findLastIndex(({ scenarios }) => id in scenarios);
  return `run ${index + 1}, at ${runs[index].commit}`;
}

function sectionBlock(section: string, runs: Run[], page: string): string[] {
  const results = scenariosOf(runs);
  const scenarios = catalogue.filter(({ id }) => sectionOf(id) === section);
  if (scenarios.length === 0) throw new Error(`${page} has a block "${section}", which is no section of scenarios.`);
  const image = `${basename(page, ".md")}/${section}.svg`;
  const svg = WITHOUT_CHART.has(section) ? undefined : chart(scenarios, results);
  if (svg) writeText(join(dirname(page), image), svg);
  else rmSync(join(dirname(page), image), { force: true });

  const tables = scenarios.flatMap((scenario) => {
    const series = results[scenario.id];
    if (!series) return [`**${scenario.title}** (\`${scenario.id}\`): not measured.`];
    const caption = `**${scenario.title}** (\`${scenario.id}\`, ${origin(scenario.id, runs)})`;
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
      return sectionBlock(name, runs, page);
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

/** Rewrites the generated table in the project's README. */
export async function writeHeadline(readme: string, runs: Run[]): Promise<void> {
  const text = readFileSync(readme, "utf8");
  await writeFormatted(
    readme,
    text.replace(BLOCK, (whole, start, name, end) =>
      name === "headline" ? [start, ...headline(runs), end].join("\n\n") : whole,
    ),
  );
}
