// The suites that run inside a platform. They use only `node:assert` and `node:worker_threads`, or stand-ins for them.
import { Pool, type Scenario } from "@threadq/contract/pool";
import { listScenarios } from "@threadq/contract/scenarios";
import { load, type PortableSubject } from "@threadq/contract/subject";
import { clock } from "./clock.js";
import { reportedDeaths, stall, unreportedDeaths } from "./deaths.js";
import { dismissHelpers } from "./helper.js";
import { leases, orphanedLeases } from "./leases.js";
import { mainThread } from "./main-thread.js";
import { pipelines } from "./pipelines.js";
import { traffic } from "./traffic.js";
import { values } from "./values.js";
import { terminatedHolder, webLocks } from "./web-locks.js";
import { worklet } from "./worklet.js";

const SUITES = {
  contract: listScenarios,
  clock,
  leases,
  mainThread,
  orphanedLeases,
  pipelines,
  reportedDeaths,
  stall,
  terminatedHolder,
  traffic,
  unreportedDeaths,
  values,
  webLocks,
  worklet,
};

export type SuiteName = keyof typeof SUITES;

interface Result {
  title: string;
  /** Undefined if the scenario passed. */
  error: string | undefined;
}

export const describeError = (error: Error): string => `${error.message}\n${error.stack}`;

/** Runs the named suites on a subject in its portable form. Resolves to a result for each scenario. */
export async function run(portable: PortableSubject, suites: SuiteName[]): Promise<Result[]> {
  const subject = await load(portable);
  const scenarios: { title: string; body: Scenario }[] = [];
  for (const name of suites) SUITES[name](subject, (title, body) => scenarios.push({ title, body }));
  const pool = new Pool(subject);
  const results = [];
  for (const { title, body } of scenarios) {
    const error = await pool.run(body).then(() => undefined, describeError);
    await dismissHelpers();
    results.push({ title, error });
  }
  await pool.close();
  return results;
}
