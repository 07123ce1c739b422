// `pool-sample.js CONTENDER STEPS_PER_MS MEASURE_MS` measures one pool in every workload, and prints the figures as JSON.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { OURS, PISCINA, PISCINA_SETTINGS, TINYPOOL, TUNED, type Contender, type Sample } from "./catalogue.js";
import { compute } from "./task.js";

interface Pool {
  run(input: unknown, options?: { name: string; transferList?: never[] }): Promise<unknown>;
  destroy(): Promise<void>;
}

const TASKS = new URL("./pool-task.js", import.meta.url).href;
const SCHEDSTAT = "/proc/thread-self/schedstat";
const contender = process.argv[2] as Contender;
const [stepsPerMs, measureMs] = process.argv.slice(3).map(Number);
const cores = availableParallelism();

async function open(): Promise<Pool> {
  if (contender === OURS) return new (await import("@threadq/thread-pool")).ThreadPool(TASKS);
  if (contender === TINYPOOL) return new (await import("tinypool")).Tinypool({ filename: TASKS, workerData: TINYPOOL });
  const { Piscina, FixedQueue } = await import("piscina");
  const defaults = { filename: TASKS, workerData: PISCINA };
  if (contender === PISCINA) return new Piscina(defaults);
  const tuned = { minThreads: cores, maxThreads: cores, recordTiming: false, taskQueue: new FixedQueue() };
  return new Piscina({ ...defaults, ...tuned, ...PISCINA_SETTINGS[contender] });
}

/** In microseconds. Only Linux tells. */
function threadCpu(): number {
  return existsSync(SCHEDSTAT) ? parseInt(readFileSync(SCHEDSTAT, "utf8")) / 1000 : NaN;
}

/** Keeps `inFlight` tasks going for `ms`, and then waits for the last. */
async function drive(inFlight: number, ms: number, lane: Lane): Promise<{ rate: number; cpu: number }> {
  const [start, cpuAtStart] = [performance.now(), threadCpu()];
  let count = 0;
  let isOver = false;
  setTimeout(() => (isOver = true), ms);
  const goesOn = (): boolean => (++count, !isOver);
  await Promise.all(Array.from({ length: inFlight }, () => lane(goesOn)));
  return { rate: (count * 1000) / (performance.now() - start), cpu: (threadCpu() - cpuAtStart) / count };
}

/** Runs one task after another and checks each, asking `goesOn` after every one. */
type Lane = (goesOn: () => boolean) => Promise<void>;

async function measure(inFlight: number, warmUps: number, lane: Lane): ReturnType<typeof drive> {
  await drive(inFlight, warmUps * measureMs, lane);
  return drive(inFlight, measureMs, lane);
}

const small: Lane = async (goesOn) => {
  let a = 0;
  do if ((await pool.run({ a: ++a, b: 1 })) !== a + 1) assert.fail("A sum is wrong.");
  while (goesOn());
};

function computing(ms: number): Lane {
  const steps = Math.round(ms * stepsPerMs);
  const expected = compute(steps);
  return async (goesOn) => {
    do assert.equal(await pool.run(steps, { name: "compute" }), expected);
    while (goesOn());
  };
}

const buffers: Lane = async (goesOn) => {
  let bytes = new Uint8Array(1_000_000);
  do {
    const expected = (bytes[0] + 1) % 256;
    const options = contender === OURS ? { name: "touch" } : { name: "touch", transferList: [bytes.buffer as never] };
    bytes = (await pool.run(bytes, options)) as typeof bytes;
    assert.ok(bytes.length === 1_000_000 && bytes[0] === expected);
  } while (goesOn());
};

const started = performance.now();
const pool = await open();
assert.equal(await pool.run({ a: 1, b: 2 }), 3);
const sample: Sample = { startUp: performance.now() - started };

const { rate, cpu } = await measure(256, 3, small);
sample.many = rate;
if (!Number.isNaN(cpu)) sample.cpu = cpu;
sample.one = (await measure(1, 1, small)).rate;
// The other settings of piscina are meant for small tasks.
if (!TUNED.slice(1).includes(contender)) {
  sample.short = (await measure(256, 0.5, computing(0.1))).rate;
  sample.long = (await measure(4 * cores, 0.25, computing(10))).rate;
  sample.buffers = (await measure(2 * cores, 0.5, buffers)).rate;
}
await pool.destroy();
console.log(JSON.stringify(sample));
