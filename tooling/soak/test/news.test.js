// How a parent learns that a worker, which held a lock, has ended.
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { describe, expect, onTestFinished, test } from "vitest";
import { prepare } from "@threadq/contract/subject";
import { unfair } from "./queues.js";

const subject = prepare(unfair);
/** Several times as long as a waiter takes to ask whether a lock's owner has stopped. */
const MANY_LOOKS_MS = 150;

/** Starts a worker that begins to remove 1 from a queue of 1 and 2, and acts while it holds the lock. */
function start(then, folder) {
  const queue = subject.create({ items: [1, 2] });
  const cues = new Int32Array(new SharedArrayBuffer(8));
  const worker = new Worker(new URL("./fixtures/holder.js", import.meta.url), {
    workerData: { subject: subject.portable, handle: queue.share(), cues, then, folder },
    resourceLimits: { maxOldGenerationSizeMb: 16 },
    execArgv: [],
  });
  onTestFinished(async () => void (await worker.terminate()));
  const blockUntilHeld = () => expect(Atomics.wait(cues, 0, 0, 30_000)).not.toBe("timed-out");
  return {
    queue,
    worker,
    blockUntilHeld,
    held: () => once(worker, "online").then(blockUntilHeld),
    resume: () => (Atomics.store(cues, 1, 1), Atomics.notify(cues, 1)),
  };
}

/** Resolves to the queue's elements as a listener, which `listen` adds, reads them. */
const readIn = (queue, listen) =>
  new Promise((resolve, reject) =>
    listen(() => {
      try {
        resolve(queue.toArray());
      } catch (error) {
        reject(error);
      }
    }),
  );

describe("a listener of a worker that died holding the lock can use the queue:", () => {
  test.each(["on", "prependListener"])("for exit, added at once by %s", async (method) => {
    const { queue, worker, held } = start("wait");
    const read = readIn(queue, (listener) => worker[method]("exit", listener));
    await held();
    worker.terminate();
    expect(await read).toEqual([1, 2]);
  });

  test("for the error of a worker that ran out of memory", async () => {
    const { queue, worker } = start("exhaust");
    expect(await readIn(queue, (listener) => worker.on("error", listener))).toEqual([1, 2]);
  });

  test("for its last message", async () => {
    const { queue, worker } = start("postAndExit");
    expect(await readIn(queue, (listener) => worker.on("message", listener))).toEqual([1, 2]);
  });
});

test.each([[[]], [["exit"]]])("another thread recovers after removeAllListeners(...%j)", async (args) => {
  const { queue, worker, held } = start("wait");
  await held();
  worker.removeAllListeners(...args);
  await worker.terminate();
  // A call that does not wait long enough to look into the lock's owner for itself.
  expect(queue.poll(1)).toBe(1);
});

describe("a parent whose event loop stands still", () => {
  test("recovers from a worker that it has terminated", async () => {
    const { queue, worker, held } = start("wait");
    await held();
    worker.terminate();
    expect(queue.take()).toBe(1);
  });

  test("recovers from a worker that ends by itself", async () => {
    const { queue, held } = start("postAndExit");
    await held();
    expect(queue.take()).toBe(1);
  });

  test("recovers from a terminated worker that it has not yet heard come online", () => {
    const { queue, worker, blockUntilHeld } = start("wait");
    blockUntilHeld();
    worker.terminate();
    expect(queue.take()).toBe(1);
  });

  test("reports a terminated worker while it is parked on another queue", () => {
    const { queue, worker, blockUntilHeld } = start("wait");
    blockUntilHeld();
    expect(queue.stats().lockedBy).toBe(worker.threadId);
    worker.terminate();
    const idle = new queue.constructor(1);
    for (let looks = 0; looks < 50 && queue.stats().lockedBy !== undefined; looks++) idle.poll(600);
    expect(queue.stats().lockedBy).toBeUndefined();
  });

  test.each(["held", "blockUntilHeld"])("leaves a slow worker its lock, online or not (%s)", async (method) => {
    const holder = start("wait");
    const held = holder[method]();
    if (held) await held;
    expect(holder.queue.poll(MANY_LOOKS_MS)).toBeUndefined();
    holder.resume();
    expect(holder.queue.toArray()).toEqual([2]);
  });

  test("leaves a slow worker its lock although its listeners were removed before it came online", async () => {
    const { queue, worker, held, resume } = start("wait");
    worker.removeAllListeners();
    await held();
    expect(queue.poll(MANY_LOOKS_MS)).toBeUndefined();
    resume();
    expect(queue.toArray()).toEqual([2]);
  });

  test("leaves a terminated worker its lock until it has stopped", async () => {
    const folder = mkdtempSync(join(tmpdir(), "threadq-linger-"));
    const { queue, worker } = start("linger", folder);
    try {
      while (!existsSync(join(folder, "entered"))) await sleep(5);
      worker.terminate();
      expect(queue.poll(MANY_LOOKS_MS)).toBeUndefined();
    } finally {
      rmSync(folder, { recursive: true });
    }
    expect(queue.toArray()).toEqual([1, 2]);
  });
});
