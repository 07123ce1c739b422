import { expect, test } from "vitest";
import { runExample } from "./run-example.ts";

const sum = (output, pattern) => [...output.matchAll(pattern)].reduce((total, [, count]) => total + Number(count), 0);

test.each([1, 4])("%i workers find the 14,200 solutions for 12 queens, running each task once", async (workers) => {
  const { status, stdout } = await runExample("work-stealing", [12, workers]);
  expect(stdout).toContain("the workers found 14200 solutions, and a single thread finds 14200");
  // The boards with none, one, two and three queens.
  expect(sum(stdout, /ran (\d+)/g)).toBe(1 + 12 + 110 + 756);
  expect(sum(stdout, /stole (\d+)/g)).toBeGreaterThan(0);
  expect(status).toBe(0);
});

test("a board that is too large is refused", async () => {
  const { status, stderr } = await runExample("work-stealing", [40]);
  expect(stderr).toContain('QUEENS must be an integer from 1 to 16, not "40".');
  expect(status).toBe(2);
});
