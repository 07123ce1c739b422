import { expect, test } from "vitest";
import type { AnyQueue } from "../any-queue.js";
import { expectError } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";

const DEPARTURES: Record<string, (deque: AnyQueue, token: unknown) => unknown> = {
  removeToken: (deque, token) => deque.removeToken(token),
  pollFirst: (deque) => deque.pollFirst(),
  pollLast: (deque) => deque.pollLast(),
  pollMany: (deque) => deque.pollMany(9),
  "remove(e)": (deque) => deque.remove(7),
  removeIf: (deque) => deque.removeIf(() => true),
  clear: (deque) => deque.clear(),
};

export function tokens(subject: PreparedSubject): void {
  test("a token removes its own element, not an equal one", () => {
    const deque = subject.create({ items: [7, 1] });
    const middle = deque.offerLastAndReturnToken(7);
    deque.addAll([2, 7]);
    const first = deque.offerFirstAndReturnToken(2);
    const last = deque.offerLastAndReturnToken(1);
    expect(deque.toArray()).toEqual([2, 7, 1, 7, 2, 7, 1]);
    expect([middle, first, last].map((token) => deque.removeToken(token))).toEqual([true, true, true]);
    expect([deque.size(), ...deque.descendingIterator()]).toEqual([4, 7, 2, 1, 7]);
  });

  test.each(Object.entries(DEPARTURES))("after %s a token answers false, even once its node is reused", (_, leave) => {
    const deque = subject.create();
    const token = deque.offerLastAndReturnToken(7);
    leave(deque, token);
    expect(deque.removeToken(token)).toBe(false);
    for (let round = 0; round < 600; round++) {
      deque.offerLastAndReturnToken(7);
      expect(deque.removeToken(token)).toBe(false);
      expect(deque.poll()).toBe(7);
    }
  });

  test("tokens remove in any order", () => {
    const deque = subject.create();
    const issued = range(101).map((e) => deque.offerLastAndReturnToken(e));
    const left = new Set(range(101));
    for (const victim of range(101).map((i) => (i * 37) % 101)) {
      expect(deque.removeToken(issued[victim])).toBe(left.delete(victim));
      expect(deque.toArray()).toEqual([...left]);
    }
  });

  test("another deque's token, a clone's included, is a TypeError", () => {
    const deque = subject.create();
    const token = deque.offerLastAndReturnToken(1);
    for (const other of [subject.create({ items: [1] }), deque.clone()]) {
      expectError(() => other.removeToken(token), "TypeError");
      expect(other.size()).toBe(1);
    }
    for (const bad of [undefined, null, {}, "token"]) expectError(() => deque.removeToken(bad), "TypeError");
    expect(deque.removeToken(token)).toBe(true);
  });

  test("null and undefined get no token", () => {
    const deque = subject.create();
    expectError(() => deque.offerFirstAndReturnToken(null as never), "TypeError");
    expectError(() => deque.offerLastAndReturnToken(undefined as never), "TypeError");
    expect(deque.size()).toBe(0);
  });

  if (!subject.shared) return;
  test("a token survives structured cloning and works on another attachment", () => {
    const deque = subject.create({ items: [1] });
    const token = structuredClone(deque.offerLastAndReturnToken(2));
    expect(subject.reopen(deque).removeToken(token)).toBe(true);
    expect([deque.removeToken(token), deque.toArray()]).toEqual([false, [1]]);
  });
}
