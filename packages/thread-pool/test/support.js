import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, onTestFinished } from "vitest";
import { ThreadPool } from "../dist/index.js";

export const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
export const moduleOf = (code) => new URL(`data:text/javascript,${encodeURIComponent(code)}`);
export const sharedCells = () => new Int32Array(new SharedArrayBuffer(64));
export const failureOf = (promise) =>
  promise.then(
    (value) => expect.fail(`It resolved to ${value}.`),
    (error) => error,
  );
export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 2 });

/** A pool that ends with the test, and the cells that its tasks share with it. */
export function open(options = {}, source = fixture("tasks.js")) {
  const cells = sharedCells();
  const pool = new ThreadPool(source, { threads: 1, workerData: cells, ...options });
  onTestFinished(() => pool.destroy());
  return {
    pool,
    cells,
    reached: (cell, count = 1) => eventually(() => Atomics.load(cells, cell)).toBe(count),
    /** As `reached`, but no timer of this thread can fire meanwhile. */
    blockUntil(cell) {
      while (Atomics.load(cells, cell) === 0) Atomics.wait(cells, cell, 0, 1);
    },
    release(cell) {
      Atomics.store(cells, cell + 1, 1);
      Atomics.notify(cells, cell + 1);
    },
  };
}

/** Runs `code`, which has `ThreadPool` and `tasks`, in a process that must end by itself. */
export function runProgram(code, flags = []) {
  const prelude = `
    import { ThreadPool } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url))};
    const tasks = ${JSON.stringify(fixture("tasks.js"))};`;
  const args = [...flags, "--input-type=module", "--eval", prelude + code];
  return promisify(execFile)(process.execPath, args, { timeout: 55_000, killSignal: "SIGKILL" });
}
