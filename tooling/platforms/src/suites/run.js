// The suites that run inside a platform. They use only `node:assert` and `node:worker_threads`, or stand-ins for them.
import { listScenarios, load, Pool } from "../contract.js";
import { clock } from "./clock.js";
import { reportedDeaths, stall, unreportedDeaths } from "./deaths.js";
import { dismissHelpers } from "./helper.js";
import { mainThread } from "./main-thread.js";
import { traffic } from "./traffic.js";
import { values } from "./values.js";

const SUITES = { contract: listScenarios, clock, mainThread, reportedDeaths, stall, traffic, unreportedDeaths, values };

/** Runs the named suites on a subject in its portable form. Resolves to a `{ title, error }` for each scenario. */
export async function run(portable, suites) {
  const subject = await load(portable);
  const scenarios = [];
  for (const name of suites) SUITES[name](subject, (title, body) => scenarios.push({ title, body }));
  const pool = new Pool(subject);
  const results = [];
  for (const { title, body } of scenarios) {
    const error = await pool.run(body).catch((error) => `${error.message}\n${error.stack}`);
    await dismissHelpers();
    results.push({ title, error });
  }
  await pool.close();
  return results;
}
