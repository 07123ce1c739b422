import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findSamples, samplesIn, strayLine } from "./samples/find.js";
import { Stage } from "./samples/stage.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const { programs, excerpts } = findSamples(root);

const sample = (...fences) => samplesIn(fences.map((code) => `~~~ts\n${code}\n~~~\n`).join(""), "bad.md").programs[0];
const starter = `// main.ts
import { Worker } from "node:worker_threads";
new Worker(new URL("./worker.js", import.meta.url));`;
const bad = {
  type: sample('import { ArrayDeque } from "@threadq/array-deque";\nnew ArrayDeque([1]).add("2");'),
  claim: sample("for (const n of [1, 2]) console.log(n); // 1"),
  unreached: sample("if (process.pid < 0) console.log(1); // 1"),
  workerClaim: sample(starter, "// worker.ts\nconsole.log(1 + 1); // 3"),
  workerError: sample(starter, '// worker.ts\nthrow new Error("in the worker");'),
};

let stage;
let typeErrors;
beforeAll(async () => {
  stage = new Stage(root, [...programs, ...Object.values(bad)]);
  await stage.install();
  typeErrors = stage.typeErrors();
}, 180_000);
afterAll(() => stage.remove());

describe("the sample at", () => {
  for (const program of programs) {
    test(program.where, async () => {
      expect(typeErrors.get(program)).toEqual([]);
      if (program.runs) expect(await stage.run(program)).toEqual([]);
    });
  }
  for (const { where, path, code } of excerpts) {
    test(`${where} quotes ${path}`, () => {
      expect(strayLine(code, readFileSync(join(root, path), "utf8"))).toBeUndefined();
    });
  }
});

describe("the sample tests", () => {
  test.each([/^README\.md/, /^packages\/.*README\.md/, /^apps\/docs\/guides\//])("look in %s", (place) => {
    expect(programs.some(({ where }) => place.test(where))).toBe(true);
  });

  test("catch a type error", () => {
    expect(typeErrors.get(bad.type)).toEqual([expect.stringMatching(/^bad\.md:3 .*'string'/)]);
  });

  test("catch a wrong result, in any thread, and one that is never printed", async () => {
    expect(await stage.run(bad.claim)).toEqual(["bad.md:2 printed 1 2, not 1"]);
    expect(await stage.run(bad.workerClaim)).toEqual(["bad.md:8 printed 2, not 3"]);
    expect(await stage.run(bad.unreached)).toEqual(["bad.md:2 never ran"]);
  });

  test("catch an error in a worker", async () => {
    await expect(stage.run(bad.workerError)).rejects.toThrow("in the worker");
  });

  test("catch an excerpt that its source no longer has", () => {
    expect(strayLine("a\n// …\nc", "a\n  b\n  c")).toBeUndefined();
    expect(strayLine("c\na", "a\nb\nc")).toBe("a");
  });
});
