import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { findServer } from "@threadq/redis-lab";
import { expect, test } from "vitest";
import { audit } from "../src/audit.ts";

const ledgers = (...texts) =>
  texts.map((text) =>
    text.split(", ").map((line) => {
      const [event, job, attempt = 0] = line.split(" ");
      return { event, job, attempt: Number(attempt) };
    }),
  );
const PUT = "offered p-0, accepted p-0";

test("the audit allows a put in doubt, and a job that comes again after a death", () => {
  const result = audit(ledgers(`${PUT}, offered p-1`, "leased p-0 1", "leased p-0 3, done p-0 3, acked p-0 3"));
  expect(result).toEqual({ jobs: 1, interrupted: 1, redeliveries: 2, problems: [] });
});

test.for([
  ["p-0 was lost", [PUT]],
  ["p-0 was lost", ["offered p-0", "leased p-0 1"]],
  ["p-0 was never offered", ["leased p-0 1, done p-0 1"]],
  ["p-0 was repeated", [PUT, "leased p-0 1, done p-0 1", "leased p-0 1"]],
  ["p-0 came back after its ack", [PUT, "leased p-0 1, done p-0 1, acked p-0 1", "leased p-0 2"]],
  ["p-0 came out of order", [`${PUT}, offered p-1`, "leased p-1 1, leased p-0 1, done p-0 1, done p-1 1"]],
])("the audit finds that %s", ([problem, texts]) => {
  expect(audit(ledgers(...texts)).problems).toEqual([problem]);
});

test.skipIf(!findServer())("a short soak passes", async () => {
  const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
  const env = { ...process.env, SEED: process.env.SEED ?? "1" };
  const { stdout } = await promisify(execFile)(process.execPath, [main, "--cuts", "10", "--kills", "2"], { env });
  expect(stdout).toMatch(/2 consumers killed in [1-9].*\nNo job was lost/);
});
