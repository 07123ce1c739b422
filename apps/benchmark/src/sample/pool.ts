// The thread pool and its peers. Every answer is checked.
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { failDelivery } from "./delivery.js";
import type { Effort, Figures, PoolJob } from "./job.js";
import { now, type Pass, timePerUnit } from "./passes.js";
import { compute } from "./pool-task.js";

interface Pool {
  run(input: unknown, options?: { name: string; transferList?: never[] }): Promise<unknown>;
}

/** Runs one task after another until the process ends, and calls `onAnswer` after each. */
type Lane = (onAnswer: () => void) => Promise<never>;

const TASKS = new URL("./pool-task.js", import.meta.url).href;
const SCHEDSTAT = "/proc/thread-self/schedstat";
const BUFFER_BYTES = 1_000_000;
const FIRST_TASKS = 1000;
const MOST_TASKS = 1_000_000;
const cores = availableParallelism();

async function open({ subject, tuning }: PoolJob): Promise<Pool> {
  if (subject === "ThreadPool") return new (await import("@threadq/thread-pool")).ThreadPool(TASKS);
  const defaults = { filename: TASKS, workerData: subject };
  if (subject === "tinypool") return new (await import("tinypool")).Tinypool(defaults);
  const { Piscina, FixedQueue } = await import("piscina");
  if (!tuning) return new Piscina(defaults);
  const fixed = { minThreads: cores, maxThreads: cores, recordTiming: false, taskQueue: new FixedQueue() };
  return new Piscina({ ...defaults, ...fixed, ...tuning });
}

function adding(pool: Pool): Lane {
  return async (onAnswer) => {
    for (let a = 0; ; a++) {
      if ((await pool.run({ a, b: 1 })) !== a + 1) failDelivery("a sum is wrong");
      onAnswer();
    }
  };
}

function computing(pool: Pool, steps: number): Lane {
  const expected = compute(steps);
  return async (onAnswer) => {
    for (;;) {
      if ((await pool.run(steps, { name: "compute" })) !== expected) failDelivery("a result is wrong");
      onAnswer();
    }
  };
}

function touching(pool: Pool, transfers: boolean): Lane {
  return async (onAnswer) => {
    for (let bytes = new Uint8Array(BUFFER_BYTES); ;) {
      const expected = (bytes[0] + 1) % 256;
      const options = transfers ? { name: "touch", transferList: [bytes.buffer as never] } : { name: "touch" };
      bytes = (await pool.run(bytes, options)) as typeof bytes;
      if (bytes.length !== BUFFER_BYTES || bytes[0] !== expected) failDelivery("a buffer came back damaged");
      onAnswer();
    }
  };
}

/**
 * Keeps `inFlight` tasks going, and returns a pass that times the next answers. The load never pauses between passes,
 * because the peers would end their idle threads and have to start them again.
 */
function sustain(inFlight: number, lane: Lane): Pass {
  let left = 0;
  let finish: () => void;
  const onAnswer = (): void => void (--left === 0 && finish());
  const failure = Promise.race(Array.from({ length: inFlight }, () => lane(onAnswer)));
  return async (count) => {
    const startedAt = now();
    left = count;
    await Promise.race([new Promise<void>((resolve) => (finish = resolve)), failure]);
    return now() - startedAt;
  };
}

/** The microseconds of this thread's CPU time that a task takes. Only Linux tells. */
async function cpuOf(pass: Pass, count: number): Promise<Figures> {
  if (!existsSync(SCHEDSTAT)) return {};
  const used = (): number => parseInt(readFileSync(SCHEDSTAT, "utf8")) / 1000;
  const before = used();
  await pass(count);
  return { cpu: (used() - before) / count };
}

export async function measurePool(job: PoolJob, effort: Effort): Promise<Figures> {
  const startedAt = now();
  const pool = await open(job);
  if ((await pool.run({ a: 1, b: 2 })) !== 3) failDelivery("a sum is wrong");
  const rate = async (inFlight: number, lane: Lane): Promise<Figures> => {
    const pass = sustain(inFlight, lane);
    // Answers can come in bursts of all that are in flight, so a pass spans several.
    const perTask = await timePerUnit(pass, effort, 4 * inFlight, MOST_TASKS);
    const cpu = job.workload === "many" && (await cpuOf(pass, Math.ceil(effort.measureMs / 2 / perTask)));
    return { rate: 1000 / perTask, ...cpu };
  };
  const steps = (ms: number): number => Math.round(ms * job.stepsPerMs!);

  switch (job.workload) {
    case "start":
      return { time: now() - startedAt };
    case "cold":
      return { time: await sustain(1, adding(pool))(FIRST_TASKS) };
    case "many":
      return rate(256, adding(pool));
    case "one":
      return rate(1, adding(pool));
    case "short":
      return rate(256, computing(pool, steps(0.1)));
    case "long":
      return rate(4 * cores, computing(pool, steps(10)));
    case "buffers":
      return rate(2 * cores, touching(pool, job.subject !== "ThreadPool"));
  }
}
