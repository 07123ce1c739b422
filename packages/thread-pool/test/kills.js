// Terminates a busy pool's workers at random instants, and accounts for every run. As a program it takes their number.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { ThreadPool, WorkerLostError } from "../dist/index.js";

const LANES = 48;
const STUCK_MS = 30_000;
const shared = (length) => new Int32Array(new SharedArrayBuffer(4 * length));

export async function killWorkers(kills, concurrency) {
  const [begun, ranOn] = [shared(LANES), shared(LANES)];
  const living = [];
  const killed = new Set();
  const launch = () => {
    const hasWorked = shared(1);
    const workerData = { begun, ranOn, hasWorked };
    const worker = new Worker(new URL("fixtures/victim.js", import.meta.url), { workerData });
    living.push({ worker, hasWorked });
    return worker;
  };
  // Fewer places than callers, so that some wait for room.
  const pool = new ThreadPool(launch, { threads: 2, capacity: LANES - 8, concurrency });
  const totals = { runs: 0, resolved: 0, lost: 0 };
  const startedAt = new Array(LANES).fill(Infinity);
  let isOver = false;

  async function drive(lane) {
    for (let expected = 0; !isOver;) {
      const serial = totals.runs++;
      const padding = "x".repeat(serial % 16 === 0 ? 20_000 : 0);
      startedAt[lane] = performance.now();
      const { output, error } = await pool.run({ lane, serial, padding }).then(
        (output) => ({ output }),
        (error) => ({ error }),
      );
      startedAt[lane] = Infinity;
      const times = Atomics.load(begun, lane) - expected;
      expected += times;
      if (error) {
        assert.ok(error instanceof WorkerLostError, error);
        assert.ok(times === 0 || (times === 1 && killed.has(ranOn[lane])), "A lost task ran twice, or on a survivor.");
        totals.lost++;
      } else {
        assert.ok(output.serial === serial && output.padding === padding, "A run got another's output.");
        assert.equal(times, 1, "A task that resolved did not run exactly once.");
        totals.resolved++;
      }
    }
  }

  async function kill() {
    while (killed.size < kills) {
      const [{ worker, hasWorked }] = living.splice(Math.floor(Math.random() * living.length), 1);
      // One in ten may still be starting.
      if (killed.size % 10 !== 9) while (!hasWorked[0]) await sleep(1);
      await sleep(Math.random() * 4);
      killed.add(worker.threadId);
      await worker.terminate();
    }
    isOver = true;
  }

  let watchdog;
  const stuck = new Promise((_, reject) => {
    const isStuck = () => performance.now() - Math.min(...startedAt) > STUCK_MS;
    watchdog = setInterval(() => isStuck() && reject(new Error("A run has not settled.")), 1000);
  });
  try {
    await Promise.race([stuck, Promise.all([kill(), ...startedAt.map((_, lane) => drive(lane))])]);
    const { resolved: completed, lost: failed } = totals;
    assert.deepEqual(pool.stats(), { threads: 2, queued: 0, running: 0, completed, failed, restarts: kills });
    assert.equal(completed + failed, totals.runs);
    assert.ok(failed <= kills * concurrency, "More tasks were lost than the dead workers can have run.");
    return totals;
  } finally {
    isOver = true;
    clearInterval(watchdog);
    await pool.destroy();
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const kills = Number(process.argv[2] ?? 1000);
  assert.ok(Number.isInteger(kills) && kills >= 2, "The number of workers to kill must be an integer of 2 or more.");
  for (const [share, concurrency] of [
    [Math.ceil(kills / 2), 1],
    [Math.floor(kills / 2), 4],
  ]) {
    const { runs, resolved, lost } = await killWorkers(share, concurrency);
    console.log(
      `concurrency ${concurrency}: ${share} workers killed; of ${runs} runs ${resolved} resolved, ${lost} lost`,
    );
  }
  console.log("Every run settled exactly once, and no task ran twice.");
}
