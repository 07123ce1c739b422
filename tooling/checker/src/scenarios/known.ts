// Races that have broken other queues, and situations that random scenarios seldom reach.
import { parseCall, type Form } from "../spec/calls.js";
import type { Stage } from "../stage.js";
import type { Scenario } from "./generate.js";

export interface Known extends Scenario {
  before: string[];
  waitsForRoom?: boolean;
}

export const scenario = (title: string, before: string, threads: string, more?: Partial<Known>): Known => ({
  title,
  before: before.split(" ").filter(Boolean),
  threads: threads.split(" | ").map((calls) => calls.split(" ")),
  sizes: [0, 30, 50],
  ...more,
});

const KNOWN = [
  scenario("a poll at one end of an empty deque", "", "pollFirst() | offerFirst(1) offerLast(2)"),
  scenario("a peek while the only element is replaced", "offer(1)", "peekFirst() | offerFirst(2) pollLast()"),
  scenario("a poll against a peek at the other end", "offer(1)", "pollFirst() | offerFirst(2) peekLast()"),
  scenario("both ends want the last element", "offer(1)", "pollFirst() | pollLast() | offerLast(2)"),
  scenario("a poll behind a stalled offer", "", "offer(1) | offer(2) poll()"),
  scenario("a peek across a lap", "offer(1) offer(2)", "peek() | poll() offer(4) poll()", { capacity: 2, fine: true }),
  scenario("removal by value against a poll", "offer(1) offer(2)", "remove(1) | poll() | remove(2)"),
  scenario("removal of the last element, then an offer", "offer(1) offer(2)", "remove(2) | offer(3) poll()"),
  scenario("a stalled poll whose node is reused", "offer(1) offer(2)", "poll() | poll() poll() offer(3) offer(4)"),
  scenario("a stalled peek whose node is reused", "offer(1) offer(2)", "peek() | poll() peek() offer(3) offer(4)", {
    fine: true,
  }),
  scenario("a traversal across removals", "offer(1) offer(2) offer(3)", "toArray() | remove(2) poll() offer(4)"),
  scenario("an iterator across removals", "offer(1) offer(2) offer(3)", "iterate() | remove(2) poll() offer(4)"),
  scenario("an iterator across a lap", "offer(1) offer(2)", "iterate() | poll() offer(3) poll() offer(4)", {
    capacity: 2,
  }),
  scenario(
    "an iterator from the back",
    "offer(1) offer(2) offer(3)",
    "iterateBack() | pollLast() remove(2) offerFirst(4)",
  ),
  scenario("removal of neighbours", "offer(1) offer(2) offer(3)", "removeByIterator(2) | remove(3) | poll() poll()"),
  scenario("a holder that stays dead", "", "put(1) | take() | takeAsync()", { report: "stalled" }),
  scenario("a token against a poll", "offerLastAndReturnToken(1)", "removeToken(1) | poll() offer(2) | removeToken(1)"),
  scenario("two batches", "offer(1) offer(2) offer(3)", "pollMany(2) | pollMany(2) offerMany([4,5])"),
  scenario("two sleeping takers, two elements", "", "take() | take() | put(1) put(2)", { capacity: 2 }),
  scenario("two sleeping putters, two places", "offer(1)", "put(2) | put(3) | take() take()", {
    capacity: 1,
    waitsForRoom: true,
  }),
  scenario("a waiter that leaves by timeout", "", "poll(500) | take() | put(1)", { report: "late" }),
  scenario("a waiter that is overtaken at its deadline", "", "poll(500) | take() | put(1) put(2)"),
  scenario("a woken waiter that times out at the lock", "", "poll(500) | take() | put(1) peek()"),
  scenario("an abort against an offer", "", "takeAsync()& abort() | take() | offer(1)"),
  scenario("a busy thread with an async take", "", "takeAsync()& busy() | take() | put(1)"),
  scenario("async puts in call order", "offer(1)", "putAsync(2)& putAsync(3)& | take() take()", {
    capacity: 1,
    waitsForRoom: true,
  }),
  scenario("close against both sides", "", "take() | put(1) put(2) | close()", { capacity: 1 }),
  scenario("a failure against both sides", "", "take() | put(1) put(2) | fail(1)", { capacity: 1 }),
  scenario("two failures and a closing", "", "fail(1) poll() | close() fail(2) poll()", { fine: true }),
  scenario("an eviction against both sides", "offer(1)", "offerEvicting(2) | put(3) | take()", { capacity: 1 }),
  scenario("two evictions and a closing", "offer(1)", "offerEvicting(2) | offerEvicting(3) | close()", { capacity: 1 }),
  scenario("an interrupt, then an element", "", "take() | interrupt() offer(1)"),
  scenario("an interrupt after a wake-up in vain", "", "take() | offer(1) poll() interrupt() offer(2)"),
  scenario("a sooner element", "schedule(1,1500)", "take() | take() | schedule(2,500)"),
  scenario("a transfer that times out", "", "tryTransfer(1,500) | poll() | transfer(2)"),
  scenario("a batch over a transfer", "offer(1)", "transfer(2) | pollMany(3)"),
  scenario("two threads publish one shape", "", "offer(1) poll() | offer(3) poll()", {
    sizes: [30],
    kinds: ["object"],
    fine: true,
  }),
  scenario("two threads publish two shapes", "", "offer(1) | offer(2) | poll() poll()", {
    sizes: [30],
    kinds: ["object"],
  }),
  scenario("frames copied once", "", "put(1) | put(2) | takeInto() pollInto()", {
    sizes: [400],
    kinds: ["frame"],
    tight: true,
  }),
  scenario("growth under a reader", "offer(2)", "offer(1) offer(3) | poll() poll()", { sizes: [70], grows: true }),
  scenario("two threads grow the buffer", "", "offer(1) poll() | offer(2) peek()", { sizes: [70], grows: true }),
];

/** The known scenarios that make sense for the stage's class. */
export function knownScenarios(stage: Stage, all: Known[] = KNOWN): Scenario[] {
  const { capacity = "unbounded" } = stage.subject;
  const bounded = capacity === "required" || capacity === "optional";
  const callable = ({ kind, method, ms }: Form): boolean =>
    !(method.endsWith("Into") && stage.hasOnlyIntegers) &&
    (["abort", "busy", "select"].includes(kind) || (stage.has(method) && (ms === 0 || stage.has("take"))));
  return all
    .filter(({ before, threads }) => [before, ...threads].flat().map(parseCall).every(callable))
    .filter(({ before, waitsForRoom }) =>
      waitsForRoom
        ? bounded || capacity === "zero"
        : capacity !== "zero" || before.every((text) => parseCall(text).ids.length === 0),
    )
    .map(({ waitsForRoom: _, ...known }) => ({
      grows: stage.subject.lockFree,
      ...known,
      capacity: bounded ? (known.capacity ?? (capacity === "required" ? 4 : undefined)) : undefined,
    }));
}
