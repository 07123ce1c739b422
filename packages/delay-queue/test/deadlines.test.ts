import { expectError, range, SEED, threadTests } from "@threadq/contract";
import fc from "fast-check";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { afterEach, describe, expect, test, vi } from "vitest";
import { DelayQueue } from "../dist/index.js";
import subjects from "./subjects.js";

const HOUR = 3_600_000;
const onThreads = threadTests(subjects[0]);
const realNow = Date.now;
const deadline = ({ at }) => at;
const byDeadline = (a, b) => a.at - b.at;

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const require = createRequire(import.meta.url);
/** A copy of the package that finds the clocks as they are now, and this `process.uptime`. */
function load(uptime) {
  const real = process.uptime;
  process.uptime = uptime;
  try {
    delete require.cache[require.resolve("../dist/index.cjs")];
    return require("../dist/index.cjs").DelayQueue;
  } finally {
    process.uptime = real;
  }
}

/** A copy of the package on a machine whose clocks move only when the test moves them. */
function simulated() {
  const time = {
    uptime: 5000.25,
    wall: 1.8e12 + 0.75,
    pass(ms, rate = 1) {
      time.uptime += ms;
      time.wall += ms * rate;
    },
  };
  // A bound function passes for a native one.
  Date.now = (() => Math.floor(time.wall)).bind(undefined);
  try {
    return { time, now: Date.now, Queue: load(() => time.uptime / 1000) };
  } finally {
    Date.now = realNow;
  }
}

test("scheduleAt takes a number or a date of any realm, and what is past is due at once", () => {
  const queue = new DelayQueue({ delay: () => HOUR });
  queue.scheduleAt("never", Infinity);
  queue.scheduleAt("now", new Date());
  queue.scheduleAt("1970", runInNewContext("new Date(0)"));
  queue.scheduleAt("always", -Infinity);
  expect([queue.pollMany(9), queue.peekDelay()]).toEqual([["always", "1970", "now"], Infinity]);
});

test("a bad deadline is refused", () => {
  const queue = new DelayQueue({ deadline });
  for (const at of [NaN, new Date(NaN)]) expectError(() => queue.scheduleAt(1, at), "RangeError");
  for (const at of ["5", undefined, null, {}]) expectError(() => queue.scheduleAt(1, at), "TypeError");
  for (const at of [NaN, "5"]) expect(expectError(() => queue.add({ at }), "TypeError").message).toContain("deadline");
  expect(queue.size()).toBe(0);
});

test("the buffer records deadline, which excludes delay", () => {
  const delay = () => 0;
  const handle = new DelayQueue({ deadline, items: [{ at: 1 }] }).share();
  expectError(() => new DelayQueue({ deadline, delay }), "TypeError");
  expectError(() => DelayQueue.attach(handle, { deadline, delay }), "TypeError");
  expectError(() => DelayQueue.attach(handle, { delay }), "TypeError");
  expectError(() => DelayQueue.attach(new DelayQueue({ delay }).share(), { deadline }), "TypeError");
  const consumer = DelayQueue.attach(handle);
  expect(expectError(() => consumer.add({ at: 2 }), "TypeError").message).toContain("{ deadline }");
  DelayQueue.attach(handle, { deadline }).add({ at: 0 });
  expect(consumer.pollMany(9)).toEqual([{ at: 0 }, { at: 1 }]);
});

test.each(["take", "takeAsync"])("%s yields nothing before Date.now() reaches its deadline", async (method) => {
  const items = [9, 0.5, 4, 13.25, 1].map((ms) => ({ at: Date.now() + ms }));
  const queue = new DelayQueue({ deadline, items });
  while (!queue.isEmpty()) expect((await queue[method]()).at).toBeLessThanOrEqual(Date.now());
});

onThreads("deadlines from several threads leave in exact order, and equal ones first in, first out", async (attach) => {
  const queue = new DelayQueue();
  const threads = [await attach(queue), await attach(queue)];
  const start = Date.now();
  const elements = range(60).map((id) => ({ id, at: start + ((id * 7) % 5) / 2 }));
  for (const element of elements) await threads[element.id % 2].call("scheduleAt", element, element.at);
  expect(elements.map(() => queue.take())).toEqual(elements.toSorted(byDeadline));
});

describe("on simulated clocks", () => {
  test.each([1, 1.0004, 0.9996])("at a wall-clock rate of %d, deadlines are exact however far apart", (rate) => {
    const { time, now, Queue } = simulated();
    const step = fc.tuple(fc.constantFrom("add", "add", "pass", "poll", "remove", "clone"), fc.nat(11));
    const agrees = (steps) => {
      let queue = new Queue({ deadline });
      const start = now();
      const model = [];
      for (const [id, [name, n]] of steps.entries()) {
        if (name === "add") queue.add(model[model.push({ id, at: start + (n >> 1) * HOUR + (n % 2) / 2 }) - 1]);
        else if (name === "pass") time.pass([0.3, 7, 40_000, HOUR][n % 4], rate);
        else if (name === "clone") queue = queue.clone();
        else if (name === "remove") expect(model.splice(n, 1).every((e) => queue.remove(e))).toBe(true);
        else expect(queue.pollMany(99)).toEqual(model.splice(0, model.filter(({ at }) => at <= now()).length));
        model.sort(byDeadline);
        expect([queue.peek(), queue.peekDelay()]).toEqual([model[0], model[0] && model[0].at - now()]);
      }
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 40, size: "max" }), agrees), { seed: SEED, numRuns: 40 });
  });

  test.each([1, 1.0004, 0.9996])("at a wall-clock rate of %d, delays keep their length among deadlines", (rate) => {
    const { time, now, Queue } = simulated();
    const queue = new Queue();
    queue.scheduleAt("after", now() + HOUR * rate + 20);
    queue.schedule("delay", HOUR);
    queue.scheduleAt("before", now() + HOUR * rate - 20);
    time.pass(HOUR - 1, rate);
    const both = [queue.clone(), queue];
    for (const each of both) expect(each.pollMany(9)).toEqual(["before"]);
    time.pass(1.01, rate);
    for (const each of both) expect([each.pollMany(9), each.toArray()]).toEqual([["delay"], ["after"]]);
  });

  test.each([HOUR, -HOUR])("a step of %d ms moves nothing queued, and later deadlines go by it", (step) => {
    const { time, now, Queue } = simulated();
    const queue = new Queue();
    queue.scheduleAt("earlier deadline", now() + 100);
    queue.schedule("delay", 300);
    time.wall += step;
    queue.scheduleAt("later deadline", now() + 200);
    const due = [90, 20, 100, 100].map((ms) => (time.pass(ms), queue.pollMany(9)));
    expect(due).toEqual([[], ["earlier deadline"], ["later deadline"], ["delay"]]);
  });
});

test("threads with and without Node's clock agree, whichever creates the queue", () => {
  const WebQueue = load(undefined);
  for (const [Creator, Other] of [
    [DelayQueue, WebQueue],
    [WebQueue, DelayQueue],
  ]) {
    const start = performance.now();
    const queue = new Creator();
    const other = Other.attach(queue.share());
    queue.schedule("hour", HOUR);
    other.schedule("two hours", 2 * HOUR);
    const left = [other.peekDelay(), other.clone().peekDelay(), queue.remove("hour") && queue.peekDelay() - HOUR];
    for (const ms of left) expect(Math.abs(ms - HOUR)).toBeLessThan(performance.now() - start + 1);
  }
});

describe.each(["before", "after"])("with fake clocks installed %s the import", (when) => {
  test.each(["Node's clock", "a Web Worker's clock"])("%s is the real one", (clock) => {
    const fake = () => vi.useFakeTimers({ toFake: ["Date", "performance", "hrtime"], now: 0 });
    if (when === "before") fake();
    const Queue = load(clock === "Node's clock" ? process.uptime : undefined);
    if (when === "after") fake();
    const queue = new Queue();
    const at = realNow() + 5;
    queue.scheduleAt("deadline", at);
    queue.schedule("delay", 20);
    queue.schedule("far delay", HOUR);
    queue.scheduleAt("far deadline", at + HOUR);
    vi.advanceTimersByTime(at + 2 * HOUR);
    const taken = [];
    while (taken.length < 2 && realNow() < at + 10_000) taken.push(...queue.pollMany(9));
    expect([taken, realNow() >= at, queue.size()]).toEqual([["deadline", "delay"], true, 2]);
  });
});
