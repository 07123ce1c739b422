import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { expectError } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";

/**
 * Wraps every extensible object that is read through it, as reactive state does, and ignores the tag that Vue heeds.
 */
function deepProxy<T>(value: T): T {
  if (typeof value !== "object" || value === null || !Object.isExtensible(value)) return value;
  return new Proxy(value, { get: (target, key, receiver): unknown => deepProxy(Reflect.get(target, key, receiver)) });
}

const WRAPPERS: [string, <T extends object>(value: T) => T][] = [
  ["a proxy", (value) => new Proxy(value, {})],
  ["a deep proxy", deepProxy],
];

/** Enough to span several blocks of any storage. */
const SIZE = 300;

export function proxies(subject: PreparedSubject): void {
  describe.each(WRAPPERS)("behind %s", (_, wrap) => {
    test("adding or draining a queue to its proxy is a TypeError", () => {
      const queue = subject.create();
      expectError(() => queue.addAll(wrap(queue)), "TypeError");
      expectError(() => wrap(queue).addAll(queue), "TypeError");
      expectError(() => wrap(queue).drainTo(wrap(queue)), "TypeError");
    });

    test.runIf(subject.is("BlockingQueue"))("consumers deliver, and end", async () => {
      const queue = wrap(subject.create());
      const puts = [queue.putAsync(1), queue.putAsync(2)];
      expect((await wrap(queue.consumeAsync()).next()).value).toBe(1);
      expect(wrap(queue.consume()).next().value).toBe(2);
      await Promise.all(puts);
      expect(wrap(queue.consume()).return?.().done).toBe(true);
      queue.close();
      expect([...wrap(queue.consume())]).toEqual([]);
    });

    if (!subject.stores) return;

    test("a queue works, and shows as it does without", () => {
      const queue = subject.create();
      const proxy = wrap(queue);
      proxy.addAll(range(SIZE));
      expect([proxy.size(), proxy.peek(), proxy.poll(), proxy.remove(7)]).toEqual([SIZE, 0, 0, true]);
      expect([proxy.containsAll(range(9, 8)), proxy.retainAll(range(4))]).toEqual([true, true]);
      expect([String(proxy), JSON.stringify(proxy), inspect(proxy)]).toEqual([
        String(queue),
        JSON.stringify(queue),
        inspect(queue),
      ]);
      expect(proxy.clone().pollMany(9)).toEqual([1, 2, 3]);
      proxy.clear();
      expect([queue.isEmpty(), proxy.poll()]).toEqual([true, undefined]);
    });

    test("an element is found by the value that went in", () => {
      const proxy = wrap(subject.createAny());
      const element = { id: 1 };
      proxy.add(element);
      expect([proxy.contains(element), proxy.remove(element)]).toEqual([true, true]);
    });

    test("an iterator traverses and removes", () => {
      const queue = subject.create({ items: range(SIZE) });
      const iterator = wrap(wrap(queue).iterator());
      for (const element of iterator) if (element % 100 !== 0) iterator.remove();
      expect(queue.pollMany(SIZE)).toEqual([0, 100, 200]);
      expect(inspect(iterator)).not.toContain("Symbol");
    });

    test.runIf(subject.is("Deque"))("both ends and the reversed view work", () => {
      const deque = subject.create({ items: [2, 3] });
      const view = wrap(wrap(deque).reversed());
      wrap(deque).push(1);
      view.push(4);
      expect([...wrap(view.iterator())]).toEqual([4, 3, 2, 1]);
      expect([view.getFirst(), view.getLast(), view.clone().pop(), view.removeLast()]).toEqual([4, 1, 4, 1]);
      expect([wrap(deque).removeLast(), view.reversed().toArray()]).toEqual([4, [2, 3]]);
      expectError(() => deque.addAll(view), "TypeError");
    });

    test.runIf(subject.is("DirectDeque"))("a token removes its element once", () => {
      const deque = subject.create();
      const tokens = range(SIZE).map((i) => wrap(wrap(deque).offerLastAndReturnToken(i) as object));
      for (const token of tokens.slice(1, -1)) expect(wrap(deque).removeToken(token)).toBe(true);
      expect([deque.removeToken(tokens[1]), deque.pollMany(9), deque.peekLast()]).toEqual([
        false,
        [0, SIZE - 1],
        undefined,
      ]);
    });
  });
}
