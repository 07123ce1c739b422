import { expect, test } from "vitest";
import { highlights } from "../src/catalogue/highlights.ts";
import { scenarioById } from "../src/catalogue/index.ts";
import { REFERENCE_COMMIT, targets } from "../src/catalogue/targets.ts";
import { standings } from "../src/report/standings.ts";
import { scenarioRows } from "../src/report/tables.ts";
import { losses, verdicts } from "../src/report/verdicts.ts";

const series = (key: string, ...values: number[]) => ({ samples: values.map((value) => ({ [key]: value })) });
const verdictOn = (id: string, contenders: any) => verdicts({ [id]: contenders }).find((v) => v.scenario === id)!;

test("every target names contenders of its scenario", () => {
  for (const { scenario, metric, contender, against = [] } of targets) {
    const { contenders, metrics } = scenarioById(scenario);
    const names = contenders.flatMap(({ name, ours }) => (ours ? [name, `${name} at ${REFERENCE_COMMIT}`] : [name]));
    if (metric) expect(metrics.map(({ key }) => key)).toContain(metric);
    expect(names).toEqual(expect.arrayContaining([contender, ...against]));
  }
});

test("a ratio is that of the medians, and its range that of the rounds", () => {
  const contenders = { ArrayBlockingQueue: series("rate", 7, 18, 21), postMessage: series("rate", 1, 2, 3) };
  expect(verdictOn("single/integers", contenders)).toMatchObject({
    status: "missed",
    measured: { median: 9, min: 7, max: 9 },
  });
});

test("a one-thread class is judged against the fastest peer, and only if all ran", () => {
  const some = { ArrayDeque: series("time", 4), denque: series("time", 8), "js-sdsl": series("time", 5) };
  const withThird = (time: number) => verdictOn("deque/churn", { ...some, "double-ended-queue": series("time", time) });
  expect(verdictOn("deque/churn", some).status).toBe("not measured");
  expect(withThird(6)).toMatchObject({ status: "met", rival: "js-sdsl", measured: { median: 1.25 } });
  expect(withThird(2)).toMatchObject({ status: "missed", rival: "double-ended-queue", measured: { median: 0.5 } });
});

test("a class loses only to its namesake in the JDK", () => {
  const found = losses({
    "classes/integers": {
      LinkedBlockingQueue: series("rate", 2),
      "JDK LinkedBlockingQueue": series("rate", 1),
      LinkedBlockingDeque: series("rate", 2),
      "JDK LinkedBlockingDeque": series("rate", 6),
    },
  });
  expect(found).toMatchObject([
    { contender: "LinkedBlockingDeque", rival: "JDK LinkedBlockingDeque", lead: { median: 3 } },
  ]);
});

test.each([
  [[4, 5, 1], "ahead"],
  [[2.1, 2.1, 2.1], "level"],
  [[1, 1.9, 3], "level"],
  [[1, 1, 3], "behind"],
])("rounds of %j against a steady 2 are %s", (rates, outcome) => {
  const contenders = { ArrayBlockingQueue: series("rate", ...rates), postMessage: series("rate", 2, 2, 2) };
  expect(standings(highlights, { "single/strings": contenders })).toMatchObject([{ outcome }]);
});

test("the pool is shown against piscina's defaults and against its best settings", () => {
  const { contenders } = scenarioById("pool/many");
  const results = Object.fromEntries(contenders.map(({ name }) => [name, series("rate", 10)]));
  results.ThreadPool = series("rate", 200);
  results["piscina, pipelined"] = series("rate", 50);
  expect(standings(highlights, { "pool/many": results })).toMatchObject([
    { rival: "piscina", lead: 20 },
    { rival: "piscina, pipelined", lead: 4 },
  ]);
});

test("the sender and the receiver are judged apart", () => {
  const results = {
    "cost/strings": {
      ArrayBlockingQueue: { samples: [{ sender: 2, receiver: 0.5 }] },
      receiveMessageOnPort: { samples: [{ sender: 1, receiver: 1 }] },
    },
  };
  expect(verdicts(results).filter(({ scenario }) => scenario === "cost/strings")).toMatchObject([
    { metric: "sender", status: "met" },
    { metric: "receiver", status: "missed" },
  ]);
  expect(losses(results)).toMatchObject([{ metric: { key: "receiver" }, lead: { median: 2 } }]);
});

test("a class is shown beside its twin from another checkout, and only the reference commit decides the target", () => {
  const at = (commit: string) => ({
    ArrayBlockingQueue: series("rate", 6),
    [`ArrayBlockingQueue at ${commit}`]: series("rate", 4),
    postMessage: series("rate", 2),
  });
  expect(scenarioRows(scenarioById("single/objects"), at("abc1234"))).toEqual([
    ["contender", "million elements/s", "speed against postMessage", "rate against abc1234"],
    ["ArrayBlockingQueue", "6", "3×", "1.5×"],
    ["ArrayBlockingQueue at abc1234", "4", "2×", ""],
    ["postMessage", "2", "", ""],
  ]);
  const statusAt = (commit: string) => verdictOn("single/objects", at(commit)).status;
  expect([statusAt("abc1234"), statusAt(REFERENCE_COMMIT)]).toEqual(["not measured", "met"]);
});
