// The sample tests record what a worker logs, and so cannot see whether it reaches the terminal in time.
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { findSamples } from "./samples/find.js";

const { programs } = findSamples(fileURLToPath(new URL("../../..", import.meta.url)));

test("no sample logs in a Node worker that blocks in consume(), which holds its output back", () => {
  const workers = programs.flatMap(({ files }) => files).filter(({ name }) => name.startsWith("worker."));
  const logging = workers.filter(({ code }) => code.includes("node:worker_threads") && code.includes("console.log"));
  expect(logging.length).toBeGreaterThan(0);
  expect(logging.filter(({ code }) => code.includes(".consume()")).map(({ origin }) => origin)).toEqual([]);
});
