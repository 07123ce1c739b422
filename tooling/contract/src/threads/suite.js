import { afterAll, test } from "vitest";
import { prepare } from "../subject.js";
import { Pool } from "./pool.js";
import { listScenarios } from "./scenarios.js";

function testsOn(subject) {
  const pool = new Pool(subject);
  afterAll(() => pool.close());
  return (title, scenario) => test(title, () => pool.run(scenario));
}

export function onThreads(subject) {
  listScenarios(subject, testsOn(subject));
}

/**
 * Returns a `test(title, scenario)` for a class's own cross-thread tests. {@link Pool.run} describes the scenario.
 * @param {import("../subject.js").Subject} description
 */
export function threadTests(description) {
  return testsOn(prepare(description));
}
