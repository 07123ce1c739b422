import { expect, test } from "vitest";
import { History } from "../src/history.ts";
import { parseCall } from "../src/spec/calls.ts";
import { findPairViolation } from "../src/spec/select.ts";

/** Judges a history in which a text begins a call, `[text, outcome]` also ends it, and "rest" puts all to sleep. */
function judge(capacity, ...steps) {
  const history = new History();
  const begin = (text) =>
    history.openCalls().find((call) => call.text === text) ?? history.begin(parseCall(text), history.calls.length, 0);
  for (const step of steps) {
    if (step === "rest") history.add({ type: "rest", busy: [] });
    else if (typeof step === "string") begin(step);
    else history.end(begin(step[0]), step[1]);
  }
  const rules = { capacity, order: "fifo", rankOf: () => 0, handsOff: capacity === 0 };
  return findPairViolation(history.events, history.calls, rules)?.reason ?? "correct";
}

const BOTH_HOLD = [
  ["put(1)", 1],
  ["b.put(2)", 1],
];

test("two hand-off queues may not both deliver to one select", () => {
  const start = ["put(1)", "b.put(2)", ["select()", [0, 1]], ["put(1)", 1]];
  expect(judge(0, ...start, "rest")).toBe("correct");
  expect(judge(0, ...start, ["b.put(2)", 1])).toMatch("In queue b: Not linearizable");
});

test("a select may not pass over the first queue, or miss an element when it tries once", () => {
  expect(judge(4, ...BOTH_HOLD, ["select()", [0, 1]])).toBe("correct");
  expect(judge(4, ...BOTH_HOLD, ["select()", [1, 2]])).toMatch("In queue a: Not linearizable");
  expect(judge(4, ["b.put(2)", 1], ["select(0)", []])).toMatch("In queue b: Not linearizable");
});

test("a select may sleep beside one closed queue, and not beside a putter, a failure or two closed queues", () => {
  expect(judge(0, "select()", ["close()", null], "rest")).toBe("correct");
  expect(judge(0, "select()", "b.put(1)", "rest")).toMatch("lost wake-up");
  expect(judge(0, "select()", ["b.fail(1)", null], "rest")).toMatch("lost wake-up");
  expect(judge(0, "select()", ["close()", null], ["b.close()", null], "rest")).toMatch("lost wake-up");
});
