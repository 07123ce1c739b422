import Table from "cli-table3";
import { scenarioById } from "../catalogue/index.js";
import type { Run } from "../run/results.js";
import { describeRun, lossRows, problemLines, type Rows, scenarioRows, verdictRows, verdictSummary } from "./tables.js";
import { losses, verdicts } from "./verdicts.js";

function table([head, ...rows]: Rows): string {
  const drawn = new Table({ head, style: { head: [], border: [], compact: true } });
  drawn.push(...rows);
  return drawn.toString();
}

export function terminalReport(run: Run): string {
  const parts = Object.entries(run.scenarios).map(([id, series]) => {
    const scenario = scenarioById(id);
    return [`${id}: ${scenario.title}`, table(scenarioRows(scenario, series)), ...problemLines(series)].join("\n");
  });
  const lost = losses(run.scenarios);
  if (lost.length > 0) parts.push(`Where a peer is ahead\n${table(lossRows(lost))}`);
  const judged = verdicts(run.scenarios).filter(({ scenario, contender }) => run.scenarios[scenario]?.[contender]);
  if (judged.length > 0) parts.push(`Targets\n${table(verdictRows(judged))}\n${verdictSummary(judged)}`);
  return [...parts, `Figures are medians (least–greatest). ${describeRun(run)}`].join("\n\n");
}

/** Rewrites one line on a terminal, and logs a line a sample elsewhere. */
export function showProgress(text: string): void {
  const { stderr } = process;
  if (stderr.isTTY) stderr.write(`\r\x1b[K${text.slice(0, stderr.columns - 1)}`);
  else if (text) stderr.write(`${text}\n`);
}
