import type { Codec } from "@threadq/shared-memory-core";
import { expect, test } from "vitest";
import { expectError, expectRejection, failingOn, thrownBy } from "../expectations.js";
import type { PreparedSubject } from "../subject.js";
import { jsonCodec, relay } from "./relay.js";

const cause = new Error("corrupt");
const pickyCodec: Codec<unknown> = {
  ...jsonCodec,
  decode(bytes) {
    const value = jsonCodec.decode(bytes);
    if (value === "bad") throw cause;
    return value;
  },
};

export function codecs(subject: PreparedSubject): void {
  test("a custom codec carries every value, small integers too", async () => {
    const codec: Codec<unknown> = { ...jsonCodec, decode: (bytes) => ({ decoded: jsonCodec.decode(bytes) }) };
    const queue = subject.createAny({ codec });
    const other = subject.attachAny(queue.share(), { codec });
    for (const value of [1, true, "text", { a: [1] }]) {
      expect(await relay(subject, queue, other, value)).toEqual({ decoded: value });
    }
    const clone = queue.clone();
    expect(await relay(subject, clone, clone, 2)).toEqual({ decoded: 2 });
  });

  test("a missing, differently named or unexpected codec is a TypeError that names the codec", () => {
    const handle = subject.createAny({ codec: jsonCodec }).share();
    for (const attach of [
      () => subject.attachAny(handle),
      () => subject.attachAny(handle, { codec: { ...jsonCodec, name: "other" } }),
      () => subject.attachAny(subject.createAny().share(), { codec: jsonCodec }),
    ]) {
      expect(expectError(attach, "TypeError").message).toContain("json");
    }
    expectError(() => subject.createAny({ codec: { name: "half", encode: jsonCodec.encode } as never }), "TypeError");
  });

  test("decode receives a private copy that it may keep, even of no bytes", async () => {
    const queue = subject.createAny<Uint8Array>({
      codec: { name: "raw", encode: (bytes) => bytes, decode: (bytes) => bytes },
    });
    const sent = [Uint8Array.of(9, 1, 2, 9).subarray(1, 3), new Uint8Array(0), Uint8Array.of(3, 4)];
    const kept: Uint8Array[] = [];
    for (const bytes of sent) kept.push(await relay(subject, queue, queue, bytes));
    expect(kept.map((bytes) => [...bytes])).toEqual([[1, 2], [], [3, 4]]);
    expect(kept.filter((bytes) => bytes.buffer instanceof SharedArrayBuffer)).toEqual([]);
  });

  test("a decode that throws hands over the element's bytes in a DeliveryError", async () => {
    const queue = subject.createAny({ codec: pickyCodec });
    const error = await expectRejection(relay(subject, queue, queue, "bad"), "DeliveryError");
    expect(error.cause).toBe(cause);
    expect(error.elements).toEqual([jsonCodec.encode("bad")]);
    expect([queue.size(), await relay(subject, queue, queue, "good")]).toEqual([0, "good"]);
  });

  if (subject.is("BlockingQueue")) {
    test.each(["takeAsync", "takeManyAsync"] as const)("a waiting %s rejects when decode throws", async (method) => {
      const queue = subject.createAny({ codec: pickyCodec });
      const taken = expectRejection(method === "takeAsync" ? queue.takeAsync() : queue[method](5), "DeliveryError");
      await queue.putAsync("bad");
      expect((await taken).elements).toEqual([jsonCodec.encode("bad")]);
    });
  }

  if (!subject.stores) return;

  test("an encode that throws or returns no bytes inserts nothing", () => {
    const queue = subject.createAny({ codec: { ...jsonCodec, encode: failingOn(2, cause, jsonCodec.encode) } });
    queue.add("a");
    expect(thrownBy(() => queue.add("b"))).toBe(cause);
    queue.add("c");
    const textual = subject.attachAny(queue.share(), { codec: { ...jsonCodec, encode: JSON.stringify as never } });
    expectError(() => textual.add("d"), "TypeError");
    expect(queue.pollMany(9)).toEqual(["a", "c"]);
  });

  test("an encode may return the same scratch buffer for every element of a batch", () => {
    const scratch = new Uint8Array(1);
    const queue = subject.createAny<number>({
      codec: { name: "byte", encode: (n) => scratch.fill(n), decode: ([n]) => n },
    });
    expect([queue.offerMany([1, 2, 3]), queue.pollMany(9)]).toEqual([3, [1, 2, 3]]);
  });

  test.each(["pollMany", "drainTo"] as const)("a decode that throws in %s loses nothing", (method) => {
    const queue = subject.createAny({ codec: pickyCodec, items: ["a", "bad", "c", "d"] });
    const delivered: unknown[] = [];
    const remove = (): unknown => (method === "pollMany" ? queue.pollMany(3) : queue.drainTo(delivered, 3));
    const error = expectError(remove, "DeliveryError");
    expect(error.cause).toBe(cause);
    expect([...delivered, ...error.elements, ...queue.pollMany(9)]).toEqual(["a", jsonCodec.encode("bad"), "c", "d"]);
  });

  test("a decode that throws while looking removes nothing, and clear gets rid of the element", () => {
    const queue = subject.createAny({ codec: pickyCodec, items: ["bad", "b"] });
    for (const look of [() => queue.peek(), () => queue.toArray(), () => queue.contains("z")]) {
      expect(thrownBy(look)).toBe(cause);
    }
    expect(queue.size()).toBe(2);
    queue.clear();
    expect(queue.size()).toBe(0);
  });
}
