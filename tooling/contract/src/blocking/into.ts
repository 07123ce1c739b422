import { expect, test } from "vitest";
import type { AnyQueue } from "../any-queue.js";
import { expectError, expectPending, expectRejection } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";

const frame = (length: number, seed = 0): Uint8Array => Uint8Array.from({ length }, (_, i) => seed + i + (i >> 8));

/** `takeInto` and its kin. */
export function takingInto(subject: PreparedSubject): void {
  const handsOff = subject.options.fair === true || !subject.stores || subject.is("TransferQueue");
  /** Makes `element` the head at once, even if the class stores nothing. */
  const send = (queue: AnyQueue<unknown>, element: unknown): void => void queue.putAsync(element);
  const forms = ["takeInto", "pollInto", "takeIntoAsync", "pollIntoAsync"] as const;

  test.each(forms)("%s copies a typed array to the start of the target, and returns its length", async (form) => {
    const queue = subject.createAny();
    for (const length of [0, 1, 7, 64, 383, 385, 5000, 70_001]) {
      const backing = Buffer.alloc(length + 5, 0xee);
      send(queue, frame(length + 1).subarray(1));
      expect(await queue[form](backing.subarray(3))).toBe(length);
      expect(
        backing.equals(Buffer.concat([Buffer.alloc(3, 0xee), frame(length + 1).subarray(1), Buffer.alloc(2, 0xee)])),
      ).toBe(true);
    }
    const floats = new Float64Array(new SharedArrayBuffer(24));
    send(queue, Float64Array.of(0.5, -0));
    expect([await queue[form](floats), [...floats], queue.poll()]).toEqual([2, [0.5, -0, 0], undefined]);
  });

  test.each(forms)("%s leaves queued an element that does not suit the target", async (form) => {
    const queue = subject.createAny();
    const target = new Uint8Array(4);
    for (const element of [
      frame(5),
      frame(5000),
      Int8Array.of(1),
      new DataView(new ArrayBuffer(1)),
      [frame(1)],
      "text",
      7,
    ]) {
      send(queue, element);
      await expectRejection(
        (async () => queue[form](target))(),
        element instanceof Uint8Array ? "RangeError" : "TypeError",
      );
      expect([queue.poll(), [...target]]).toEqual([element, [0, 0, 0, 0]]);
    }
  });

  test("the Into forms check their arguments, time out, abort and end as the others do", async () => {
    const queue = subject.createAny();
    const target = new Uint8Array(4);
    for (const bad of [undefined, [], new ArrayBuffer(4), new DataView(new ArrayBuffer(4))] as never[]) {
      expectError(() => queue.takeInto(bad), "TypeError");
      await expectRejection(queue.pollIntoAsync(bad), "TypeError");
    }
    expectError(() => queue.pollInto(target, NaN), "RangeError");
    expect([queue.pollInto(target), queue.pollInto(target, 1), await queue.pollIntoAsync(target, 1)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    const controller = new AbortController();
    const aborted = queue.takeIntoAsync(target, controller);
    controller.abort("enough");
    await expect(aborted).rejects.toBe("enough");
    queue.close();
    expectError(() => queue.takeInto(target), "QueueClosedError");
    await expectRejection(queue.takeIntoAsync(target), "QueueClosedError");
    expect(queue.pollInto(target, Infinity)).toBeUndefined();
  });

  test("waiting calls fill their own targets, in call order", async () => {
    const queue = subject.createAny();
    const targets = range(3).map(() => new Uint8Array(600));
    const lengths = targets.map((target) => queue.takeIntoAsync(target));
    await expectPending(...lengths);
    for (const seed of range(3)) await queue.putAsync(frame(600, seed));
    expect([await Promise.all(lengths), targets]).toEqual([[600, 600, 600], range(3).map((seed) => frame(600, seed))]);
  });

  test("a waiting call that cannot take its element loses nothing, and holds up nobody", async () => {
    const queue = subject.createAny();
    const target = new Uint8Array(8);
    const refused = expectRejection(queue.takeIntoAsync(target), handsOff ? "DeliveryError" : "RangeError");
    const next = queue.takeAsync();
    structuredClone(target, { transfer: [target.buffer] });
    await queue.putAsync(frame(8));
    const error = await refused;
    if (handsOff) {
      expect(error).toMatchObject({ elements: [frame(8)], cause: expect.any(RangeError) });
      await queue.putAsync(frame(8));
    }
    expect(await next).toEqual(frame(8));
  });

  test("with a custom codec the decoded element is copied, or handed over in a DeliveryError", () => {
    const queue = subject.createAny<Uint8Array>({
      codec: { name: "raw", encode: (bytes) => bytes, decode: (bytes) => bytes },
    });
    const target = new Uint8Array(3);
    void queue.putAllAsync([frame(3)]);
    expect([queue.takeInto(target), target]).toEqual([3, frame(3)]);
    void queue.putAsync(frame(4));
    expect(expectError(() => queue.takeInto(target), "DeliveryError").elements).toEqual([frame(4)]);
  });

  test("a large typed array is copied before its insertion returns, even one that must wait", async () => {
    const queue = subject.createAny(subject.bounded ? { capacity: 1 } : {});
    const reused = new Uint8Array(300_000);
    const inserted = range(3).map((seed) => queue.putAsync(reused.fill(seed + 1)));
    reused.fill(0);
    for (const seed of range(3)) expect(new Set((await queue.takeAsync()) as Uint8Array)).toEqual(new Set([seed + 1]));
    await Promise.all(inserted);
  });

  if (!subject.stores) return;
  test("a frame that lies in many pieces arrives whole", () => {
    const queue = subject.createAny({ maxBytes: 2 ** 16 });
    queue.addAll(range(300).map((i) => `${i}`.padEnd(50)));
    queue.removeIf((text) => Number(text) % 2 === 0);
    queue.add(frame(16_000));
    queue.pollMany(150);
    const target = new Uint8Array(16_000);
    expect([queue.takeInto(target), target]).toEqual([16_000, frame(16_000)]);
  });
}
