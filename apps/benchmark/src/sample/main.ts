// The entry point of a fresh process that takes one sample: `node sample.js JOB EFFORT`, both in JSON.
import { Unavailable } from "./classes.js";
import { measureDeque } from "./deques.js";
import { measureFlow, measureIdle } from "./flow.js";
import { measureScale, measureTokens } from "./growth.js";
import { measureHeap } from "./heaps.js";
import type { Effort, Figures, NodeJob, Outcome } from "./job.js";
import { measureLatency } from "./latency.js";
import { measureChurn, measureEmpty, measureFootprint, measureResident } from "./memory.js";

async function measure(job: NodeJob, effort: Effort): Promise<Figures> {
  switch (job.kind) {
    case "flow":
      return measureFlow(job, effort);
    case "idle":
      return measureIdle(job, effort);
    case "latency":
      return measureLatency(job, effort);
    case "cost":
      return (await import("./cost.js")).measureCost(job, effort);
    case "pool":
      return (await import("./pool.js")).measurePool(job, effort);
    case "redis":
      return (await import("./redis/measure.js")).measureRedis(job, effort);
    case "channel":
      return (await import("./channel.js")).measureChannel(job.cargo, effort);
    case "deque":
      return measureDeque(job.subject, job.workload, effort);
    case "heap":
      return measureHeap(job.subject, job.workload, effort);
    case "scale":
      return measureScale(job.subject, effort);
    case "tokens":
      return measureTokens(job.subject, effort);
    case "footprint":
      return measureFootprint(job.subject, job.cargo, effort);
    case "empty":
      return measureEmpty(job.subject);
    case "churn":
      return measureChurn(job.subject, effort);
    case "resident":
      return measureResident(job.subject, effort);
  }
}

let outcome: Outcome;
try {
  outcome = { figures: await measure(JSON.parse(process.argv[2]), JSON.parse(process.argv[3])) };
} catch (error) {
  const reason = error instanceof Error ? error.message : String(error);
  outcome = { problem: { kind: error instanceof Unavailable ? "unavailable" : "failed", reason } };
}
// Exiting also ends the workers, which may be waiting for elements that will never come.
process.stdout.write(`${JSON.stringify(outcome)}\n`, () => process.exit());
