import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { findServer } from "@threadq/redis-lab";
import { expect, test } from "vitest";

test.skipIf(!findServer())("the Redis benchmark has every contender deliver, and judges both targets", async () => {
  const main = fileURLToPath(new URL("../dist/redis.js", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [main, "--rounds=1", "--ms=1", "--consumers=1"]);
  expect(stdout.match(/×, (met|missed)/g)).toHaveLength(2);
  expect(stdout.match(/\| BullMQ +\| +[1-9]/g)).toHaveLength(3);
  expect(stdout).not.toMatch(/NaN|∞/);
});
