import { expect, test } from "vitest";
import { runExample } from "./run-example.ts";

test("the racy loop gets undefined, and batches deliver every record once", async () => {
  const { status, stdout } = await runExample("log-accumulator", [3, 5010]);
  expect(stdout).toContain("poll() returned undefined");
  expect(stdout).toContain("15030 of 15030 records arrived exactly once");
  expect(status).toBe(0);
});

test("one worker's records leave in full batches", async () => {
  const { stdout } = await runExample("log-accumulator", [1, 1001]);
  expect(stdout).toContain("1001 of 1001 records arrived exactly once, in 21 batches");
});
