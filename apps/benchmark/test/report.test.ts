import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { scenarioById } from "../src/catalogue/index.ts";
import { REFERENCE_COMMIT, targets } from "../src/catalogue/targets.ts";
import { headline } from "../src/report/headline.ts";
import { scenarioRows } from "../src/report/tables.ts";
import { losses, verdicts } from "../src/report/verdicts.ts";
import { withRun } from "../src/run/results.ts";
import { bench } from "./bench.ts";

const GUIDES = fileURLToPath(new URL("../../docs/guides", import.meta.url));
const RESULTS = fileURLToPath(new URL("../results.json", import.meta.url));

const series = (key: string, ...values: number[]) => ({ samples: values.map((value) => ({ [key]: value })) });
const verdictOn = (id: string, contenders: any) => verdicts({ [id]: contenders }).find((v) => v.scenario === id)!;

/** Generates a copy of the guide from a results file, and returns a reader of what was written. */
function generate(results: (folder: string) => string) {
  const folder = mkdtempSync(join(tmpdir(), "benchmark-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  copyFileSync(join(GUIDES, "benchmarks.md"), join(folder, "benchmarks.md"));
  const { status, stderr } = bench(["page", results(folder), "--guide", join(folder, "benchmarks.md")]);
  expect(status, stderr).toBe(0);
  return (file: string) => readFileSync(join(folder, file), "utf8");
}

test("every target names contenders of its scenario", () => {
  for (const { scenario, metric, contender, against = [] } of targets) {
    const { contenders, metrics } = scenarioById(scenario);
    const names = contenders.flatMap(({ name, ours }) => (ours ? [name, `${name} at ${REFERENCE_COMMIT}`] : [name]));
    if (metric) expect(metrics.map(({ key }) => key)).toContain(metric);
    expect(names).toEqual(expect.arrayContaining([contender, ...against]));
  }
});

test("a ratio is the median of the rounds' ratios, not the ratio of the medians", () => {
  const contenders = { ArrayBlockingQueue: series("rate", 7, 18, 21), postMessage: series("rate", 1, 2, 3) };
  expect(verdictOn("single/integers", contenders)).toMatchObject({
    status: "missed",
    measured: { median: 7, min: 7, max: 9 },
  });
});

test("a one-thread class is judged against the fastest peer, and only if all ran", () => {
  const some = { ArrayDeque: series("time", 4), denque: series("time", 8), "js-sdsl": series("time", 5) };
  const withThird = (time: number) => verdictOn("deque/churn", { ...some, "double-ended-queue": series("time", time) });
  expect(verdictOn("deque/churn", some).status).toBe("not measured");
  expect(withThird(6)).toMatchObject({ status: "met", rival: "js-sdsl", measured: { median: 1.25 } });
  expect(withThird(2)).toMatchObject({ status: "missed", rival: "double-ended-queue", measured: { median: 0.5 } });
});

test("a class loses only to its namesake in the JDK", () => {
  const found = losses({
    "classes/integers": {
      LinkedBlockingQueue: series("rate", 2),
      "JDK LinkedBlockingQueue": series("rate", 1),
      LinkedBlockingDeque: series("rate", 2),
      "JDK LinkedBlockingDeque": series("rate", 6),
    },
  });
  expect(found).toMatchObject([
    { contender: "LinkedBlockingDeque", rival: "JDK LinkedBlockingDeque", lead: { median: 3 } },
  ]);
});

test("a later run replaces whole scenarios, and a run with none left is dropped", () => {
  const run = (scenarios: object): any => ({ scenarios });
  const runs = [run({ a: { x: 1, y: 1 }, b: { x: 1 } }), run({ c: { x: 1 } })];
  expect(withRun(runs, run({ a: { x: 2 }, c: { x: 2 } }))).toEqual([
    run({ b: { x: 1 } }),
    run({ a: { x: 2 }, c: { x: 2 } }),
  ]);
});

test("the guide tells of a loss and a missed target that are in the data", () => {
  const read = generate((folder) => {
    const [run] = JSON.parse(readFileSync(RESULTS, "utf8")).runs;
    run.scenarios = { "single/integers": { ArrayBlockingQueue: series("rate", 1), postMessage: series("rate", 4) } };
    writeFileSync(join(folder, "run.json"), JSON.stringify({ runs: [run] }));
    return join(folder, "run.json");
  });
  const page = read("benchmarks.md").replace(/ +/g, " ");
  expect(page).toContain("| single/integers | ArrayBlockingQueue | postMessage | 4× |");
  expect(page).toContain("| ≥ 15× postMessage | 0.25× | missed |");
  expect(read("benchmarks/single.svg")).toContain("Integers, one at a time");
});

test("the sender and the receiver are judged apart, and only leads make a loss", () => {
  const results = {
    "cost/strings": {
      ArrayBlockingQueue: { samples: [{ sender: 2, receiver: 0.5, send: 900, receive: 900 }] },
      receiveMessageOnPort: { samples: [{ sender: 1, receiver: 1, send: 100, receive: 100 }] },
    },
  };
  expect(verdicts(results).filter(({ scenario }) => scenario === "cost/strings")).toMatchObject([
    { metric: "sender", status: "met" },
    { metric: "receiver", status: "missed" },
  ]);
  expect(losses(results)).toMatchObject([{ metric: { key: "receiver" }, lead: { median: 2 } }]);
});

test("a class is shown beside its twin from another checkout, and only the reference commit decides the target", () => {
  const at = (commit: string) => ({
    ArrayBlockingQueue: series("rate", 6),
    [`ArrayBlockingQueue at ${commit}`]: series("rate", 4),
    postMessage: series("rate", 2),
  });
  expect(scenarioRows(scenarioById("overview/objects"), at("abc1234"))).toEqual([
    ["contender", "million elements/s", "speed against postMessage", "rate against abc1234"],
    ["ArrayBlockingQueue", "6", "3×", "1.5×"],
    ["ArrayBlockingQueue at abc1234", "4", "2×", ""],
    ["postMessage", "2", "", ""],
  ]);
  expect(verdictOn("overview/objects", at("abc1234")).status).toBe("not measured");
  expect(verdictOn("overview/objects", at(REFERENCE_COMMIT)).status).toBe("met");
});

/** The published runs, and after them one of a single scenario. */
function withLaterRun() {
  const { runs } = JSON.parse(readFileSync(RESULTS, "utf8"));
  const objects = { ArrayBlockingQueue: series("rate", 7, 18, 33), postMessage: series("rate", 1, 2, 4) };
  return withRun(runs, { ...runs[0], commit: "abc1234", scenarios: { "overview/objects": objects } });
}

test("each table names the run and the commit that its figures are from", () => {
  const runs = withLaterRun();
  const page = generate((folder) => {
    writeFileSync(join(folder, "run.json"), JSON.stringify({ runs }));
    return join(folder, "run.json");
  })("benchmarks.md");
  for (const [i, { commit, scenarios }] of runs.entries()) {
    expect(page).toMatch(new RegExp(`Run ${i + 1}\\..* at ${commit}\\.`));
    for (const id of Object.keys(scenarios)) expect(page).toContain(`(\`${id}\`, run ${i + 1}, at ${commit})`);
  }
});

test("the headline shows the latest run's median round, whose rates divide to its lead", () => {
  expect(headline(withLaterRun())[0].replace(/ +/g, " ")).toContain("| Small objects | 33 | 4 | 8.3× |");
});

test("the README's table is that of results.json (else: npm run bench -- page)", () => {
  const readme = readFileSync(new URL("../../../README.md", import.meta.url), "utf8");
  for (const part of headline(JSON.parse(readFileSync(RESULTS, "utf8")).runs)) expect(readme).toContain(part);
});

test("the guide and its charts are those of results.json (else: npm run bench -- page)", () => {
  const read = generate(() => RESULTS);
  const charts = readdirSync(join(GUIDES, "benchmarks")).map((name) => join("benchmarks", name));
  for (const file of ["benchmarks.md", ...charts]) expect(read(file)).toBe(readFileSync(join(GUIDES, file), "utf8"));
});
