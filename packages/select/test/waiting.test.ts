// How each of the two forms waits.
import { execFile } from "node:child_process";
import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { cutShort } from "@threadq/contract/cut-short";
import { INTERNALS } from "@threadq/shared-memory-core/internal";
import { select, selectAsync } from "../dist/index.js";
import { LinkedBlockingQueue } from "./fixtures/classes.js";
import { KINDS, oneOfEach } from "./fixtures/kinds.js";
import { holdLocks, onSleep, remotely } from "./support.js";

describe("select", () => {
  test("sleeps as long as a take does, though one queue is closed", () => {
    const queues = oneOfEach();
    queues.array.close();
    const [[ofTake], [ofSelect]] = [() => queues.linked.take(), () => select(queues).value].map((remove) => {
      const timeouts = onSleep(() => remotely(queues.linked, "put", 1));
      expect(remove()).toBe(1);
      return timeouts;
    });
    expect(ofTake).toBeGreaterThan(100);
    expect(ofSelect).toBe(ofTake);
  });

  test("does not sleep with a timeout of 0", () => {
    const timeouts = onSleep(() => {});
    expect([select(oneOfEach(), { timeout: 0 }), timeouts]).toEqual([undefined, []]);
  });

  test("throws when a callback selects from the queue that is running it", () => {
    const queue = new LinkedBlockingQueue({ items: [1], equals: () => select({ queue }) });
    expect(() => queue.contains(1)).toThrow("called the queue that is running it");
  });

  test("leaves no waiters to pile up when vm timeouts cut it short", () => {
    const queue = KINDS.linked();
    const used = Array.from({ length: 5 }, () => {
      cutShort((hang) => [queue, () => (onSleep(hang), select({ queue }))]);
      // This sweeps the waiters that have left.
      queue.interrupt();
      return queue.stats().bytesUsed;
    });
    expect(used.at(-1)).toBe(used[0]);
  });
});

describe("selectAsync", () => {
  test("does not look at its queues while it waits, though one is closed", async () => {
    const queues = oneOfEach();
    queues.array.close();
    const pending = selectAsync(queues);
    const loads = vi.spyOn(Atomics, "load");
    await sleep(50);
    expect(loads).not.toHaveBeenCalled();
    queues.linked.put(1);
    expect((await pending).value).toBe(1);
  });

  test.each(Object.keys(KINDS))("an abort has removed nothing from a queue of kind %s", async (key) => {
    const queues = oneOfEach();
    const controller = new AbortController();
    const pending = selectAsync(queues, { signal: controller.signal });
    const put = queues[key].putAsync(1);
    controller.abort("enough");
    await expect(pending).rejects.toBe("enough");
    await expect(selectAsync(queues, { signal: controller.signal })).rejects.toBe("enough");
    expect(queues[key].poll()).toBe(1);
    await put;
  });

  test("an abort ends its wait for a lock", async () => {
    const held = new LinkedBlockingQueue([1]);
    await holdLocks(held);
    const signal = AbortSignal.timeout(5);
    expect(await selectAsync({ held }, { signal }).catch((error) => error)).toBe(signal.reason);
  });

  test("leaves no listener on its signal and no watcher on the other queues", async () => {
    const { signal } = new AbortController();
    const queues = oneOfEach();
    const pending = selectAsync(queues, { signal });
    queues.linked.put(1);
    await pending;
    expect(getEventListeners(signal, "abort")).toEqual([]);
    const { engine } = queues.array[INTERNALS];
    engine.exclusively(() => engine.waiters.sweep());
    expect(queues.array.stats().bytesUsed).toBe(KINDS.array().stats().bytesUsed);
  });

  test("many pending calls each get one element", async () => {
    const queues = oneOfEach();
    const pending = Array.from({ length: 24 }, () => selectAsync(queues));
    for (let i = 0; i < 24; i++) remotely(Object.values(queues)[i % 8], "put", i);
    expect(new Set((await Promise.all(pending)).map(({ value }) => value)).size).toBe(24);
  });

  test("keeps the process alive, unless ref is false", async () => {
    const script = `
      import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
      import { selectAsync } from "@threadq/select";
      const queues = Object.fromEntries([..."abcdefghijkl"].map((key) => [key, new LinkedBlockingQueue()]));
      selectAsync(queues).then(({ key }) => {
        console.log(key);
        selectAsync(queues, { ref: false });
        selectAsync(queues, { ref: false, timeout: 1e7 });
      });
      setTimeout(() => queues.l.put(1), 50).unref();`;
    const options = { cwd: new URL("..", import.meta.url), timeout: 50_000 };
    const output = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", script], options);
    expect({ ...output }).toEqual({ stdout: "l\n", stderr: "" });
  });
});
