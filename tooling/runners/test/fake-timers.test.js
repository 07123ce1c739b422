import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";

const PROGRAM = fileURLToPath(new URL("./fixtures/fake-timers.js", import.meta.url));

describe.each(["sinon", "node:test"])("the real clock rules under the fake timers of %s", (faker) => {
  test.each(["before", "after"])("installed %s the import", async (when) => {
    const { stdout } = await promisify(execFile)(process.execPath, [PROGRAM, faker, when], { timeout: 15_000 });
    expect(JSON.parse(stdout)).toEqual({
      poll: "timed out",
      pollAsync: "timed out",
      loop: 5,
      delayed: ["async", "blocking"],
      afterTick: "not due",
      otherQueue: "timed out",
      expiring: "timed out",
      leftBehind: "delivered",
    });
  });
});
