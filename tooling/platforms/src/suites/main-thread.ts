// For a thread that may not block.
import assert from "node:assert/strict";
import { invoke, type AnyQueue, type Method } from "@threadq/contract/any-queue";
import { insertions, removals, waits } from "@threadq/contract/calls";
import { open, type AddScenario } from "@threadq/contract/pool";
import type { PreparedSubject } from "@threadq/contract/subject";
import type { Worker as StandIn } from "../browser/worker-threads.js";
import { transcript } from "./calls.js";
import { canHoldLock, Helper } from "./helper.js";

interface BlockingForm {
  method: Method;
  twin: Method;
  open(): AnyQueue;
  args(ms: number): unknown[];
}

/** Also when the call would not have had to wait: a page must not work until the day that its queue is full. */
async function assertRefused(queue: AnyQueue, twin: Method, call: () => unknown): Promise<void> {
  const before = queue.toArray();
  await assert.rejects(async () => call(), { name: "IllegalStateError", message: new RegExp(`\\b${twin}\\b`) }, twin);
  assert.equal(typeof queue[twin], "function", twin);
  assert.deepEqual(queue.toArray(), before, twin);
}

export function mainThread(subject: PreparedSubject, scenario: AddScenario): void {
  if (!subject.is("BlockingQueue")) return;

  scenario("every blocking form throws an error that names its async twin, and has no effect", async () => {
    const ready = (): AnyQueue => subject.create(subject.stores ? { items: [0] } : {});
    const forms: BlockingForm[] = [
      ...waits(subject),
      ...removals(subject).map((form) => ({ ...form, open: ready })),
      ...insertions(subject).map((form) => ({ ...form, open: ready, args: (ms: number) => form.args(1, ms) })),
      { method: "consume", twin: "consumeAsync", open: ready, args: () => [] },
    ];
    for (const { method, twin, args, open } of forms) {
      const queue = open();
      await assertRefused(queue, twin, () =>
        (invoke(queue, method, ...args(50)) as Partial<Iterator<number>> | undefined)?.next?.(),
      );
    }
  });

  scenario("consumeAsync runs until a worker closes the queue", async (attach) => {
    const queue = subject.create();
    const thread = await attach(queue);
    const sent = thread.call("putAll", [1, 2, 3]).then(() => thread.call("close"));
    const received = [];
    for await (const element of queue.consumeAsync()) received.push(element);
    await sent;
    assert.deepEqual(received, [1, 2, 3]);
  });

  scenario("watch refuses a Web Worker, and says how to stop one", async () => {
    const { inner } = new Helper(subject).worker as StandIn;
    await assert.rejects(async () => subject.create().watch(inner as never), {
      name: "TypeError",
      message: /close\(\)/,
    });
  });

  if (!canHoldLock(subject)) return;
  scenario("every other method gives the same when it finds the lock held", async () => {
    const helper = new Helper(subject);
    const contended = await transcript(subject, async (queue) => open((await helper.play("holder", queue)).gate));
    assert.deepEqual(contended, await transcript(subject));
  });
}
