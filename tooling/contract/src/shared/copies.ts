import { deepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import type { AnyQueue } from "../any-queue.js";
import { expectError, thrownBy } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";
import { relay } from "./relay.js";

function samples(): unknown[] {
  const cycle: { list: unknown[] } = { list: [] };
  cycle.list.push(cycle, cycle.list);
  return [
    ...[0, -0, 1, -1, 2 ** 29, 2 ** 30, -(2 ** 30), 2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 53, 0.1, NaN, -Infinity],
    ...[true, false, 0n, -(2n ** 70n), "", "é", "\ufeffmark", "hi \ud83d", `${"long ".repeat(500)}\ud83d`],
    ...[[], {}, [null, undefined], new Date(0), /a/gi, new Map([[{}, new Set([1])]]), cycle],
    ...[new Uint8Array(0), Float64Array.of(-0, 1.5), new Uint8Array(70_000).fill(7), Uint8Array.of(1, 2).buffer],
  ];
}

/** Values cross by copy. The codec has its own tests: these show that a class stores whatever it produces. */
export function copies(subject: PreparedSubject): void {
  const open = (): { queue: AnyQueue<unknown>; send(value: unknown): Promise<unknown> } => {
    const queue = subject.createAny();
    const other = subject.attachAny(structuredClone(queue.share()));
    return { queue, send: (value) => relay(subject, queue, other, value) };
  };

  test("every kind of value arrives as structuredClone would copy it", async () => {
    const { send } = open();
    for (const value of samples()) deepStrictEqual(await send(value), structuredClone(value));
  });

  test("an emoji is intact at every offset", async () => {
    const { send } = open();
    for (const offset of [...range(600), ...range(40, 4076), ...range(40, 65_516)]) {
      const text = `${"x".repeat(offset)}😀!`;
      deepStrictEqual(await send(text), text);
    }
  });

  test("a __proto__ key stays an own property", async () => {
    const received = (await open().send(JSON.parse('{ "__proto__": { "polluted": true } }'))) as object;
    const polluted = [received, {}].map((object) => Reflect.get(object, "polluted"));
    expect(Object.getPrototypeOf(received)).toBe(Object.prototype);
    expect([Object.keys(received), ...polluted]).toEqual([["__proto__"], undefined, undefined]);
  });

  test("a value that cannot be copied is refused, with the path to it", async () => {
    const { queue, send } = open();
    const insert = (value: unknown): boolean => (subject.stores ? queue.offer(value) : queue.offer(value, 1000));
    expect(expectError(() => insert({ options: { onDone() {} } }), "TypeError").message).toContain("options.onDone");
    expectError(() => insert(Symbol("s")), "TypeError");
    expectError(() => insert(range(1100).reduce<unknown[]>((inner) => [inner], [])), "RangeError");
    const error = new Error("getter");
    const trap = Object.defineProperty({ before: "text" }, "trap", { enumerable: true, get: () => raise(error) });
    expect(thrownBy(() => insert(trap))).toBe(error);
    expect([queue.size(), await send({ a: 1 })]).toEqual([0, { a: 1 }]);
  });

  if (!subject.stores) return;

  test("batches, traversals and clones carry every kind of value", () => {
    const queue = subject.createAny();
    expect(queue.offerMany(samples())).toBe(samples().length);
    if (subject.ordered) deepStrictEqual(queue.toArray(), samples());
    deepStrictEqual(queue.clone().pollMany(Infinity), samples());
    deepStrictEqual(queue.pollMany(Infinity), samples());
  });

  test("the queue holds a copy, and hands out copies", () => {
    const element = { bytes: Uint8Array.of(1) };
    const queue = subject.createAny<typeof element>({ items: [element] });
    element.bytes[0] = 2;
    queue.peek()!.bytes[0] = 3;
    const received = queue.poll();
    queue.add({ bytes: Uint8Array.of(4) });
    expect(received).toEqual({ bytes: Uint8Array.of(1) });
  });

  test("offerMany returns its count at a value that cannot be copied", () => {
    const queue = subject.createAny();
    const batch = [{ a: 1 }, "b", { c() {} }, "d"];
    expect(queue.offerMany(batch)).toBe(2);
    expectError(() => queue.offerMany(batch.slice(2)), "TypeError");
    expect(queue.pollMany(9)).toEqual(batch.slice(0, 2));
  });

  test("equality is structural, whatever the order of keys", () => {
    const queue = subject.createAny({ items: [{ a: 1, b: [{ x: 1, y: NaN }] }, [1, 2], new Date(5)] });
    const near = [{ a: 1 }, { a: 1, b: [{ x: 2, y: NaN }] }, [2, 1], { 0: 1, 1: 2 }, new Date(6), 5, () => {}];
    expect(near.filter((value) => queue.contains(value))).toEqual([]);
    expect([queue.remove({ b: [{ y: NaN, x: 1 }], a: 1 }), queue.removeAll([[1, 2]])]).toEqual([true, true]);
    expect([queue.retainAll([new Date(5)]), queue.size()]).toEqual([false, 1]);
  });

  test("every kind of value is found and removed by an equal one", () => {
    const queue = subject.createAny({ items: samples() });
    expect(samples().filter((value) => !queue.remove(value))).toEqual([]);
    expect(queue.size()).toBe(0);
  });
}

function raise(error: Error): never {
  throw error;
}
