// Scenarios of two queues, in which threads select from both.
import type { Random } from "../search/random.js";
import type { Stage } from "../stage.js";
import type { Scenario } from "./generate.js";
import { scenario, type Known } from "./known.js";

export const KNOWN_SELECTS: Known[] = [
  scenario("two putters and one select", "", "select() | put(1) | b.put(2)"),
  scenario("two putters and one async select", "", "selectAsync() | put(1) | b.put(2)"),
  scenario("two transfers and one select", "", "select() | transfer(1) | b.transfer(2)"),
  scenario("two selects and one putter", "", "select() | selectAsync() | b.put(1)"),
  scenario("a select beside a taker", "", "take() | select() | put(1) put(2)"),
  scenario("a select beside a taker that times out", "", "poll(500) | select() | put(1)", { report: "late" }),
  scenario("a timeout against a putter", "", "select(500) | b.put(1)"),
  scenario("an abort against a putter", "", "selectAsync()& abort() | b.put(1)"),
  scenario("a try while the first queue is locked", "", "putAsync(1)& b.putAsync(2)& select(0) | size() size()"),
  scenario("a try during an eviction", "offer(1) b.offer(2)", "select(0) | offerEvicting(3)", {
    capacity: 1,
    fine: true,
  }),
  scenario("an interrupt after a wake-up in vain", "", "select() | offer(1) poll() b.interrupt() put(2)"),
  scenario("both queues close", "", "select() | close() | b.put(1) b.close()"),
  scenario("a closed queue fails", "close()", "select() | selectAsync() | fail(1)"),
  scenario("a sooner delay", "schedule(1,1500)", "select() | selectAsync() | schedule(2,500)"),
  scenario("a holder that stays dead", "", "put(1) | select() | b.put(2)", { report: "stalled" }),
];

// As in generate.ts, E is a new element.
const SELECTS = ["select()", "select()", "select(0)", "select(500)", "selectAsync()", "selectAsync(500)"];
const OTHERS = (
  "put(E) put(E) put(E) putAsync(E)& offer(E) offer(E,500) putAll([E,E]) transfer(E) tryTransfer(E) schedule(E,500) " +
  "offerEvicting(E) take() poll() poll(500) clear() close() fail(1) interrupt()"
).split(" ");

export function generateSelects(stage: Stage, random: Random): Scenario {
  const others = OTHERS.filter((text) => stage.has(text.split("(")[0]));
  let elements = 0;
  const other = (): string => random.pick(["", "b."]) + random.pick(others).replace(/\bE\b/g, () => String(++elements));
  const select = (): string[] =>
    random.oneIn(5) ? ["selectAsync()&", random.pick(["abort()", "busy()"])] : [random.pick(SELECTS)];
  const threads = [
    [...select(), ...(random.oneIn(2) ? select() : [])],
    [other(), other()],
    random.oneIn(3) ? select() : [other()],
  ];
  return {
    threads,
    capacity: ["required", "optional"].includes(stage.subject.capacity ?? "") ? 1 + random.below(2) : undefined,
    sizes: [0, 30],
    churn: random.below(8),
    fine: random.oneIn(4),
    report: random.pick(["prompt", "prompt", "late"] as const),
  };
}
