import { getEventListeners } from "node:events";
import { Worker } from "node:worker_threads";
import { describe, expect, test } from "vitest";
import { TaskTimeoutError, WorkerLostError } from "../dist/index.js";
import { killWorkers } from "./kills.js";
import { eventually, failureOf, fixture, moduleOf, open, sharedCells } from "./support.js";

describe("abort", () => {
  test("a task that has not begun never begins, whether it is queued or waits for room", async () => {
    const { pool, cells, reached, release } = open({ capacity: 2 });
    const held = pool.run(0, { name: "hold" });
    await reached(0);
    const controller = new AbortController();
    const { signal } = controller;
    const call = () => failureOf(pool.run(2, { name: "count", signal }));
    const errors = Array.from({ length: 20 }, call);
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    controller.abort("gone");
    expect(new Set(await Promise.all([...errors, call()]))).toEqual(new Set(["gone"]));
    // These take over the slots of requests that are still in the queue.
    const later = [1, 2, 3].map((n) => pool.run(n));
    release(0);
    await held;
    expect([await Promise.all(later), cells[2]]).toEqual([[1, 2, 3], 0]);
  });

  test.for(["spinUntilAborted", "awaitSignal"])("%s sees it, and its worker goes on", async (name) => {
    const { pool, reached } = open({ concurrency: 2 });
    const controller = new AbortController();
    const neighbour = pool.run({ ms: 30, value: "fine" }, { name: "later" });
    const run = failureOf(pool.run(0, { name, signal: controller.signal }));
    await reached(0);
    controller.abort("gone");
    expect(await run).toBe("gone");
    await reached(1);
    expect(await neighbour).toBe("fine");
    await eventually(() => pool.stats()).toMatchObject({ running: 0, completed: 1, failed: 1, restarts: 0 });
  });

  test("a task that stops at once makes no way for another with the same signal", async () => {
    const { pool, cells, reached } = open();
    const controller = new AbortController();
    const { signal } = controller;
    const runs = [pool.run(0, { name: "spinUntilAborted", signal })];
    for (let i = 0; i < 1000; i++) runs.push(pool.run(2, { name: "count", signal }));
    await reached(0);
    controller.abort();
    await Promise.allSettled([...runs, pool.close()]);
    expect(cells[2]).toBe(0);
  });

  test("a signal that outlives its tasks keeps no listener", async () => {
    const { signal } = new AbortController();
    await open().pool.run(1, { signal });
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

describe("timeout", () => {
  test("ends the worker, whose other running task is lost, and spares what is queued", async () => {
    const { pool } = open({ concurrency: 2 });
    const neighbour = failureOf(pool.run(0, { name: "holdAsync" }));
    const stuck = failureOf(pool.run(0, { name: "spin", timeout: 20 }));
    expect(await pool.run("queued")).toBe("queued");
    expect(await stuck).toBeInstanceOf(TaskTimeoutError);
    expect(await neighbour).toBeInstanceOf(WorkerLostError);
    expect(pool.stats()).toMatchObject({ threads: 1, running: 0, restarts: 1 });
  });

  test("counts from the task's start", async () => {
    const { pool, reached, release, blockUntil } = open();
    const runs = [pool.run(0, { name: "hold" }), pool.run(1, { timeout: 10 }), pool.run(2, { name: "count" })];
    await reached(0);
    await new Promise((resolve) => setTimeout(resolve, 30));
    release(0);
    blockUntil(2);
    expect((await Promise.all(runs))[1]).toBe(1);
  });

  test("spares a task that returned while the caller's thread was busy", async () => {
    const { pool, cells, release, blockUntil } = open({ concurrency: 2 });
    await pool.run("started");
    const count = (cell) => pool.run(cell, { name: "count" });
    const runs = [pool.run(0, { name: "holdAsync", timeout: 10 }), count(3), count(4)];
    blockUntil(4);
    // This reply is read together with the news of the start, which sets the timer.
    await runs[1];
    release(0);
    blockUntil(2);
    runs.push(count(5));
    blockUntil(5);
    Atomics.wait(cells, 6, 0, 20);
    await Promise.all(runs);
    expect(pool.stats()).toMatchObject({ failed: 0, restarts: 0 });
  });

  test("still ends the worker of a task that was aborted and goes on", async () => {
    const { pool, blockUntil } = open();
    await pool.run("started");
    const controller = new AbortController();
    const run = failureOf(pool.run(0, { name: "hold", timeout: 10, signal: controller.signal }));
    blockUntil(0);
    controller.abort("gone");
    expect([await run, await pool.run(1), pool.stats().restarts]).toEqual(["gone", 1, 1]);
  });
});

describe("a worker's death", () => {
  test.for([
    ["exit", { exitCode: 0 }],
    ["throwFromTimer", { message: "no brace" }],
    ["hog", { code: "ERR_WORKER_OUT_OF_MEMORY" }],
  ])("by %s rejects only the task that it ran", async ([name, cause]) => {
    const { pool } = open({ resourceLimits: { maxOldGenerationSizeMb: 24 } });
    const [before, error, after] = await Promise.all([pool.run(1), failureOf(pool.run(0, { name })), pool.run(2)]);
    expect(error).toBeInstanceOf(WorkerLostError);
    expect([before, error.cause, after]).toMatchObject([1, cause, 2]);
    expect(pool.stats()).toMatchObject({ threads: 1, restarts: 1 });
  });

  test("outside any task brings a new worker", async () => {
    const { pool } = open();
    await pool.run(0, { name: "exitLater" });
    await eventually(() => pool.stats()).toMatchObject({ threads: 1, restarts: 1, failed: 0 });
    expect(await pool.run(1)).toBe(1);
  });

  function dyingAt(point, deaths) {
    const begun = sharedCells();
    const workerData = () => ({ point: deaths-- > 0 && point, begun });
    const { pool } = open({}, () => new Worker(fixture("dying.js"), { workerData: workerData() }));
    const outcomeOf = (n) =>
      pool.run(n).then(
        (output) => output.n,
        (error) => error.name,
      );
    return Promise.all([0, 1].map(outcomeOf)).then((outcomes) => [outcomes, [begun[0], begun[1]]]);
  }

  test.for([
    ["after leasing", 0, 1],
    ["after claiming", "WorkerLostError", 0],
    ["after acknowledging", "WorkerLostError", 0],
    ["in the task", "WorkerLostError", 1],
    ["while replying", "WorkerLostError", 1],
    ["after replying", 0, 1],
  ])("%s gives %s, and the task begins %i times", async ([point, outcome, times]) => {
    expect(await dyingAt(point, 1)).toEqual([
      [outcome, 1],
      [times, 1],
    ]);
  });

  test("an input that kills each worker which receives it rejects its task", async () => {
    expect(await dyingAt("after leasing", 3)).toEqual([
      ["WorkerLostError", 1],
      [0, 1],
    ]);
  });

  test.for([1, 4])("at random instants settles every run exactly once, with concurrency %i", async (concurrency) => {
    expect((await killWorkers(10, concurrency)).resolved).toBeGreaterThan(0);
  });
});

describe("a module that cannot load", () => {
  test.for([
    ["is missing", fixture("missing.js"), { code: "ERR_MODULE_NOT_FOUND" }, 0],
    ["has a syntax error", moduleOf("export default ("), { name: "SyntaxError" }, 0],
    ["throws", moduleOf("throw Object.assign(new Error('no'), { key: 1 })"), { message: "no", key: 1 }, 0],
    ["exits", moduleOf("process.exit(3)"), { exitCode: 3 }, 4],
  ])("because it %s rejects every task, and is not restarted in a loop", async ([, source, expected, restarts]) => {
    const { pool } = open({ threads: 2, capacity: 1 }, source);
    const errors = await Promise.all([1, 2, 3].map((n) => failureOf(pool.run(n))));
    for (const error of [...errors, await failureOf(pool.run(4))]) expect(error).toMatchObject(expected);
    expect(pool.stats()).toMatchObject({ threads: 0, queued: 0, restarts });
    await pool.close();
  });

  test("a pool whose replacement could not start recovers once one can", async () => {
    let made = 0;
    const { pool } = open({}, () => {
      if (++made === 2) throw new Error("too many files");
      return new Worker(fixture("served.js"));
    });
    const errors = await Promise.all(["exit", "double"].map((name) => failureOf(pool.run(0, { name }))));
    expect(errors).toMatchObject([{ name: "WorkerLostError" }, { message: "too many files" }]);
    await eventually(() => pool.run(1)).toBe(1);
    expect(made).toBe(3);
  });
});
