import { expect, test } from "vitest";
import { describeLockFree } from "../../shared-memory-core/test/lock-free-suite.js";
import { countAtomics, interruptAt, range, text } from "../../shared-memory-core/test/lock-free-support.js";
import { ConcurrentLinkedQueue } from "../dist/index.js";
import subjects from "./subjects.js";

describeLockFree(subjects[0]);

test("a polled element that filled the heap makes way for the next, though its node was the last", () => {
  const queue = new ConcurrentLinkedQueue({ maxBytes: 2 ** 16 });
  for (let round = 0; round < 4; round++) {
    queue.add(text(round, 40_000));
    expect(queue.poll() === text(round, 40_000)).toBe(true);
  }
});

test("nodes that idle consumers have passed and not unlinked serve new elements", () => {
  const queue = new ConcurrentLinkedQueue({ maxBytes: 2048 });
  const count = queue.offerMany(range(100));
  expect(ConcurrentLinkedQueue.attach(queue.share()).pollMany(count)).toEqual(range(count));
  expect(queue.offerMany(range(100))).toBe(count);
});

test("a new attachment finds both ends of a long queue in a few steps", () => {
  const queue = new ConcurrentLinkedQueue(range(50_000));
  for (let i = 0; i < 20_010; i++) queue.add(queue.poll());
  const other = ConcurrentLinkedQueue.attach(queue.share());
  expect(countAtomics(() => other.add(other.poll()))).toBeLessThan(100);
});

test("contains finds a value that is always there, though never twice in the same node", () => {
  for (let step = 0; step < 20; step++) {
    const queue = new ConcurrentLinkedQueue([1, 2, 7]);
    const rival = ConcurrentLinkedQueue.attach(queue.share());
    interruptAt(
      step,
      () => rival.add(7) && rival.remove(7),
      () => expect(queue.contains(7)).toBe(true),
    );
  }
});

test("an insertion finds the room that a rival has made since its search failed", () => {
  const attempt = (run) => {
    const queue = new ConcurrentLinkedQueue({ maxBytes: 4096 });
    const rival = ConcurrentLinkedQueue.attach(queue.share());
    queue.add(text(0, 2400));
    queue.poll();
    const rivalry = () => {
      try {
        rival.add(text(1, 600));
      } catch (error) {
        // The interrupted call may hold every free block.
        expect(error.name).toBe("QueueMemoryError");
      }
    };
    return run(rivalry, () => queue.add(text(2, 600)));
  };
  const steps = attempt((_, call) => countAtomics(call));
  for (const step of range(steps)) expect(() => attempt((...calls) => interruptAt(step, ...calls))).not.toThrow();
});
