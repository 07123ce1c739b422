import { betweenThreads } from "./between-threads.js";
import { cost } from "./cost.js";
import { deques, heaps } from "./one-thread.js";
import type { Scenario } from "./scenario.js";
import { size } from "./size.js";

export const catalogue: Scenario[] = [...betweenThreads, ...cost, ...deques, ...heaps, ...size];

export function scenarioById(id: string): Scenario {
  const scenario = catalogue.find((candidate) => candidate.id === id);
  if (!scenario) throw new Error(`There is no scenario "${id}".`);
  return scenario;
}
