import { expect, test } from "vitest";
import { smoke, withFault } from "./bench.ts";

test.each([
  ["repeat", "single/integers", "ArrayBlockingQueue", /lost, repeated or changed/],
  ["swap", "single/strings", "ArrayBlockingQueue", /out of order/],
  ["damage", "single/objects", "ArrayBlockingQueue", /damaged/],
  ["deque", "deque/churn", "ArrayDeque", /Delivery check failed/],
  ["heap", "heap/fill", "PriorityQueue", /Delivery check failed/],
])("the fault %s fails %s, its targets and the run", (fault, id, name, reason) => {
  const { status, scenarios, targets } = smoke([id, `--only=^${name}$`], withFault(fault));
  expect(scenarios[id][name]).toEqual({
    samples: [],
    problem: { kind: "failed", reason: expect.stringMatching(reason) },
  });
  expect(targets.find((target: any) => target.scenario === id).status).toBe("failed");
  expect(status).toBe(1);
});

test("a consumer that waits for a lost element fails the run", () => {
  const { status, scenarios } = smoke(["single/integers", "--only=^Array", "--timeout=2"], withFault("lose"));
  expect(scenarios["single/integers"].ArrayBlockingQueue.problem.reason).toMatch(/an element was lost/);
  expect(status).toBe(1);
});
