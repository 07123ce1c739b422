import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { highlights } from "../src/catalogue/highlights.ts";
import { catalogue } from "../src/catalogue/index.ts";
import { BLOCK, DOCUMENTS, render } from "../src/report/documents.ts";
import { readRun, type Run } from "../src/run/results.ts";
import { ROOT, STORED } from "../src/run/runtimes.ts";
import { smoke, temporaryFolder } from "./bench.ts";

const [README, GUIDE, RESULTS] = DOCUMENTS;
const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
const list = (folder: string) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`);
const stored = readRun(join(ROOT, STORED));

/** A run of everything, with uneven figures, in which ours are about `lead` times as good as the peers. */
function wholeRun(lead: number): Run {
  let count = 0;
  const scenarios = catalogue.map(({ id, metrics, contenders }) => {
    const sample = (ours: boolean) =>
      metrics.map(({ key, better }) => {
        const value = 1234 + 100 * Math.sin(++count);
        return [key, !ours ? value : better === "higher" ? value * lead : value / lead];
      });
    const series = (ours: boolean) => ({ samples: [1, 2, 3].map(() => Object.fromEntries(sample(ours))) });
    return [id, Object.fromEntries(contenders.map(({ name, ours }) => [name, series(ours)]))];
  });
  return { ...stored, scenarios: Object.fromEntries(scenarios) };
}

/** The cells of each table in `text`, with its heading first. */
function tablesIn(text: string): string[][][] {
  const cells = (line: string) => line.split(/\s*\|\s*/).slice(1, -1);
  return (text.match(/(^\|.*\n)+/gm) ?? []).map((table) => table.trim().split("\n").toSpliced(1, 1).map(cells));
}

const numberIn = (cell: string) => parseFloat(cell.replaceAll(",", ""));
const divided = (a: string, b: string) => Number((numberIn(a) / numberIn(b)).toPrecision(3));
const rowsUnder = (heading: string, text: string) =>
  tablesIn(text.split(`## ${heading}\n`)[1].split("\n## ")[0])[0]?.slice(1) ?? [];

/** Rounding may fall either way when the ratio lies halfway. */
function expectRatio(shown: string, a: string, b: string) {
  expect(Math.abs(numberIn(shown) / (numberIn(a) / numberIn(b)) - 1), `${a} / ${b} = ${shown}`).toBeLessThan(0.00501);
}

describe.each([
  ["the stored run", stored],
  ["a run that we win", wholeRun(7)],
  ["a run that we lose", wholeRun(1 / 7)],
  ["a close run", wholeRun(1)],
])("the documents of %s", async (_, run) => {
  const files = await render(run);
  const guide = files.get(GUIDE)!;

  test("give leads that are the ratios of the figures beside them", () => {
    const tables = [README, GUIDE]
      .flatMap((path) => tablesIn(files.get(path)!))
      .filter(([[first]]) => first === "Workload");
    expect(tables.length).toBeGreaterThan(1);
    for (const [heading, ...rows] of tables) {
      for (const [, lead, own, peer] of rows) {
        if (own.endsWith("/s") === (heading[1] === "Lead")) expectRatio(lead, own, peer);
        else expectRatio(lead, peer, own);
      }
    }
  });

  test("do so in the full tables too", () => {
    const tables = tablesIn(files.get(RESULTS)!).flatMap(([heading, ...rows]) => {
      const column = heading.findIndex((cell) => cell.startsWith("speed against "));
      const baseline = rows.find(([name]) => heading[column] === `speed against ${name}`);
      return baseline ? [{ rows, column, baseline, isRate: heading[1].endsWith("/s") }] : [];
    });
    expect(tables).not.toEqual([]);
    for (const { rows, column, baseline, isRate } of tables) {
      for (const row of rows.filter((cells) => cells[column])) {
        if (isRate) expectRatio(row[column], row[1], baseline[1]);
        else expectRatio(row[column], baseline[1], row[1]);
      }
    }
  });

  test("call a row a win or a loss only if its figures say so", () => {
    const lead = ([, , own, peer]: string[]) => (own.endsWith("/s") ? divided(own, peer) : divided(peer, own));
    const [wins, losses] = ["wins", "loses"].map((verb) => rowsUnder(`When threadq ${verb}`, guide));
    expect(wins.filter((row) => !(lead(row) > 1))).toEqual([]);
    expect(losses.filter((row) => !(lead(row) < 1))).toEqual([]);
    expect(files.get(README)).toContain(`wins ${wins.length} and [loses ${losses.length}]`);
  });

  test("keep the guide to 250 lines, and every figure a number", () => {
    expect(guide.split("\n").length).toBeLessThanOrEqual(250);
    for (const text of files.values()) expect(text).not.toMatch(/NaN|undefined|∞/);
  });

  test("have charts that fit a phone's column with text of 12 px or more", () => {
    const charts = [...files].filter(([path]) => path.endsWith(".svg"));
    expect(charts).not.toEqual([]);
    for (const [, svg] of charts) {
      expect(Number(/ width="(\d+)"/.exec(svg)![1])).toBeLessThanOrEqual(350);
      for (const [, size] of svg.matchAll(/font-size="(\d+)"/g)) expect(Number(size)).toBeGreaterThanOrEqual(12);
    }
  });
});

test("a whole run fills every block, and has a row for every highlight", async () => {
  const files = await render(wholeRun(1 / 7));
  expect(rowsUnder("When threadq loses", files.get(GUIDE)!)).toHaveLength(highlights.length);
  for (const path of DOCUMENTS) expect(files.get(path)).not.toContain("did not measure");
});

test("the documents and charts are those of results.json (else: npm run bench -- render)", async () => {
  const files = await render(stored);
  for (const path of new Set([...files.keys(), ...list("apps/docs/guides/benchmarks")])) {
    expect(read(path), path).toBe(files.get(path));
  }
});

test("no README or guide gives a speed, or compares speeds, outside a generated block", () => {
  const claim = /\b(faster|fastest|slower|slowest|quicker|quickest|outruns?|times as fast)\b|\d(×|\/s\b| [µn]s\b)/i;
  const paths = [README, ...list("apps/docs/guides"), ...list("packages").map((folder) => `${folder}/README.md`)];
  const claims = paths
    .filter((path) => path.endsWith(".md") && existsSync(join(ROOT, path)))
    .flatMap((path) => {
      const lines = read(path).replace(BLOCK, "").split("\n");
      return lines.filter((line) => claim.test(line)).map((line) => `${path}: ${line}`);
    });
  expect(claims).toEqual([]);
});

test("--publish writes the documents from the run that it has just made", () => {
  const folder = temporaryFolder();
  const { scenarios } = smoke(["single/objects", "--only=^Array|^post", "--publish", "--into", folder]);
  expect(readRun(join(folder, STORED)).scenarios).toEqual(scenarios);
  const [[, ...rows]] = tablesIn(readFileSync(join(folder, README), "utf8"));
  const rate = scenarios["single/objects"].ArrayBlockingQueue.samples[0].rate;
  expect(rows.map(([, , own]) => numberIn(own))).toEqual([expect.closeTo(Number(rate.toPrecision(3)) * 1e6)]);
});
