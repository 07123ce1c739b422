import type { Codec } from "@threadq/shared-memory-core";
import { expect, test } from "vitest";
import { invoke } from "../any-queue.js";
import { range, type PreparedSubject } from "../subject.js";
import { jsonCodec } from "./relay.js";

/** Returns a function that runs `action` the first time it is called and does nothing afterwards. */
function once(action: () => void): () => void {
  let pending = true;
  return () => {
    if (!pending) return;
    pending = false;
    action();
  };
}

/** Callbacks that call back into the queue. */
export function reentrancy(subject: PreparedSubject): void {
  test.each(["offer", "offerMany"])("a getter can use the queue in the middle of %s", (method) => {
    const queue = subject.createAny({ items: [{ name: "first" }] });
    const outer = {
      before: "b".repeat(50),
      get taken() {
        queue.add({ name: "inner" });
        return queue.poll();
      },
      after: "a".repeat(50),
    };
    invoke(queue, method, method === "offer" ? outer : [outer]);
    const copy = { before: outer.before, taken: { name: "first" }, after: outer.after };
    expect(queue.pollMany(9)).toEqual([{ name: "inner" }, copy]);
  });

  test("a getter can use another queue in the middle of a batch", () => {
    const [queue, log] = [subject.createAny(), subject.createAny()];
    const logging = (id: string): { id: string } => ({
      get id() {
        log.offerMany([`read ${id}`]);
        return id;
      },
    });
    queue.offerMany([logging("a"), logging("b")]);
    expect([...queue.pollMany(9), ...log.pollMany(9)]).toEqual([{ id: "a" }, { id: "b" }, "read a", "read b"]);
  });

  test("encode can insert", () => {
    const reenter = once(() => queue.add("inner"));
    const queue = subject.createAny({ codec: { ...jsonCodec, encode: (e) => (reenter(), jsonCodec.encode(e)) } });
    queue.add("outer");
    expect(queue.pollMany(9)).toEqual(["inner", "outer"]);
  });

  test("decode can remove and insert in the middle of a batch", () => {
    const inner: unknown[] = [];
    const reenter = once(() => inner.push(...queue.pollMany(1)) && queue.add("e"));
    const codec: Codec<unknown> = { ...jsonCodec, decode: (bytes) => (reenter(), jsonCodec.decode(bytes)) };
    const queue = subject.createAny({ codec, items: ["a", "b", "c", "d"] });
    expect([...queue.pollMany(3), ...inner, ...queue.pollMany(9)].sort()).toEqual(["a", "b", "c", "d", "e"]);
  });

  test("an equals that replaces the match under its feet is refused, or nothing else is removed", () => {
    const replace = once(() => range(300).forEach(() => [queue.poll(), queue.add(2)]));
    const equals = (a: number, b: number): boolean => (replace(), a === b);
    const queue = subject.create({ items: [1], equals, ...(subject.bounded && { capacity: 1 }) });
    let outcome;
    try {
      outcome = queue.remove(1);
    } catch (error) {
      outcome = (error as Error).name;
    }
    expect([outcome, ...queue]).toBeOneOf([
      [false, 2],
      ["IllegalStateError", 1],
    ]);
  });

  test("removeIf and forEach callbacks can change the queue", () => {
    const queue = subject.create({ items: range(6) });
    const change = once(() => queue.remove(3) && queue.add(7));
    expect(queue.removeIf((e) => (change(), e % 2 === 0))).toBe(true);
    expect(subject.seen(queue)).toEqual([1, 5, 7]);
    queue.forEach((e) => queue.remove(e));
    expect(queue.size()).toBe(0);
  });

  test("a drainTo target can insert into the queue that it drains", () => {
    const queue = subject.create({ items: range(3) });
    expect(queue.drainTo({ add: (e) => queue.add(e + 10) }, 3)).toBe(3);
    expect(queue.pollMany(9)).toEqual(range(3, 10));
  });
}
