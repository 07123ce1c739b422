import { betweenThreads, crowdedThreads } from "./between-threads.js";
import { cost } from "./cost.js";
import { deques, heaps } from "./one-thread.js";
import { pool } from "./pool.js";
import { redis } from "./redis.js";
import type { Scenario } from "./scenario.js";
import { size } from "./size.js";

/** In the order of a round. A run that is short of time takes fewer samples of the later ones. */
export const catalogue: Scenario[] = [
  ...betweenThreads,
  ...pool,
  ...redis,
  ...cost,
  ...deques,
  ...heaps,
  ...crowdedThreads,
  ...size,
];

export function scenarioById(id: string): Scenario {
  const scenario = catalogue.find((candidate) => candidate.id === id);
  if (!scenario) throw new Error(`There is no scenario "${id}".`);
  return scenario;
}
