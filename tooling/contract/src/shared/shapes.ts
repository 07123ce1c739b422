import { schema, t } from "@threadq/codec";
import { expect, test } from "vitest";
import { expectError } from "../expectations.js";
import { bytesOf, range, SEED, type PreparedSubject } from "../subject.js";
import { relay } from "./relay.js";

/** What makes values cheap must not show: numbered shapes, schemas, and text that is read ahead. */
export function shapes(subject: PreparedSubject): void {
  const small = subject.bounded ? { capacity: 16 } : {};

  test.each([2 ** 12, 2 ** 20])(
    "endless shapes pass through a maxBytes of %i, between any attachments",
    async (maxBytes) => {
      const queue = subject.createAny({ maxBytes, ...small });
      const other = subject.attachAny(queue.share());
      const before = bytesOf(queue);
      for (const i of range(700)) {
        const value = range(4).map((n) => ({ [`key ${i} é\ud800`]: n, id: i }));
        expect(
          await relay(subject, i % 2 ? queue : other, i % 3 ? other : subject.attachAny(queue.share()), value),
        ).toEqual(value);
      }
      expect(bytesOf(queue)).toBeLessThanOrEqual(2 * before);
    },
  );

  test("a schema is a codec, and attaching with another is a TypeError", async () => {
    const fields = { id: t.int32, path: t.string };
    const queue = subject.createAny({ codec: schema(fields) });
    const value = { id: 1, path: "a path of more than fifteen characters" };
    expect(await relay(subject, queue, subject.attachAny(queue.share(), { codec: schema(fields) }), value)).toEqual(
      value,
    );
    expect(expectError(() => queue.offer({ id: "1" }), "TypeError").message).toContain("id");
    const swapped = schema({ path: t.string, id: t.int32 });
    expectError(() => subject.attachAny(queue.share(), { codec: swapped }), "TypeError");
  });

  if (!subject.stores) return;

  test("queues that number the same shapes differently, and their clones, keep them apart", () => {
    const values = range(40).map((i) => ({ [`k${i % 4}`]: i }));
    const [first, second] = [subject.createAny(), subject.createAny()];
    values.forEach((value, i) => [first.add(value), second.add(values[39 - i])]);
    const clone = first.clone();
    const later = range(4).map((i) => ({ other: i }));
    clone.addAll(later);
    first.addAll(range(4).map((i) => ({ another: i })));
    expect([clone.pollMany(99), second.pollMany(99)]).toEqual([[...values, ...later], values.toReversed()]);
  });

  test("a string never shows text that its memory held before", () => {
    const queue = subject.createAny<string>({ maxBytes: 2 ** 13, ...small });
    const takers = [queue, subject.attachAny<string>(queue.share())];
    const model: string[] = [];
    let state = SEED;
    const below = (bound: number): number => ((state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0) >>> 8) % bound;
    for (let i = 0; i < 6000; i++) {
      const roll = below(20);
      const text = `${i} `.repeat(20).slice(0, 16 + below(30));
      // One taker rests for long enough that the other reuses all the memory.
      const taker = takers[i % 600 < 40 ? 0 : 1];
      if (roll < 10 && model.length < 16) queue.add(model[model.push(text) - 1]);
      else if (roll === 10 && model.length < 16 && subject.is("Deque")) queue.addFirst((model.unshift(text), text));
      else if (roll === 11 && subject.is("Deque")) expect(taker.pollLast()).toBe(model.pop());
      else if (roll === 12 && model.length > 0) queue.remove(model.splice(below(model.length), 1)[0]);
      else if (roll > 14) expect(taker.poll()).toBe(model.shift());
    }
  });
}
