// The cross-thread half of the contract. It needs no test framework, so it runs on any runtime with worker threads.
import { prepare, type PreparedSubject, type Subject } from "../subject.js";
import { delivery } from "./delivery.js";
import { endings } from "./endings.js";
import { Pool, type AddScenario, type Scenario } from "./pool.js";
import { races } from "./races.js";
import { waiting } from "./waiting.js";

/** Calls `scenario(title, body)` for each scenario that applies to a prepared subject. */
export function listScenarios(subject: PreparedSubject, scenario: AddScenario): void {
  if (subject.stores) races(subject, scenario);
  if (subject.is("BlockingQueue")) waiting(subject, scenario);
  if (subject.is("BlockingQueue")) endings(subject, scenario);
  delivery(subject, scenario);
}

/**
 * Runs every scenario that applies to a shared class, and yields `{ title, error }` after each; `error` is undefined
 * if it passed.
 */
export async function* runScenarios(description: Subject): AsyncGenerator<{ title: string; error: unknown }> {
  const subject = prepare(description);
  const scenarios: { title: string; body: Scenario }[] = [];
  listScenarios(subject, (title, body) => scenarios.push({ title: `${subject.title}: ${title}`, body }));
  const pool = new Pool(subject);
  try {
    for (const { title, body } of scenarios) yield { title, error: await pool.run(body).catch((error) => error) };
  } finally {
    await pool.close();
  }
}
