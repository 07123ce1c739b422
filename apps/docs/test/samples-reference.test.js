// Type-checks and runs the examples of the API reference, each for every class that inherits it.
import { fileURLToPath } from "node:url";
import { findServer, startServer } from "@threadq/redis-lab";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { instrument } from "./samples/claims.js";
import { samplesIn } from "./samples/find.js";
import { readReference } from "./samples/reference.js";
import { Stage } from "./samples/stage.js";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const { pages, warnings } = await readReference(root);
const programs = [...new Set([...pages.values()].flat())];
const codeOf = ({ files }) => files.map(({ code }) => code).join("");
const needsRedis = (program) => /from "(ioredis|redis|@threadq\/redis)"/.test(codeOf(program));

const sample = (code, name) => samplesIn(`~~~ts\n${code}\n~~~\n`, name).programs[0];
const bad = [
  "console.log(1 + 1); // 3",
  'throw new Error("thrown");',
  'setImmediate(() => { throw new Error("thrown later"); });',
  "await new Promise(() => {});",
  "setImmediate(() => console.log(1)); // 1",
].map((code, index) => sample(code, `bad-${index}`));

let stage;
let server;
let typeErrors;
let faults;
beforeAll(async () => {
  stage = new Stage(root, [...programs, ...bad]);
  await stage.install();
  if (findServer()) server = await startServer();
  const inMemory = programs.filter((program) => !needsRedis(program));
  const batches = await Promise.all([
    ...[0, 1].map((half) => stage.runTogether(inMemory.filter((_, index) => index % 2 === half))),
    server ? stage.runTogether(programs.filter(needsRedis), server.url) : [],
  ]);
  faults = new Map(batches.flatMap((batch) => [...batch]));
  typeErrors = stage.typeErrors();
}, 240_000);
afterAll(async () => {
  await server?.stop();
  stage.remove();
});

describe.each([...pages])("the examples of %s", (_, examples) => {
  test("type-check, and state a result", () => {
    expect(examples.flatMap((example) => typeErrors.get(example))).toEqual([]);
    const silent = examples.filter(({ files }) => files.every((file) => instrument(file).claims.length === 0));
    expect(silent.map(({ where }) => where)).toEqual([]);
  });

  test.skipIf(examples.some(needsRedis) && !findServer())("give those results", () => {
    expect(examples.flatMap((example) => faults.get(example).map((fault) => `${example.where}: ${fault}`))).toEqual([]);
  });
});

test("the reference lacks no example and no parameter", () => {
  expect(warnings).toEqual([]);
});

test.each(["ArrayBlockingQueue", "LinkedList", "PriorityQueue", "SynchronousQueue", "RedisDelayQueue"])(
  "every example on the page of %s uses that class",
  (name) => {
    const others = pages.get(name).filter((example) => !new RegExp(`\\b${name}[<(.]`).test(codeOf(example)));
    expect(others.map(({ where }) => where)).toEqual([]);
  },
);

test("a batch reports each fault for the example that has it, and goes on after a crash", async () => {
  expect([...(await stage.runTogether(bad)).values()]).toEqual([
    ["bad-0:2 printed 2, not 3"],
    [expect.stringContaining("Error: thrown")],
    [expect.stringMatching(/^It crashed .*thrown later/s)],
    ["Its top-level await never settled."],
    [],
  ]);
});
