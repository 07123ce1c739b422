// What a pool must do on every platform. It imports nothing of Node's, so that bundlers need no configuration.
import { ThreadPool, type PoolWorker, type ThreadPoolOptions } from "@threadq/thread-pool";
import type { Scope } from "../browser/scope.js";

type Source = URL | (() => PoolWorker);
type Open = (options?: ThreadPoolOptions, source?: Source) => ThreadPool;
type Scenario = (open: Open, cells: Int32Array, broken: Source) => Promise<void>;

function same(actual: unknown, expected: unknown): void {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`Expected ${wanted}, and got ${got}.`);
}

const nameOf = (run: Promise<unknown>): Promise<unknown> => run.catch((error: Error) => error.name);

async function reached(cells: Int32Array, cell: number): Promise<void> {
  while (Atomics.load(cells, cell) === 0) await new Promise((resolve) => setTimeout(resolve, 2));
}

const SCENARIOS: Record<string, Scenario> = {
  async "runs, maps in order, reports errors and closes"(open) {
    const pool = open({ threads: 2, capacity: 16, concurrency: 4 });
    same([await pool.run(null), typeof (await pool.run(undefined))], [null, "undefined"]);
    const inputs = Array.from({ length: 200 }, (_, i) => i);
    for (const name of ["default", "later"]) {
      const outputs = [];
      for await (const output of pool.map(inputs, { name })) outputs.push(output);
      same(outputs, inputs);
    }
    same(await pool.run(0, { name: "raise" }).catch(({ name, code }) => [name, code]), ["RangeError", "FAR"]);
    same(await nameOf(pool.run(() => {})), "TypeError");
    same(await Promise.all([pool.run(1, { name: "later" }), pool.close(), nameOf(pool.run(2))]), [
      1,
      undefined,
      "PoolClosedError",
    ]);
  },

  async "tells running tasks of an abort, and runs timers while idle"(open, cells) {
    const pool = open();
    for (const name of ["spin", "listen"]) {
      const controller = new AbortController();
      const run = nameOf(pool.run(0, { name, signal: controller.signal }));
      await reached(cells, 0);
      controller.abort();
      same(await run, "AbortError");
      await reached(cells, 1);
      cells.fill(0);
    }
    await pool.run(0, { name: "startTimer" });
    await reached(cells, 0);
  },

  async "replaces a worker after a timeout and after a crash"(open) {
    const pool = open({ concurrency: 2 });
    const runs = [pool.run(0, { name: "listen" }), pool.run(0, { name: "spin", timeout: 20 }), pool.run("queued")];
    same(await Promise.all(runs.map(nameOf)), ["WorkerLostError", "TaskTimeoutError", "queued"]);
    same([await nameOf(pool.run(0, { name: "crash" })), await pool.run(1)], ["WorkerLostError", 1]);
    same(pool.stats(), { threads: 1, queued: 0, running: 0, completed: 2, failed: 3, restarts: 2 });
  },

  async "rejects every task if the module cannot load"(open, _, broken) {
    const pool = open({}, broken);
    for (const n of [1, 2]) same(await pool.run(n).catch(({ message }) => message.includes("cannot load")), true);
    same(pool.stats().restarts, 0);
  },
};

// Node, Bun and Deno have no document.
if ("document" in globalThis) {
  SCENARIOS["has each worker hold the Web Lock that tells of its death"] = async (open) => {
    const { locks } = (globalThis as unknown as Scope).navigator;
    const count = async (): Promise<number> =>
      (await locks.query()).held.filter(({ mode }) => mode === "exclusive").length;
    // The workers of earlier scenarios may still be stopping.
    while ((await count()) > 0) await new Promise((resolve) => setTimeout(resolve, 20));
    await open().run(0);
    same(await count(), 1);
  };
}

/** Resolves to a result for each scenario. */
export async function runScenarios(working: Source, broken: Source): Promise<{ title: string; error?: string }[]> {
  const results = [];
  for (const [title, scenario] of Object.entries(SCENARIOS)) {
    const cells = new Int32Array(new SharedArrayBuffer(8));
    let pool: ThreadPool | undefined;
    const open: Open = (options, source = working) =>
      (pool = new ThreadPool(source, { threads: 1, workerData: cells, ...options }));
    results.push(
      await scenario(open, cells, broken).then(
        () => ({ title }),
        (error: Error) => ({ title, error: `${error}\n${error.stack}` }),
      ),
    );
    await pool?.destroy();
  }
  return results;
}
