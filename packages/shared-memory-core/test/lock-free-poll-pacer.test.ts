import { expect, test } from "vitest";
import { PollPacer } from "../src/lock-free/poll-pacer.js";

/**
 * Plays a consumer that catches up `rounds` times, and returns the rounds in which it paused. Each round brings `count`
 * elements, which are there after a pause if `arriveInPause`, and otherwise only after the poll has returned nothing.
 */
function pausesIn(rounds: number, count: number, arriveInPause: boolean, pacer = new PollPacer()): number[] {
  const paused = [];
  for (let round = 0; round < rounds; round++) {
    for (let i = 0; i < count; i++) pacer.found();
    if (!pacer.missed()) continue;
    paused.push(round);
    if (!arriveInPause) expect(pacer.missed()).toBe(false);
  }
  return paused;
}

const DOUBLING_INTERVALS = [0, 2, 6, 14, 30, 62, 126, 254, 510, 1022, 2046, 3070];

test("a consumer that has found nothing since its last miss never pauses", () => {
  expect(pausesIn(100, 0, false)).toEqual([]);
});

test("a consumer of a stream pauses whenever it catches up", () => {
  expect(pausesIn(100, 100, true)).toHaveLength(100);
});

test("a thread that drains what it has inserted itself doubles the interval between pauses", () => {
  expect(pausesIn(4000, 100, false)).toEqual(DOUBLING_INTERVALS);
});

test.each([1, 8, 63])("a thread that waits for replies, %i at a time, doubles the interval between pauses", (count) => {
  expect(pausesIn(4000, count, true)).toEqual(DOUBLING_INTERVALS);
});

test("one worthwhile pause resets the interval", () => {
  const pacer = new PollPacer();
  pausesIn(7, 1, true, pacer);
  expect(pausesIn(3, 64, true, pacer)).toEqual([0, 1, 2]);
});
