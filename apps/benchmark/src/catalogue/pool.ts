import type { PoolJob } from "../sample/job.js";
import { type Contender, type Metric, ours, peer, type Scenario } from "./scenario.js";

export const POOL = "ThreadPool";

/** What piscina's documentation offers for speed. */
const TUNINGS: Record<string, PoolJob["tuning"]> = {
  "piscina, pipelined": { concurrentTasksPerWorker: 256 },
  "piscina, pipelined, no atomics": { concurrentTasksPerWorker: 256, atomics: "disabled" },
  "piscina, pipelined, one thread": { concurrentTasksPerWorker: 256, minThreads: 1, maxThreads: 1 },
};

export const EVERY_PISCINA = ["piscina", ...Object.keys(TUNINGS)];

const rate: Metric = { key: "rate", label: "tasks/s", unit: "/s", better: "higher" };
const cpu: Metric = { key: "cpu", label: "µs of the main thread a task", unit: " µs", better: "lower" };
const time: Metric = { key: "time", label: "ms", unit: " ms", better: "lower" };

function scenario(workload: PoolJob["workload"], title: string, piscinas: string[], metrics = [rate]): Scenario {
  const job = (subject: PoolJob["subject"]): PoolJob => ({ kind: "pool", subject, workload });
  const contenders: Contender[] = [
    ours(POOL, job(POOL)),
    ...piscinas.map((name) => peer(name, { ...job("piscina"), tuning: TUNINGS[name] })),
    peer("tinypool", job("tinypool")),
  ];
  return { id: `pool/${workload}`, title, metrics, baseline: "piscina", contenders };
}

// The last two tunings are meant for small tasks.
export const pool: Scenario[] = [
  { ...scenario("many", "Small tasks, 256 in flight", EVERY_PISCINA, [rate, cpu]), rounds: Infinity },
  scenario("one", "Small tasks, one at a time", EVERY_PISCINA),
  scenario("short", "Tasks of 100 µs", EVERY_PISCINA.slice(0, 2)),
  scenario("long", "Tasks of 10 ms", EVERY_PISCINA.slice(0, 2)),
  scenario("buffers", "Tasks with 1 MB there and back", EVERY_PISCINA.slice(0, 2)),
  scenario("start", "From import to a pool's first answer", ["piscina"], [time]),
  scenario("cold", "A new pool's first 1,000 small tasks, one at a time", ["piscina"], [time]),
];
