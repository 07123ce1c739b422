import { expect, test } from "vitest";
import { smoke, withFault } from "./bench.ts";

test.each([
  ["repeat", "single/integers", "ArrayBlockingQueue", /lost, repeated or changed/, "failed"],
  ["swap", "single/strings", "ArrayBlockingQueue", /out of order/, undefined],
  ["damage", "single/objects", "ArrayBlockingQueue", /damaged/, "failed"],
  ["deque", "deque/churn", "ArrayDeque", /Delivery check failed/, "failed"],
  ["heap", "heap/fill", "PriorityQueue", /Delivery check failed/, "failed"],
])("the fault %s fails %s, any target that it has and the run", (fault, id, name, reason, verdict) => {
  const { status, scenarios, targets } = smoke([id, `--only=^${name}$`], withFault(fault));
  expect(scenarios[id][name]).toEqual({
    samples: [],
    problem: { kind: "failed", reason: expect.stringMatching(reason) },
  });
  expect(targets.find((target: any) => target.scenario === id)?.status).toBe(verdict);
  expect(status).toBe(1);
});

test("a consumer that waits for a lost element fails the run", () => {
  const { status, scenarios } = smoke(["single/integers", "--only=^Array", "--timeout=2"], withFault("lose"));
  expect(scenarios["single/integers"].ArrayBlockingQueue.problem.reason).toMatch(/an element was lost/);
  expect(status).toBe(1);
});
