import { afterAll, test } from "vitest";
import { prepare, type PreparedSubject, type Subject } from "../subject.js";
import { Pool, type AddScenario } from "./pool.js";
import { listScenarios } from "./scenarios.js";

function testsOn(subject: PreparedSubject): AddScenario {
  const pool = new Pool(subject);
  afterAll(() => pool.close());
  return (title, scenario) => test(title, () => pool.run(scenario));
}

export function onThreads(subject: PreparedSubject): void {
  listScenarios(subject, testsOn(subject));
}

/** Returns a `test(title, scenario)` for a class's own cross-thread tests. */
export function threadTests(description: Subject): AddScenario {
  return testsOn(prepare(description));
}
