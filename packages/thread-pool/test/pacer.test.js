import { expect, onTestFinished, test, vi } from "vitest";
import { Pacer } from "../src/worker/pacer.ts";

const STREAK = 32;
const run = (pacer, tasks, ms = 0) => Array.from({ length: tasks }, () => pacer.record(ms));

/** Two workers whose streaks have overlapped. */
function rivals() {
  const streaks = new Int32Array(new SharedArrayBuffer(4));
  const [first, second] = [new Pacer(streaks), new Pacer(streaks)];
  run(second, 1);
  run(first, STREAK);
  return [first, second];
}

test("of two workers with tiny tasks, the later one rests, and never both", () => {
  const [first, second] = rivals();
  run(second, STREAK - 1);
  run(first, 10 * STREAK);
  expect([first.isResting, second.isResting]).toEqual([false, true]);
});

test("one longer task in a streak keeps a worker at work", () => {
  const [, second] = rivals();
  run(second, 1, 0.01);
  run(second, STREAK);
  expect(second.isResting).toBe(false);
});

test("a rest lasts only while the other goes on with tiny tasks", () => {
  const [first, second] = rivals();
  run(second, STREAK - 1);
  const wait = vi.spyOn(Atomics, "wait").mockImplementationOnce(() => run(first, STREAK));
  onTestFinished(() => wait.mockRestore());
  second.rest();
  expect(second.isResting).toBe(true);
  second.rest();
  expect(second.isResting).toBe(false);
});
