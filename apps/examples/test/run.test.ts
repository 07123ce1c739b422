import { expect, test } from "vitest";
import { runExample } from "./run-example.ts";

test("an unknown name gets the list of examples", async () => {
  const { status, stderr } = await runExample("sha512");
  expect(stderr).toMatch(/no example named "sha512"[^]*Examples: .*job-runner.*sha256.*work-stealing/);
  expect(status).toBe(2);
});
