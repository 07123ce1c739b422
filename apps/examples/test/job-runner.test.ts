import { expect, test } from "vitest";
import { runExample } from "./run-example.ts";

async function run(workers) {
  const { status, stdout } = await runExample("job-runner", [workers]);
  expect(status).toBe(0);
  const lines = stdout.matchAll(/(\d+) ms {2}priority (\d) {2}(.+), attempt (\d): (.+)/g);
  return [...lines].map(([, ms, priority, name, attempt, news]) => ({
    ms: +ms,
    priority: +priority,
    name,
    attempt: +attempt,
    news,
  }));
}

test("jobs start in order of priority", async () => {
  const firstAttempts = (await run(1)).filter(({ attempt }) => attempt === 1);
  expect(firstAttempts.map(({ priority }) => priority)).toEqual([1, 1, 2, 2, 3, 3]);
});

test("a failed job is retried after growing delays, up to its fourth attempt", async () => {
  const log = await run(3);
  const endings = log.filter(({ news }) => !news.includes("retrying"));
  expect(endings.map(({ name, attempt, news }) => `${name}, ${attempt}: ${news}`).sort()).toEqual([
    "call the webhook, 4: service unavailable; giving up",
    "charge the card, 3: done",
    "prune old logs, 1: done",
    "rebuild the index, 1: done",
    "reset a password, 1: done",
    "send the receipt, 2: done",
  ]);
  const times = log.filter(({ name }) => name === "call the webhook").map(({ ms }) => ms);
  for (const [i, delay] of [100, 200, 400].entries()) expect(times[i + 1] - times[i]).toBeGreaterThanOrEqual(delay);
});
