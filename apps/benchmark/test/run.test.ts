import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findServer } from "@threadq/redis-lab";
import { expect, test } from "vitest";
import { app, bench, smoke, temporaryFolder, withFault } from "./bench.ts";

test.each([
  ["single/objects", "."],
  ["batch/integers", "."],
  ["bytes/1KiB", "transfer"],
  ["async", "^Array"],
  ["mixed/shapes", "five"],
  ["threads", "^ConcurrentLinkedQueue, 2"],
  ["latency/busy", "^Array|^post"],
  ["idle", "takeAsync"],
  ["cost/objects", "."],
  ["cost/(string-batches|promises|frames)", "^Array"],
  ["pool/(many|short|start)", "^ThreadPool|one thread"],
  ["pool/buffers", "^ThreadPool|^piscina$|tinypool"],
  ...(findServer() ? ["^Redis", "^RPUSH|^BullMQ$"].map((only) => ["redis/concurrent", only]) : []),
  ["deque/mixed", "."],
  ["heap/churn", "."],
  ["scale memory", "^ConcurrentLinkedDeque"],
])("%s runs and delivers", (filters, only) => {
  const { status, scenarios } = smoke([...filters.split(" "), `--only=${only}`]);
  const series: any[] = Object.values(scenarios).flatMap((contenders: any) => Object.values(contenders));
  expect(series).not.toEqual([]);
  for (const { samples, problem } of series) {
    expect(problem).toBeUndefined();
    expect(samples).toHaveLength(1);
    expect(Object.values(samples[0]).every(Number.isFinite)).toBe(true);
  }
  expect(status).toBe(0);
});

test("contenders take turns, in reverse order every other round", () => {
  const { stderr } = smoke(["deque/stack", "--only=^ArrayDeque|denque", "--rounds=3"]);
  const turns = stderr.match(/\w+$/gm);
  expect(turns).toEqual(["ArrayDeque", "denque", "denque", "ArrayDeque", "ArrayDeque", "denque"]);
});

test("--against gives our contenders twins, whose threads load the other checkout's classes", () => {
  const checkout = temporaryFolder();
  for (const name of ["shared-memory-core", "array-blocking-queue"]) {
    mkdirSync(join(checkout, "packages", name, "dist"), { recursive: true });
  }
  writeFileSync(join(checkout, "package.json"), '{ "type": "module" }');
  writeFileSync(
    join(checkout, "packages/array-blocking-queue/dist/index.js"),
    `export class ArrayBlockingQueue {
      share() { return {}; }
      static attach() { throw new Error("the other checkout"); }
    }`,
  );
  const { status, scenarios } = smoke(["single/objects", "--only=^Array|^post", "--against", checkout]);
  expect(scenarios["single/objects"]).toEqual({
    ArrayBlockingQueue: { samples: [{ rate: expect.any(Number) }] },
    "ArrayBlockingQueue at an unknown commit": {
      samples: [],
      problem: { kind: "failed", reason: "the other checkout" },
    },
    postMessage: { samples: [{ rate: expect.any(Number) }] },
  });
  expect(status).toBe(0);
});

test("the measure of cost gives no figure for elements that arrive damaged", () => {
  const { status, scenarios } = smoke(["cost/objects", "--only=^ArrayBlockingQueue$"], withFault("damage"));
  expect(scenarios["cost/objects"].ArrayBlockingQueue.problem.reason).toContain("Delivery check failed");
  expect(status).toBe(1);
});

test("rounds beyond the budget are left out", () => {
  const { scenarios } = smoke(["deque/stack", "--only=denque", "--rounds=3", "--budget=1e-9"]);
  expect(scenarios["deque/stack"].denque.samples).toHaveLength(1);
});

test("a run that is killed has saved its finished scenarios, and they can be published", async () => {
  const folder = temporaryFolder();
  const json = join(folder, "run.json");
  const args = ["deque", "--only=denque", "--warm-up=1", "--measure=1", "--scale=0.001", `--json=${json}`];
  const child = spawn(process.execPath, [app, ...args, "--rounds=1000"]);
  const ended = once(child, "exit");
  for await (const text of child.stderr) if (String(text).includes("deque/fill")) break;
  child.kill("SIGKILL");
  await ended;
  expect(bench(["render", json, "--into", folder]).status).toBe(0);
  expect(readFileSync(join(folder, "apps/benchmark/RESULTS.md"), "utf8")).toMatch(/`deque\/churn`, \d+ round/);
});

test.skipIf(!findServer())("a sample on Redis that overruns fails, and stops its server", () => {
  const folder = temporaryFolder();
  const args = ["redis/single", "--only=^RedisBlocking", "--timeout=2"];
  const { status, scenarios } = smoke(args, { ...withFault("stuck"), TMPDIR: folder });
  expect(scenarios["redis/single"].RedisBlockingQueue.problem.reason).toContain("No result after");
  // The server's folder is deleted once it has ended.
  expect(readdirSync(folder)).toEqual([]);
  expect(status).toBe(1);
});

test("a class that is not built and a missing JDK are reported, and the rest runs", () => {
  const args = ["deque/churn", "--only=LinkedList|denque"];
  const { status, scenarios } = smoke(args, { ...withFault("unbuilt"), PATH: "" });
  expect(scenarios["deque/churn"]).toMatchObject({
    denque: { samples: [{ time: expect.any(Number) }] },
    LinkedList: { problem: { kind: "unavailable", reason: "LinkedList is not built" } },
    "JDK LinkedList": { problem: { kind: "unavailable", reason: expect.stringContaining("JDK") } },
  });
  expect(status).toBe(0);
});

test.each([
  [["nonsense"], 'No scenario matches "nonsense"'],
  [["("], "Invalid regular expression"],
  [["--only=nobody"], "No contender"],
  [["--rounds=1.5"], "whole number"],
  [["--newer-node=/no/such/node"], "is not Node 22 or later"],
  [["--against=/no/such/checkout"], "is not a built checkout"],
  [["--publish", "--only=post"], "A published run is a whole one"],
  [["render", import.meta.filename], "does not hold the results"],
])("refuses %j", (args, message) => {
  const { status, stderr } = bench(args);
  expect(stderr).toContain(message);
  expect(status).toBe(1);
});
