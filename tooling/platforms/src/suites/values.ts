// The codec converts strings with whatever the platform offers, and a buffer's growth reaches threads by its means.
import assert from "node:assert/strict";
import { invoke, type AnyQueue } from "@threadq/contract/any-queue";
import type { AddScenario, Thread } from "@threadq/contract/pool";
import { bytesOf, type PreparedSubject } from "@threadq/contract/subject";
import { callers } from "./callers.js";

export const TEXTS = ["plain ", "é ÿ ", "日本語 ", "😀", "\ufeffmark", "hi \ud83d", "\udc00", "nul\0"];
const LENGTHS = [1, 7, 100, 5000, 200_000];

/** Sends a value to a worker and back again through the queue, and checks it on both sides. */
async function exchange(
  subject: PreparedSubject,
  queue: AnyQueue<unknown>,
  thread: Thread,
  value: unknown,
): Promise<void> {
  const blocking = subject.is("BlockingQueue");
  const [insert, remove] = blocking ? ["putAsync", "takeAsync"] : ["add", "remove"];
  const [, there] = await Promise.all([invoke(queue, insert, value), thread.call(remove)]);
  const sent = thread.call(insert, value);
  if (!blocking) await sent;
  const [, back] = await Promise.all([sent, invoke(queue, remove)]);
  assert.deepEqual([there, back], [value, value]);
}

export function values(subject: PreparedSubject, scenario: AddScenario): void {
  scenario("long, non-ASCII and ill-formed strings cross threads intact", async (attach) => {
    const queue = subject.createAny();
    const thread = await attach(queue, "any");
    for (const length of LENGTHS) {
      const texts = TEXTS.map((text) => text.repeat(Math.ceil(length / text.length)));
      for (const text of texts) await exchange(subject, queue, thread, text);
      await exchange(subject, queue, thread, Object.fromEntries(texts.map((text) => [text, [text]])));
    }
  });

  scenario("built-in objects cross threads intact", async (attach) => {
    const queue = subject.createAny();
    const value = {
      numbers: [-0, NaN, 2 ** 53, -(2n ** 70n)],
      map: new Map([[new Date(0), new Set([/a/gu])]]),
      views: [Uint8ClampedArray.of(1, 255), Float64Array.of(0.5), new Uint8Array(3).buffer],
    };
    await exchange(subject, queue, await attach(queue, "any"), value);
  });

  scenario("each thread reads the memory that another has added", async (attach) => {
    const queue = subject.createAny({ maxBytes: 2 ** 30 });
    const thread = await attach(queue, "any");
    const blocking = subject.is("BlockingQueue");
    const { here, there } = callers(queue, thread);
    for (let round = 0; round < 4; round++) {
      const [writer, reader] = round % 2 === 0 ? [there, here] : [here, there];
      const before = bytesOf(queue);
      const element = "0123456".repeat(Math.ceil(before / 7));
      const inserted = writer(blocking ? "putAsync" : "add", element);
      if (!blocking) await inserted;
      const [, received] = await Promise.all([inserted, reader(blocking ? "takeAsync" : "remove")]);
      assert.ok(bytesOf(queue) > before, "the buffer did not grow");
      assert.ok(received === element, `the element of round ${round} changed`);
    }
  });
}
