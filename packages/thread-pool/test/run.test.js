import { AsyncLocalStorage } from "node:async_hooks";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { afterAll, describe, expect, test } from "vitest";
import { PoolClosedError, serve, ThreadPool } from "../dist/index.js";
import { eventually, failureOf, fixture, open, runProgram, sharedCells } from "./support.js";

describe("values and errors", () => {
  const pool = new ThreadPool(fixture("tasks.js"), { threads: 1, workerData: sharedCells() });
  afterAll(async () => {
    expect(pool.stats().restarts).toBe(0);
    await pool.close();
  });

  test("null, undefined and whatever the codec carries go both ways", async () => {
    const values = [
      null,
      undefined,
      0,
      "",
      false,
      NaN,
      1n,
      new Map([[1, new Date(5)]]),
      [undefined],
      new Error("data"),
    ];
    expect(await Promise.all(values.map((value) => pool.run(value)))).toStrictEqual(values);
  });

  test("runs named and async tasks, and lists the names when one is missing", async () => {
    expect(await pool.run(4, { name: "double" })).toBe(8);
    expect(await pool.run({ ms: 2, value: "late" }, { name: "later" })).toBe("late");
    expect(await pool.run(null, { name: "data" })).toBe(true);
    await expect(pool.run(1, { name: "toString" })).rejects.toThrow(/no function "toString".*double/);
  });

  test.for(["raise", "raiseLater"])("%s rejects with the task's own error", async (name) => {
    const error = await failureOf(pool.run("custom", { name }));
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: "ParseError", message: "no brace", line: 3, cause: new RangeError("too far") });
    expect(error.stack).toContain("fixtures/tasks.js");
    for (const thrown of ["text", null, undefined]) expect(await failureOf(pool.run(thrown, { name }))).toBe(thrown);
  });

  test("an error keeps all that can be copied of it", async () => {
    const error = await failureOf(pool.run("uncopyable", { name: "raise" }));
    expect(error).toMatchObject({ name: "ParseError", message: "no brace", line: 3, cause: { message: "inner" } });
    expect(error.stack).toContain("fixtures/tasks.js");
    expect(error).not.toHaveProperty("retry");
  });

  test("what cannot be copied rejects its task, and the error points to workerData", async () => {
    const { port1 } = new MessageChannel();
    await expect(pool.run({ port: port1 })).rejects.toThrow(/task's input\.port is .*workerData/);
    await expect(pool.run(new SharedArrayBuffer(4))).rejects.toThrow(/task's input is .*workerData/);
    await expect(pool.run(0, { name: "callback" })).rejects.toThrow(/task's output\.done is a function/);
  });

  test("large values pass, and one that can never fit rejects its task alone", async () => {
    const [fits, never] = [8 << 20, 257 << 20];
    const [input, output, echoed] = await Promise.all([
      failureOf(pool.run(new Uint8Array(never))),
      failureOf(pool.run(never, { name: "bytes" })),
      pool.run(new Uint8Array(fits).fill(7)),
    ]);
    expect(String(input)).toMatch(/^RangeError: The task's input takes \d+ bytes/);
    expect(String(output)).toMatch(/^RangeError: The task's output takes \d+ bytes/);
    expect(Buffer.alloc(fits, 7).equals(echoed)).toBe(true);
  });

  test("keeps each caller's AsyncLocalStorage", async () => {
    const storage = new AsyncLocalStorage();
    const read = () => storage.getStore();
    const call = (name, i) => storage.run(i, () => pool.run("custom", { name }).then(read, read));
    expect(await Promise.all(["default", "raise", "default"].map(call))).toEqual([0, 1, 2]);
  });

  test("copies an input at the call, in order, however many calls wait for room", async () => {
    const input = { n: 0 };
    const order = [];
    const runs = Array.from({ length: 5000 }, (_, n) => pool.run(Object.assign(input, { n })));
    await Promise.all(runs.map((run) => run.then(({ n }) => order.push(n))));
    expect(order).toEqual([...runs.keys()]);
  });

  test.for([
    [{ timeout: 0 }, RangeError],
    [{ timeout: NaN }, RangeError],
    [{ timeout: "5" }, TypeError],
    [{ name: 1 }, TypeError],
    [{ transferList: [] }, TypeError],
    [{ signal: new AbortController() }, TypeError],
    [new AbortController().signal, TypeError],
    [null, TypeError],
  ])("run rejects the options %o", ([options, Failure]) => expect(pool.run(1, options)).rejects.toThrow(Failure));
});

describe("task files", () => {
  test.for(["common.cjs", "compiled.cjs", "promised.cjs"])("%s has a default and a named task", async (name) => {
    const { pool } = open({}, fileURLToPath(fixture(name)));
    expect([await pool.run(1), await pool.run(1, { name: "negate" })]).toEqual([2, -1]);
  });

  test("the CommonJS build runs an ESM task file", async () => {
    const pool = new (createRequire(import.meta.url)("..").ThreadPool)(fixture("tasks.js").href, { threads: 1 });
    expect(await pool.run(2, { name: "double" })).toBe(4);
    await pool.close();
    await expect(pool.run(1)).rejects.toThrow(PoolClosedError);
  });

  test("a function may make the workers, even ones whose output nobody reads", async () => {
    const { pool } = open(
      { workerData: undefined },
      () => new Worker(fixture("served.js"), { stdout: true, stderr: true }),
    );
    await pool.run(1, { name: "log" });
    expect(await pool.run(2, { name: "double" })).toBe(4);
  });

  test("wrong arguments get errors that name the way out", () => {
    const tasks = fixture("tasks.js");
    expect(() => new ThreadPool("./task.js")).toThrow(/URL or absolute path/);
    expect(() => new ThreadPool({ filename: tasks.href })).toThrow(/URL or absolute path/);
    expect(() => new ThreadPool(tasks, { maxThreads: 2 })).toThrow(/Use threads/);
    expect(() => new ThreadPool(tasks, { threads: 0 })).toThrow(RangeError);
    expect(() => new ThreadPool(tasks, { concurrency: "2" })).toThrow(TypeError);
    expect(() => new ThreadPool(() => {})).toThrow(/must return a new Worker/);
    expect(() => new ThreadPool(() => {}, { resourceLimits: {} })).toThrow(/to new Worker/);
    expect(() => serve(() => {})).toThrow(/outside a worker/);
    expect(() => serve()).toThrow(TypeError);
  });
});

describe("scheduling", () => {
  test("every thread takes a long task in the middle of a flood of tiny ones", async () => {
    const { pool, reached, release } = open({ threads: 3 });
    const flood = (count) => Array.from({ length: count }, (_, n) => pool.run(n, { name: "double" }));
    for (let round = 0; round < 100; round++) await Promise.all(flood(1000));
    const tiny = flood(500);
    const held = [0, 0, 0].map((cell) => pool.run(cell, { name: "hold" }));
    await reached(0, 3);
    release(0);
    expect(new Set(await Promise.all(held)).size).toBe(3);
    expect(await Promise.all(tiny)).toEqual(tiny.map((_, n) => 2 * n));
  });

  test("no task waits behind a slow one while a thread is idle", async () => {
    const { pool, release } = open({ threads: 2 });
    const slow = pool.run(0, { name: "hold" });
    const threads = await Promise.all(Array.from({ length: 200 }, () => pool.run(0, { name: "thread" })));
    release(0);
    expect(threads).not.toContain(await slow);
  });

  test("a thread overlaps as many async tasks as concurrency allows", async () => {
    const { pool, reached, release } = open({ concurrency: 3 });
    const runs = [pool.run(0, { name: "holdAsync" })];
    await reached(0, 1);
    expect(await pool.run("beside it")).toBe("beside it");
    for (let i = 0; i < 4; i++) runs.push(pool.run(0, { name: "holdAsync" }));
    await reached(0, 3);
    expect(pool.stats()).toMatchObject({ running: 3, queued: 2 });
    release(0);
    expect(new Set(await Promise.all(runs)).size).toBe(1);
  });

  test("stats count every task, and no more than capacity are queued", async () => {
    const { pool, reached, release } = open({ capacity: 2 });
    const held = pool.run(0, { name: "hold" });
    await reached(0);
    const rest = [1, 2, 3, 4].map((n) => pool.run(n, { name: n === 4 ? "raise" : "double" }));
    expect(pool.stats()).toEqual({ threads: 1, queued: 2, running: 1, completed: 0, failed: 0, restarts: 0 });
    release(0);
    await Promise.allSettled([held, ...rest]);
    expect(pool.stats()).toEqual({ threads: 1, queued: 0, running: 0, completed: 4, failed: 1, restarts: 0 });
  });

  test("a task's timer fires in an idle worker, and in one that is never idle", async () => {
    const { pool, cells, reached } = open();
    await pool.run(0, { name: "startTimer" });
    await reached(0);
    await pool.run(1, { name: "startTimer" });
    await Promise.all(
      Array.from({ length: 32 }, async () => {
        while (Atomics.load(cells, 1) === 0) await pool.run(0);
      }),
    );
    expect(cells[1]).toBe(1);
  });
});

describe("shutting down", () => {
  test("close finishes what is queued or waits for room, and refuses more", async () => {
    const { pool } = open({ capacity: 2 });
    const runs = [1, 2, 3, 4, 5].map((value) => pool.run({ ms: 1, value }, { name: "later" }));
    const closed = pool.close();
    await expect(pool.run(1)).rejects.toThrow(PoolClosedError);
    await Promise.all([closed, pool.close()]);
    expect(pool.stats()).toMatchObject({ threads: 0, completed: 5, restarts: 0 });
    expect(await Promise.all(runs)).toEqual([1, 2, 3, 4, 5]);
  });

  test("destroy cuts off running, queued and waiting tasks, and a close that waits for them", async () => {
    const { pool, cells } = open({ capacity: 1 });
    const errors = ["spin", "count", "count"].map((name) => failureOf(pool.run(0, { name })));
    await eventually(() => pool.stats().running).toBe(1);
    await Promise.all([pool.close(), pool.destroy()]);
    for (const error of await Promise.all(errors)) expect(error).toBeInstanceOf(PoolClosedError);
    expect([cells[0], pool.stats().threads]).toEqual([0, 0]);
  });

  test("a pool can be destroyed again and again while its workers start", async () => {
    const { stdout, stderr } = await runProgram(`
      const pool = new ThreadPool(tasks, { threads: 2 });
      const run = pool.run(1).catch((error) => error.code);
      await Promise.all(Array.from({ length: 20 }, () => pool.destroy()));
      console.log(await run);`);
    expect([stdout, stderr]).toEqual(["ERR_POOL_CLOSED\n", ""]);
  });

  test("a process waits for its tasks, prints all their output, and exits without close", async () => {
    const { stdout, stderr } = await runProgram(`
      new ThreadPool(tasks, { threads: 1 });
      const pool = new ThreadPool(tasks, { threads: 1 });
      pool.run(1, { name: "log" }).then(() => pool.run(2, { name: "log", timeout: 1e9 }));`);
    expect([stdout, stderr]).toEqual(["1.0\n1.1\n1.2\n2.0\n2.1\n2.2\n", "1!\n2!\n"]);
  });

  test("an idle worker's event loop sleeps", async () => {
    let worker;
    const { pool } = open({}, () => (worker = new Worker(fixture("served.js"))));
    await pool.run(1);
    const activeMs = async () => {
      const before = worker.performance.eventLoopUtilization();
      await new Promise((resolve) => setTimeout(resolve, 100));
      return worker.performance.eventLoopUtilization(before).active;
    };
    await eventually(activeMs).toBeLessThan(0.1);
  });
});
