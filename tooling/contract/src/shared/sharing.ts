import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { expectError, thrownBy } from "../expectations.js";
import { bufferOf, bytesOf, type PreparedSubject } from "../subject.js";
import { relay } from "./relay.js";

const ERRORS = ["NoSuchElementError", "QueueFullError", "IllegalStateError", "QueueMemoryError", "DeliveryError"];
const WAITING_ERRORS = ["InterruptedError", "QueueClosedError", "QueueStalledError"];

export function sharing(subject: PreparedSubject): void {
  const { type: Queue } = subject;
  const require = createRequire(subject.module!);

  test("a cloned handle opens the same queue, and can be shared on", async () => {
    const queue = subject.create();
    const second = subject.reopen(queue);
    const third = subject.reopen(second);
    expect(third).toBeInstanceOf(Queue);
    expect(third.remainingCapacity()).toBe(queue.remainingCapacity());
    expect([await relay(subject, queue, third, 1), await relay(subject, second, queue, 2)]).toEqual([1, 2]);
  });

  test("attachAsync opens the same queue with the given options, and rejects where attach throws", async () => {
    const queue = subject.create();
    const opened = await Queue.attachAsync(structuredClone(queue.share()), { equals: () => true });
    expect(opened).toBeInstanceOf(Queue);
    expect(await relay(subject, queue, opened, 1)).toBe(1);
    expect(queue.offer(2) && opened.contains(3)).toBe(subject.stores);
    await expect(Queue.attachAsync(queue as never)).rejects.toThrow("share()");
    await expect(Queue.attachAsync(queue.share(), { capacity: 1 })).rejects.toThrow("capacity");
  });

  test("attaching again and again costs no shared memory", async () => {
    const queue = subject.create();
    const handle = queue.share();
    await relay(subject, queue, queue, 0);
    const before = bytesOf(queue);
    for (let i = 0; i < 2000; i++) await relay(subject, Queue.attach(structuredClone(handle)), queue, i);
    expect(bytesOf(queue)).toBe(before);
  });

  test("two attachments are one queue to addAll and drainTo", () => {
    const queue = subject.create();
    const other = subject.reopen(queue);
    expectError(() => queue.addAll(other), "TypeError");
    expectError(() => queue.drainTo(other), "TypeError");
  });

  test("attaching to what is no handle says to call share()", () => {
    const queue = subject.create();
    for (const bad of [undefined, null, 7, "queue", {}, new SharedArrayBuffer(8), queue, structuredClone(queue)]) {
      expect(expectError(() => Queue.attach(bad as never), "TypeError").message).toContain("share()");
    }
    expectError(() => Queue.attach(JSON.parse(JSON.stringify(queue.share()))), "TypeError");
  });

  test("a buffer that another class or layout version wrote is a TypeError that says which", () => {
    // Every layout version must keep these two marks at the very start, or it could not be told from the others.
    const messages = [0, 1].map((word) => {
      const queue = subject.create();
      new Int32Array(bufferOf(queue), 0, 2)[word]++;
      return expectError(() => subject.reopen(queue), "TypeError").message;
    });
    expect(messages).toEqual([expect.stringContaining("version"), expect.stringContaining("class")]);
  });

  test("a queue created through require is attached through import, errors included", async () => {
    const commonJs = require("./index.cjs");
    expect(commonJs[subject.name]).not.toBe(Queue);
    const imported = subject.create();
    const required = new commonJs[subject.name]({ ...subject.options, ...(subject.bounded && { capacity: 4 }) });
    expect(await relay(subject, required, Queue.attach(required.share()), 1)).toBe(1);
    expect(await relay(subject, imported, commonJs[subject.name].attach(imported.share()), 2)).toBe(2);
    expect(thrownBy(() => imported.remove())).toBeInstanceOf(commonJs.NoSuchElementError);
    expect(thrownBy(() => required.remove())).toBeInstanceOf((await import(subject.module!)).NoSuchElementError);
    expect(thrownBy(() => imported.remove())).not.toBeInstanceOf(commonJs.IllegalStateError);
  });

  test("the package exports the errors that its class throws", async () => {
    const exported = await import(subject.module!);
    const names = subject.is("BlockingQueue") ? [...ERRORS, ...WAITING_ERRORS] : ERRORS;
    expect(names.map((name) => exported[name]?.prototype.name)).toEqual(names);
  });

  if (!subject.stores) return;
  test("each attachment has its own equals", () => {
    const queue = subject.create({ items: [1] });
    const loose = Queue.attach(queue.share(), { equals: (a, b) => a % 10 === b % 10 });
    expect([queue.contains(11), loose.contains(11)]).toEqual([false, true]);
  });
}
