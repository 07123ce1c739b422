import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { beforeAll, expect, test } from "vitest";

const PROGRAM = fileURLToPath(new URL("./fixtures/jest/run.cjs", import.meta.url));
const FILES = 10;

let outcome;
let log;
beforeAll(async () => {
  const args = ["--expose-gc", PROGRAM, String(FILES)];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { timeout: 110_000 });
  [outcome, log] = [JSON.parse(stdout), stderr];
}, 120_000);

test("in each of Jest's test files a queue recovers from a terminated worker, and ignores fake timers", () => {
  expect(outcome, log).toMatchObject({ files: FILES, passed: 2 * FILES, failed: 0 });
});

test("the global objects of Jest's test files are collected", () => {
  // The first file's copy of the package watches workers for all, and Jest may still hold the last file.
  expect(outcome.kept).toBeLessThanOrEqual(2);
});
