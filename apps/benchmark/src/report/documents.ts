// Everything that is written from a run: the stored results, the blocks in three documents, and the charts.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { markdownTable } from "markdown-table";
import { format, resolveConfig } from "prettier";
import { highlights } from "../catalogue/highlights.js";
import { catalogue, scenarioById } from "../catalogue/index.js";
import { type Run, writeText } from "../run/results.js";
import { ROOT, STORED } from "../run/runtimes.js";
import { chart } from "./charts.js";
import { type Standing, standingRows, standings } from "./standings.js";
import { costRows, footprintRows, serverRows } from "./summaries.js";
import { describeRun, lossRows, problemLines, type Rows, scenarioRows, verdictRows, verdictSummary } from "./tables.js";
import { losses, verdicts } from "./verdicts.js";

export const DOCUMENTS = ["README.md", "apps/docs/guides/benchmarks.md", "apps/benchmark/RESULTS.md"];

/** A document is prose around pairs of these comments. What stands between a pair is replaced. */
export const BLOCK = /(<!-- generated: (\S+) -->)[^]*?(<!-- end -->)/g;

const CHART_FOLDER = "apps/docs/guides/benchmarks";
const CHARTS = {
  queue: ["single/integers", "single/strings", "single/objects"],
  classes: ["classes/integers"],
  pool: ["pool/many", "pool/one"],
  redis: ["redis/concurrent", "redis/single"],
};

const UNMEASURED = "The published run did not measure this.";

const tableOr = (rows: Rows, otherwise: string): string => (rows.length > 1 ? markdownTable(rows) : otherwise);

function scenarioTables({ scenarios }: Run): string[] {
  return catalogue.flatMap((scenario) => {
    const heading = `### ${scenario.title}`;
    const series = scenarios[scenario.id];
    if (!series) return [heading, `\`${scenario.id}\`. ${UNMEASURED}`];
    const rounds = Math.max(...Object.values(series).map(({ samples }) => samples.length));
    const caption = `\`${scenario.id}\`, ${rounds} ${rounds === 1 ? "round" : "rounds"}.`;
    return [heading, caption, markdownTable(scenarioRows(scenario, series)), ...problemLines(series)];
  });
}

/** The paragraphs of each block, by its name. */
function blocksOf(run: Run): Record<string, string[]> {
  const { scenarios: results, machine } = run;
  const all = standings(highlights, results);
  const those = (outcome: Standing["outcome"]): Standing[] => all.filter((each) => each.outcome === outcome);
  const headlines = all.filter(({ headline }) => headline);
  const [judged, lost] = [verdicts(results), losses(results)];
  const peers = Object.entries(machine.peers).map((peer) => peer.join(" "));
  return {
    headline: [
      tableOr(standingRows(headlines, "threadq"), UNMEASURED),
      `On Node ${machine.node} and ${machine.cores} cores. Of the ${all.length} comparisons in ` +
        `[Benchmarks](apps/docs/guides/benchmarks.md), threadq wins ${those("ahead").length} and ` +
        `[loses ${those("behind").length}](apps/docs/guides/benchmarks.md#when-threadq-loses).`,
    ],
    wins: [tableOr(standingRows(those("ahead"), "threadq"), "It won none of these comparisons.")],
    defeats: [tableOr(standingRows(those("behind"), "peer"), "It lost none of these comparisons.")],
    draws: [tableOr(standingRows(those("level"), "threadq"), "Each of these comparisons had a winner.")],
    cost: [tableOr(costRows(results), UNMEASURED)],
    server: [tableOr(serverRows(results), UNMEASURED)],
    footprint: [tableOr(footprintRows(results), UNMEASURED)],
    run: [describeRun(run)],
    peers: [`Peers: ${peers.join(", ")}.`],
    targets: [verdictSummary(judged), markdownTable(verdictRows(judged))],
    losses: [tableOr(lossRows(lost), "No peer was ahead in any scenario that was measured.")],
    scenarios: scenarioTables(run),
  };
}

async function formatted(path: string, text: string): Promise<string> {
  const filepath = join(ROOT, path);
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}

/** The text of every generated file, by its path from the root. */
export async function render(run: Run): Promise<Map<string, string>> {
  const files = new Map([[STORED, await formatted(STORED, JSON.stringify(run))]]);
  const blocks = blocksOf(run);
  for (const [name, ids] of Object.entries(CHARTS)) {
    const scenarios = ids.map(scenarioById);
    const svg = chart(scenarios, run.scenarios);
    if (svg) files.set(`${CHART_FOLDER}/${name}.svg`, svg);
    const description = `Bar chart: ${scenarios.map(({ title }) => title).join("; ")}`;
    blocks[`${name}-chart`] = [svg ? `![${description}](benchmarks/${name}.svg)` : UNMEASURED];
  }

  const unused = new Set(Object.keys(blocks));
  for (const path of DOCUMENTS) {
    const text = readFileSync(join(ROOT, path), "utf8").replace(BLOCK, (_, start, name, end) => {
      if (!Object.hasOwn(blocks, name)) throw new Error(`${path} has a block "${name}", which nothing generates.`);
      unused.delete(name);
      return [start, ...blocks[name], end].join("\n\n");
    });
    files.set(path, await formatted(path, text));
  }
  for (const name of unused) throw new Error(`No document has the block <!-- generated: ${name} --> <!-- end -->.`);
  return files;
}

/** Writes the generated files under `root`, and removes the charts that the run has no figures for. */
export async function publish(run: Run, root: string): Promise<string[]> {
  const files = await render(run);
  rmSync(join(root, CHART_FOLDER), { recursive: true, force: true });
  for (const [path, text] of files) writeText(join(root, path), text);
  return [...files.keys()].map((path) => join(root, path));
}
