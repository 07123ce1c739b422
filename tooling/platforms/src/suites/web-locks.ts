// For a browser, where a worker that opens a queue with `attachAsync` holds a Web Lock for life.
import assert from "node:assert/strict";
import { open, pause, until, type AddScenario } from "@threadq/contract/pool";
import type { PreparedSubject } from "@threadq/contract/subject";
import type { QueueHandle } from "@threadq/shared-memory-core";
import type { Scope } from "../browser/scope.js";
import { assertOutlives, assertRecovers, held } from "./deaths.js";
import { Helper } from "./helper.js";

/** How many workers of this origin hold a lock for life. The watchers' locks are shared. */
async function heldWebLocks(): Promise<number> {
  const { held } = await (globalThis as unknown as Scope).navigator.locks.query();
  return held.filter(({ mode }) => mode === "exclusive").length;
}

export async function untilNoneIsHeld(): Promise<void> {
  while ((await heldWebLocks()) > 0) await pause(20);
}

/** The handle of a queue of one element. It belongs to a new worker's registry, which this thread has not joined. */
async function foreignQueue(subject: PreparedSubject): Promise<{ creator: Helper; share(): QueueHandle<number> }> {
  const creator = new Helper(subject);
  const handle = new Promise((resolve) => creator.worker.on!("message", resolve));
  await creator.play("creator", subject.create({ items: [1] }));
  const received = (await handle) as QueueHandle<number>;
  return { creator, share: () => received };
}

export function terminatedHolder(subject: PreparedSubject, scenario: AddScenario): void {
  scenario("the lock of a terminated worker is recovered, and only after it has stopped", async () => {
    const { queue, holder } = await held(subject, "attachAsync");
    assert.equal(await queue.offerAsync(0, 300), false, "the lock was taken from a live worker");
    assert.ok(queue.stats().lockedBy! > 0, "the holder has no serial number");
    void holder.worker.terminate();
    await assertOutlives(queue, holder);
  });
}

export function webLocks(subject: PreparedSubject, scenario: AddScenario): void {
  terminatedHolder(subject, scenario);

  scenario("so is that of a worker that had used attach before", async () => {
    const { queue, holder } = await held(subject, "afterAttach");
    void holder.worker.terminate();
    await assertOutlives(queue, holder);
  });

  scenario("a worker that has called close() keeps its lock until its script ends", async () => {
    const queue = subject.create({ items: [1] });
    const closer = await new Helper(subject).play("closer", queue, "attachAsync");
    assert.equal(await queue.offerAsync(0, 2500), false);
    open(closer.gate);
    await assertOutlives(queue, closer);
  });

  scenario("a worker that ends with its parent is noticed, and only after it has stopped", async () => {
    const queue = subject.create({ items: [1] });
    const parent = await new Helper(subject).play("parent", queue);
    void parent.worker.terminate();
    await assertOutlives(queue, parent);
  });

  scenario("a watcher that is blocked keeps the news from no other, and is woken by it", async () => {
    const foreign = await foreignQueue(subject);
    const [holder, blocked] = [new Helper(subject), new Helper(subject)];
    await holder.play("holder", foreign, "attachAsync");
    await blocked.play("putter", foreign);
    // This thread is the last to ask for the holder's Web Lock, and the only one that can hear of it.
    await foreign.creator.worker.terminate();
    const queue = subject.type.attach(foreign.share());
    void holder.worker.terminate();
    await until(() => blocked.pulse > 1);
    assert.deepEqual(queue.pollMany(9), [1, 2]);
  });

  scenario("a death that no watcher lived to see is noticed by the next thread to attach", async () => {
    const foreign = await foreignQueue(subject);
    const holder = await new Helper(subject).play("holder", foreign, "attachAsync");
    await foreign.creator.worker.terminate();
    await holder.worker.terminate();
    await untilNoneIsHeld();
    await assertRecovers(subject.type.attach(foreign.share()));
  });

  scenario("one Web Lock serves the queues of several creators", async () => {
    await untilNoneIsHeld();
    const [own, foreign] = [subject.create({ items: [1] }), await foreignQueue(subject)];
    const worker = await new Helper(subject).play("idler", own, "attachAsync");
    await worker.play("holder", foreign, "attachAsync");
    assert.equal(await heldWebLocks(), 1);
    void worker.worker.terminate();
    await assertOutlives(await subject.type.attachAsync(foreign.share()), worker);
    assert.equal(await heldWebLocks(), 0, "the page took a lock");
  });

  for (const opening of ["withoutWebLocks", "whenRefused"] as const) {
    scenario(`a worker that opens a queue ${opening} has attached, and is not taken for dead`, async () => {
      const { queue, holder } = await held(subject, opening);
      assert.equal(await queue.offerAsync(0, 300), false);
      assert.equal(await heldWebLocks(), 0);
      open(holder.gate);
      await assertRecovers(queue);
    });
  }
}
