// The guide's short tables, which gather one figure from each of several scenarios.
import { ARRAY } from "../catalogue/between-threads.js";
import { cost, WITH_SCHEMA } from "../catalogue/cost.js";
import { scenarioById } from "../catalogue/index.js";
import { LEASED, PLAIN } from "../catalogue/redis.js";
import type { Run } from "../run/results.js";
import { CLASSES } from "../sample/classes.js";
import { figure, formatNumber } from "./statistics.js";
import type { Rows } from "./tables.js";

type Results = Run["scenarios"];

function cell(results: Results, id: string, contender: string, key: string, unit = ""): string {
  const metric = scenarioById(id).metrics.find((candidate) => candidate.key === key)!;
  const spread = figure(results[id]?.[contender], metric);
  return spread ? formatNumber(spread.median) + unit : "";
}

/** Leaves out the rows that have no figure. */
function table(heading: string[], rows: Rows): Rows {
  return [heading, ...rows.filter((row) => row.slice(1).some(Boolean))];
}

export function costRows(results: Results): Rows {
  const row = (title: string, id: string, contender: string): string[] => [
    title,
    ...["sender", "receiver"].map((side) => cell(results, id, contender, side, "×")),
  ];
  const rows = cost.flatMap(({ id, title }) => [
    row(title, id, ARRAY),
    row(`${title}, with a schema`, id, WITH_SCHEMA),
  ]);
  return table(["Elements", "Sender's lead", "Receiver's lead"], rows);
}

export function serverRows(results: Results): Rows {
  const rows = [PLAIN, LEASED].flatMap((name) =>
    Object.entries({ single: "one call at a time", concurrent: "100 concurrent calls" }).map(([workload, title]) => [
      `\`${name}\`, ${title}`,
      ...["requests", "commands", "server"].map((key) => cell(results, `redis/${workload}`, name, key)),
    ]),
  );
  return table(["For one element", "Requests", "Commands", "Server µs"], rows);
}

export function footprintRows(results: Results): Rows {
  const rows = CLASSES.map((name) => [
    `\`${name}\``,
    cell(results, "memory/empty", name, "size"),
    cell(results, "memory/integers", name, "large"),
    cell(results, "idle/cpu", name, "cpu", "%"),
  ]);
  return table(["Class", "KiB when empty", "Bytes an integer", "Core used in a wait"], rows);
}
