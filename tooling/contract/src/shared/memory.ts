import { expect, test } from "vitest";
import type { Actions, AnyQueue } from "../any-queue.js";
import { expectError, expectPending, expectRejection } from "../expectations.js";
import { bytesOf, range, type PreparedSubject } from "../subject.js";
import { relay } from "./relay.js";

const MAX_BYTES = 2 ** 20;

/** Offers `element` until the memory is used up, and returns how many went in. */
function exhaust<E>(queue: AnyQueue<E>, element: E): number {
  let count = 0;
  expectError(() => {
    while (queue.offer(element)) count++;
  }, "QueueMemoryError");
  return count;
}

/** Checks that many rounds leave the buffer as large as the first few did. */
function expectFlat(queue: AnyQueue<unknown>, rounds: number, round: (index: number) => void): void {
  for (let i = 0; i < 2000; i++) round(i);
  const before = bytesOf(queue);
  for (let i = 0; i < rounds; i++) round(i);
  expect(bytesOf(queue)).toBe(before);
}

export function memory(subject: PreparedSubject): void {
  // In a ring, memory must run out before the slots do.
  const small = <E = unknown>(): AnyQueue<E> =>
    subject.createAny<E>({ maxBytes: MAX_BYTES, ...(subject.bounded && { capacity: 8192 }) });

  test("a new queue is small, even when maxBytes is 1 GiB", () => {
    for (const maxBytes of [undefined, 2 ** 30]) {
      const bytes = bytesOf(subject.create({ maxBytes }));
      expect(bytes).toBeGreaterThan(0);
      expect(bytes).toBeLessThanOrEqual(128 * 1024);
    }
  });

  test("a maxBytes that cannot work is refused", () => {
    for (const maxBytes of [0, -1, NaN, 1.5, 16, 2 ** 50])
      expectError(() => subject.create({ maxBytes }), "RangeError");
    expectError(() => subject.create({ maxBytes: "1048576" as never }), "TypeError");
    if (subject.capacity !== "required") return;
    expectError(() => subject.create({ capacity: MAX_BYTES, maxBytes: MAX_BYTES }), "RangeError");
  });

  test("an element that can never fit is a RangeError at once, and a quarter of maxBytes fits", async () => {
    const queue = small<Uint8Array>();
    const huge = new Uint8Array(MAX_BYTES);
    if (subject.stores) expectError(() => queue.offer(huge), "RangeError");
    if (subject.is("BlockingQueue")) {
      expectError(() => queue.offer(huge, 30_000), "RangeError");
      await expectRejection(queue.putAsync(huge), "RangeError");
    }
    expect((await relay(subject, queue, queue, new Uint8Array(MAX_BYTES / 4))).length).toBe(MAX_BYTES / 4);
  });

  if (!subject.stores) return;

  test("when maxBytes is used up an insertion throws QueueMemoryError and changes nothing", () => {
    const queue = small();
    const element = "x".repeat(3000);
    const count = exhaust(queue, element);
    expect(count * element.length).toBeGreaterThan(MAX_BYTES / 4);
    expect(bytesOf(queue)).toBeLessThanOrEqual(MAX_BYTES);
    expectError(() => queue.add(element), "QueueMemoryError");
    expectError(() => queue.offerMany([element]), "QueueMemoryError");
    expect([queue.size(), queue.pollMany(Infinity)]).toEqual([count, Array(count).fill(element)]);

    const inserted = queue.offerMany(Array(count * 2).fill(element));
    expect(inserted).toBeGreaterThan(count / 2);
    expect(queue.size()).toBe(inserted);
  });

  test("a clone keeps maxBytes", () => {
    const clone = small().clone();
    exhaust(clone, "x".repeat(3000));
    expect(bytesOf(clone)).toBeLessThanOrEqual(MAX_BYTES);
  });

  const EMPTIERS: Actions<unknown> = {
    poll: (queue) => range(queue.size()).forEach(() => queue.poll()),
    clear: (queue) => queue.clear(),
    "removeIf and pollMany": (queue) => {
      let index = 0;
      queue.removeIf(() => index++ % 3 === 0);
      queue.pollMany(Infinity);
    },
  };
  test.each(Object.entries(EMPTIERS))("after mixed sizes and %s, a quarter of maxBytes fits", (_, empty) => {
    const queue = small<string | Uint8Array>();
    const other = subject.attachAny(queue.share());
    for (const sizes of [[300], [20, 5000, 130, 900], [40_000, 9, 600]]) {
      expectError(() => {
        for (let i = 0; ; i++) queue.add("x".repeat(sizes[i % sizes.length]));
      }, "QueueMemoryError");
      empty(other);
      queue.add(new Uint8Array(MAX_BYTES / 4));
      expect(other.poll()!.length).toBe(MAX_BYTES / 4);
    }
  });

  if (subject.capacity !== "required") {
    test("after integers have used up maxBytes, a quarter of it fits", () => {
      const queue = subject.createAny({ maxBytes: MAX_BYTES });
      const count = exhaust(queue, 1);
      expect(queue.pollMany(Infinity).length).toBe(count);
      expect(queue.offer(new Uint8Array(MAX_BYTES / 4))).toBe(true);
    });
  }

  if (subject.is("BlockingQueue")) {
    test("when maxBytes is used up the waiting forms wait for it", async () => {
      const queue = small();
      const element = "x".repeat(30_000);
      exhaust(queue, element);
      expect([queue.offer(element, 5), await queue.offerAsync(element, 5)]).toEqual([false, false]);
      const last = "y".repeat(30_000);
      const put = queue.putAsync(last);
      await expectPending(put);
      queue.pollMany(4);
      await put;
      expect(queue.pollMany(Infinity).at(-1)).toBe(last);
    });

    test("a batch larger than maxBytes passes through putAllAsync", async () => {
      const queue = small();
      const batch = range(60).map((i) => `${i}`.padEnd(50_000));
      const put = queue.putAllAsync(batch);
      for (const element of batch) expect((await queue.takeAsync()) === element).toBe(true);
      await put;
    });
  }

  test("steady churn does not grow the buffer", () => {
    const queue = subject.createAny({ items: range(50) });
    expectFlat(queue, 60_000, (i) => {
      queue.add(i % 2 ? i : "x".repeat(i % 200));
      queue.poll();
    });
  });

  test("adding and removing behind an element that stays does not grow the buffer", () => {
    const queue = subject.createAny({ items: [0] });
    expectFlat(queue, 60_000, (i) => queue.add(i % 4 ? 1 : "text") && queue.remove(i % 4 ? 1 : "text"));
    expect(queue.toArray()).toEqual([0]);
  });

  test("refused insertions do not grow the buffer", () => {
    const queue = subject.createAny(subject.bounded ? { capacity: 1, items: [0] } : {});
    const text = "x".repeat(2000);
    expectFlat(queue, 500, () => {
      if (subject.bounded) expect([queue.offer(text), queue.offerMany([text, text])]).toEqual([false, 0]);
      else expect([queue.offerMany([text, null, text]), queue.pollMany(9).length]).toEqual([1, 1]);
    });
  });

  test("abandoned iterators hold no shared memory", () => {
    const queue = subject.createAny({ items: range(3) });
    const abandoned: Iterator<unknown>[] = [];
    expectFlat(queue, 4000, () => {
      abandoned.push(queue.iterator());
      abandoned.at(-1)!.next();
      queue.add("x".repeat(200));
      queue.poll();
    });
  });
}
