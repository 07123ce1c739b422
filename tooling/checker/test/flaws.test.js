import { describe, expect, test } from "vitest";
import { ageWord } from "../src/ageing.js";
import { check, replay } from "../src/check.js";
import { BUSY_WAIT, PER_THREAD } from "../src/core.js";
import { transform } from "../src/instrument/transform.js";
import { describeFailure } from "../src/search/report.js";
import { CHANGES } from "./queues/locked-ring.js";

const toy = (name, more) => ({
  module: new URL("./queues/index.js", import.meta.url),
  name,
  integers: true,
  standalone: true,
  ...more,
});
const flawed = (subject, flaw) => ({ ...subject, options: { flaw } });

const locked = toy("LockedRing", { capacity: "required" });
const tickets = toy("TicketRing");
const anyRead = { reason: "The test is about something else.", plainWrites: true, covers: () => true };
const linked = toy("LinkedQueue", { lockFree: true, racyReads: [anyRead] });

const WITH_DEATHS = {
  scenarios: 24,
  searches: [
    { preemptions: 1, kills: 0, limit: 150 },
    { preemptions: 0, kills: 1, limit: 100 },
    { kills: 0, limit: 30 },
    { kills: 2, limit: 30 },
  ],
};
const WITHOUT_DEATHS = { ...WITH_DEATHS, searches: WITH_DEATHS.searches.filter(({ kills }) => kills === 0) };

describe("a correct queue passes", () => {
  test.each([
    ["a ring under a lock", locked, WITH_DEATHS],
    ["a ring with tickets, while nobody dies", tickets, WITHOUT_DEATHS],
    ["a lock-free list", linked, WITH_DEATHS],
  ])("%s", async (_, subject, effort) => {
    const { failure, schedules, histories } = await check(subject, { effort });
    expect(failure?.story).toBeUndefined();
    expect(schedules).toBeGreaterThan(1000);
    expect(histories).toBeGreaterThan(500);
  });
});

/** While the first thread stands still, the head's node is freed, reused and becomes the head again. */
const HEAD_RETURNS = {
  before: ["offer(1)", "offer(2)"],
  threads: [["poll()"], ["poll()", "offer(3)", "poll()", "poll()"]],
};

describe("its broken twin is caught", () => {
  test.each([
    ["a lost wake-up", flawed(locked, "looks late"), WITHOUT_DEATHS, /lost wake-up/i],
    ["an ABA", flawed({ ...linked, scenarios: [HEAD_RETURNS] }, "counts nothing"), WITHOUT_DEATHS, /Not linearizable/],
    [
      "a slot published before it is written",
      flawed({ ...tickets, racyReads: [anyRead] }, "publishes first"),
      WITHOUT_DEATHS,
      /"torn 0"/,
    ],
    ["a poll that misses an element", flawed(tickets, "gives up"), WITHOUT_DEATHS, /lets poll\(\) give \[\]/],
    ["a death between two plain stores", flawed(locked, "commits first"), WITH_DEATHS, /Not linearizable[^]*dies/],
    ["a wake-up that dies with its thread", flawed(locked, "marks dead quietly"), WITH_DEATHS, /lost wake-up[^]*dies/],
    ["a timeout that waits for a dead thread", flawed(locked, "outstays"), WITH_DEATHS, /after its deadline[^]*dies/],
    ["a false claim to be lock-free", { ...tickets, lockFree: true }, WITH_DEATHS, /nothing runs[^]*dies/],
  ])("%s", async (_, subject, effort, story) => {
    const { failure } = await check(subject, { effort });
    expect(failure?.story).toMatch(story);
  });
});

describe("a data race is caught, though every result is right", () => {
  const excused = { ...locked, racyReads: [anyRead] };
  const strict = { ...linked, racyReads: [{ ...anyRead, plainWrites: false }] };

  test.each([
    [
      "a node handed over by a plain store",
      flawed(linked, "frees plainly"),
      /two writes[^]*plain write in LinkedQueue.poll/,
    ],
    ["a lock left by a plain store", flawed(excused, "unlocks plainly"), /two writes/],
    ["a flag that is read plainly", flawed(tickets, "looks plainly"), /plain read in TicketRing.*isReady/],
    ["a flag that is read with another size", flawed(tickets, "looks widely"), /atomic 64-bit read/],
    ["a read that is not on the list", { ...linked, racyReads: [] }, /a read that has no excuse/],
    ["a plain write where the list allows only atomic ones", strict, /plain write in LinkedQueue.offer/],
  ])("%s", async (_, subject, story) => {
    const { failure } = await check(subject, { effort: WITHOUT_DEATHS });
    expect(failure?.story).toMatch(/^Data race/);
    expect(failure?.story).toMatch(story);
  });
});

test("a failed compare-exchange publishes nothing", async () => {
  const scenarios = [{ threads: [["offer(1)"], ["peek()"]] }];
  const note = toy("Note", { scenarios, omit: ["offer"] });
  const effort = { scenarios: 0, searches: [{ preemptions: 0, kills: 0, limit: 1 }] };
  expect((await check(note, { effort })).failure?.story).toBeUndefined();
  expect((await check(flawed(note, "fails to exchange"), { effort })).failure?.story).toMatch(/^Data race/);
});

test("a flaw that only a death reveals is not blamed on anything else", async () => {
  const { failure } = await check(flawed(locked, "commits first"), { effort: WITHOUT_DEATHS });
  expect(failure?.story).toBeUndefined();
});

test("an aged word that never wraps is reported", async () => {
  const age = ({ buffer }) => [ageWord("changes", buffer, CHANGES), ageWord("unused", buffer, 100)];
  const { unwrapped } = await check(
    { ...locked, age },
    { effort: { scenarios: 0, searches: [{ kills: 0, limit: 1 }] } },
  );
  expect(unwrapped).toEqual(["unused"]);
});

test("built code that lacks the core's functions is refused", () => {
  const names = [BUSY_WAIT, ...PER_THREAD];
  for (const missing of names) {
    const source = names.map((name) => (name === missing ? "" : `function ${name}() {}`)).join("\n");
    expect(() => transform(source, true)).toThrow(`function ${missing}, which`);
  }
});

describe("a printed failure", () => {
  test.each([
    ["of a race", locked, "looks late"],
    ["of a death", locked, "commits first"],
  ])("%s is small, and replays", async (_, subject, flaw) => {
    const { failure } = await check(flawed(subject, flaw), { effort: WITH_DEATHS });
    expect(failure.scenario.threads.flat().length).toBeLessThanOrEqual(2);
    expect(failure.schedule.length).toBeLessThanOrEqual(2);

    const [, variable] = /THREADQ_REPLAY='(.*)'/.exec(describeFailure("Toy", failure));
    expect(replay(flawed(subject, flaw), JSON.parse(variable))).toBe(failure.story);
    expect(replay(subject, JSON.parse(variable))).toBeUndefined();
  });

  test("is the same for the same seed", async () => {
    const search = () => check(flawed(tickets, "publishes first"), { effort: WITHOUT_DEATHS, seed: 7 });
    const first = await search();
    expect(first.failure).toBeDefined();
    expect(await search()).toEqual(first);
  });
});
