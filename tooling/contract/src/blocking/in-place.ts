import { expect, test } from "vitest";
import { expectError, expectPending, expectRejection } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";

const ascii = (length: number, seed = 0): string =>
  String.fromCharCode(...range(length).map((i) => 33 + ((seed + i) % 90)));

/** Lengths on both sides of those that are written in place, in alphabets that take one, two and three bytes. */
const TEXTS = [24, 25, 26, 27, 28, 100, 1023, 1024, 1025].flatMap((length) => [
  ascii(length, length),
  `${ascii(length - 1)}é`,
  `\ud83d${ascii(length - 1)}`,
  "€".repeat(length),
]);

/** Elements that are written or decoded where they lie in the buffer. */
export function inPlace(subject: PreparedSubject): void {
  test("a string arrives intact at a taker that waits, and from a putter that waits", async () => {
    const queue = subject.createAny(subject.bounded ? { capacity: 1 } : {});
    for (const text of TEXTS) {
      const taken = queue.takeAsync();
      await expectPending(taken);
      queue.put(text);
      expect(await taken).toBe(text);
    }
    const puts = TEXTS.map((text) => queue.putAsync(text));
    for (const text of TEXTS) expect(await queue.takeAsync()).toBe(text);
    await Promise.all(puts);
  });

  test("a string that would fit only if it were ASCII is refused for its size", async () => {
    const queue = subject.createAny({ maxBytes: 3584, ...(subject.bounded && { capacity: 2 }) });
    const { message } = expectError(() => queue.offer(ascii(5000)), "RangeError");
    const largest = Number(/holds (\d+)/.exec(message)![1]);
    expect(largest).toBeLessThan(2048);
    const text = "é".repeat(Math.min(1024, largest - 8));
    expectError(() => queue.offer(text), "RangeError");
    expectError(() => queue.put(text), "RangeError");
    await expectRejection(queue.putAsync(text), "RangeError");
    expect(queue.poll()).toBeUndefined();
  });

  if (!subject.stores) return;
  test("a string leaves its neighbours intact, wherever free memory begins and ends", () => {
    const queue = subject.createAny<string>({ maxBytes: 2 ** 15 });
    const held: string[] = [];
    for (let i = 0; i < 2000; i++) {
      const text = TEXTS[(i * 7) % TEXTS.length];
      queue.put(text);
      held.push(text);
      if (held.length > 6) {
        // Removing from the middle leaves short runs of free memory between elements.
        const [gone] = held.splice(held.indexOf(held[i % 5]), 1);
        expect(queue.remove(gone)).toBe(true);
      }
      expect(queue.toArray()).toEqual(held);
    }
  });

  test.each(["takeMany", "takeManyAsync"] as const)(
    "%s keeps the order of small, large and integer elements",
    async (form) => {
      const kinds = [(i: number) => ({ i, text: ascii(30, i) }), (i: number) => i, (i: number) => ascii(600, i)];
      for (const pattern of ["0000", "0100", "0020", "1000", "2001", "0001"]) {
        const elements = [...pattern].map((kind, i) => kinds[Number(kind)](i));
        const queue = subject.createAny({ items: [...elements, ...elements] });
        const batches = [await queue[form](1), await queue[form](3), await queue[form](100)];
        expect(batches).toStrictEqual([elements.slice(0, 1), elements.slice(1), elements]);
      }
    },
  );

  test("a batch of thousands arrives whole", () => {
    const items = range(2500).map((i) => ({ i, text: ascii(20, i) }));
    const queue = subject.createAny({ items, ...(subject.bounded && { capacity: items.length }) });
    expect(queue.takeMany(Infinity)).toStrictEqual(items);
  });
}
