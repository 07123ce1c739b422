import assert from "node:assert/strict";
import type { AnyQueue } from "@threadq/contract/any-queue";
import { pause, type AddScenario } from "@threadq/contract/pool";
import type { PreparedSubject } from "@threadq/contract/subject";
import { canHoldLock, Helper, type WorkerClass } from "./helper.js";
import type { OpeningName } from "./openings.js";

/** A queue of one element, and a thread that holds its lock. */
export async function held(
  subject: PreparedSubject,
  opening: OpeningName,
  type?: WorkerClass,
): Promise<{ queue: AnyQueue; holder: Helper }> {
  const queue = subject.create({ items: [1] });
  const holder = await new Helper(subject, type).play("holder", queue, opening);
  assert.equal(await queue.offerAsync(0, 5), false, "the lock is not held");
  return { queue, holder };
}

export async function assertRecovers(queue: AnyQueue): Promise<void> {
  await queue.putAsync(2);
  assert.deepEqual(queue.pollMany(9), [1, 2]);
}

/** The queue recovers, and not before the holder has stopped. */
export async function assertOutlives(queue: AnyQueue, holder: Helper): Promise<void> {
  await assertRecovers(queue);
  const { pulse } = holder;
  await pause(30);
  assert.equal(holder.pulse, pulse, "the thread still runs");
}

/** Even `attachAsync` brings no proof in Deno, which has Web Locks but frees them too soon. */
const UNPROVEN: OpeningName = "Deno" in globalThis ? "attachAsync" : "attach";

/** For a platform on which a worker's exit is proof of its death. */
export function reportedDeaths(subject: PreparedSubject, scenario: AddScenario): void {
  if (!subject.is("BlockingQueue")) return;

  scenario("a terminated taker is handed nothing", async () => {
    const queue = subject.create();
    await (await new Helper(subject).play("taker", queue)).worker.terminate();
    const taken = queue.takeAsync();
    queue.add(1);
    assert.equal(await taken, 1);
  });

  if (!canHoldLock(subject)) return;
  const { Worker } = globalThis as { Worker?: WorkerClass };
  const types = { worker: undefined, ...(Worker && { "Web Worker": Worker }) };
  for (const [name, type] of Object.entries(types)) {
    scenario(`the lock of a terminated ${name} is recovered, and only after it has stopped`, async () => {
      const { queue, holder } = await held(subject, "attach", type);
      void holder.worker.terminate();
      await assertOutlives(queue, holder);
    });
  }

  scenario("the lock of a worker that calls process.exit() is recovered", async () => {
    const queue = subject.create({ items: [1] });
    await new Helper(subject).play("quitter", queue);
    await assertRecovers(queue);
  });
}

/** For a platform that gives no such proof. */
export function unreportedDeaths(subject: PreparedSubject, scenario: AddScenario): void {
  if (!subject.is("BlockingQueue")) return lockFree(subject, scenario);

  scenario("a terminated taker is handed one element at most, and holds up no other", async () => {
    const queue = subject.create();
    await (await new Helper(subject).play("taker", queue)).worker.terminate();
    await pause(30);
    const taken = queue.takeAsync();
    assert.deepEqual([queue.offer(1), queue.offer(2) || !subject.stores], [true, true]);
    assert.ok([1, 2].includes(await taken));
  });

  if (!canHoldLock(subject)) return;
  scenario("the lock of a terminated worker, which may still run, is not taken from it", async () => {
    const { queue, holder } = await held(subject, UNPROVEN);
    await holder.worker.terminate();
    assert.equal(await queue.offerAsync(2, 100), false);
  });
}

function lockFree(subject: PreparedSubject, scenario: AddScenario): void {
  scenario("a worker that is terminated in the middle of a call holds up no other", async () => {
    const queue = subject.create({ items: [0], maxBytes: 2 ** 18 });
    await (await new Helper(subject).play("holder", queue)).worker.terminate();
    // More than the memory holds, unless it is reused.
    for (let i = 0; i < 100_000; i++) assert.equal(queue.add(i + 1) && queue.poll(), i);
  });
}

/** The sequel to {@link unreportedDeaths}. It takes ten seconds, and the lock is the same in every class. */
export function stall(subject: PreparedSubject, scenario: AddScenario): void {
  scenario("calls behind a terminated worker's lock fail with QueueStalledError", async () => {
    const { queue, holder } = await held(subject, UNPROVEN);
    await holder.worker.terminate();
    await assert.rejects(queue.putAsync(2), { name: "QueueStalledError" });
  });
}
