import { generateScenario } from "./scenarios/generate.js";
import { knownScenarios } from "./scenarios/known.js";
import { generateSelects, KNOWN_SELECTS } from "./scenarios/select.js";
import { exhaust, sample, type Failure, type Search } from "./search/explore.js";
import { createRandom } from "./search/random.js";
import { narrate, type Replay } from "./search/report.js";
import { shrink } from "./search/shrink.js";
import { Stage } from "./stage.js";
import type { Subject } from "./subject.js";

interface Effort {
  scenarios: number;
  searches: Search[];
}

interface Findings {
  scenarios: number;
  schedules: number;
  histories: number;
  boundedSearches: number;
  completeSearches: number;
  /** The kinds of aged counter that wrapped in no schedule. */
  unwrapped: string[];
  /** The first failure, shrunk, with a `story` for people. */
  failure?: Failure & Replay & { story: string | undefined };
}

/**
 * How many scenarios to generate, and the searches to make in each. One with `preemptions` is exhaustive up to that
 * bound unless it reaches its `limit` of schedules; one without is random.
 */
export const EFFORTS: Record<"quick" | "long", Effort> = {
  quick: {
    scenarios: 20,
    searches: [
      { preemptions: 1, kills: 0, limit: 20 },
      { preemptions: 0, kills: 1, limit: 20 },
      { kills: 0, limit: 9 },
      { kills: 2, limit: 9 },
    ],
  },
  long: {
    scenarios: 50,
    searches: [
      { preemptions: 2, kills: 0, limit: 300 },
      { preemptions: 0, kills: 2, limit: 300 },
      { kills: 0, limit: 50 },
      { kills: 1, limit: 50 },
      { kills: 2, limit: 50 },
    ],
  },
};

/** The effort for one of `count` subjects that share it. */
export function shareOf({ scenarios, searches }: Effort, count: number): Effort {
  return { scenarios, searches: searches.map((search) => ({ ...search, limit: Math.ceil(search.limit / count) })) };
}

/** Checks a subject, up to its first failure. */
export async function check(
  subject: Subject,
  { effort, seed = 1 }: { effort: Effort; seed?: number },
): Promise<Findings> {
  const stage = new Stage(subject);
  const known = [...(subject.scenarios ?? []), ...knownScenarios(stage, subject.selects ? KNOWN_SELECTS : undefined)];
  const counts = { scenarios: 0, schedules: 0, histories: 0, boundedSearches: 0, completeSearches: 0 };
  for (let i = 0; i < known.length + effort.scenarios; i++) {
    const random = createRandom(seed * 100_003 + i);
    const scenario = known[i] ?? (subject.selects ? generateSelects : generateScenario)(stage, random);
    stage.setUp(scenario);
    counts.scenarios++;
    for (const search of effort.searches) {
      const bounded = search.preemptions !== undefined;
      const { schedules, complete, failure } = (bounded ? exhaust : sample)(stage, random, search);
      counts.schedules += schedules;
      if (bounded) counts.boundedSearches++;
      if (complete) counts.completeSearches++;
      if (!failure) continue;
      const small = shrink(stage, scenario, failure);
      return { ...counts, unwrapped: stage.wraps.unwrapped, failure: { ...small, story: narrate(stage, small) } };
    }
    counts.histories += stage.verdicts.size;
    // Lets the test runner talk to its parent.
    await new Promise((resolve) => setImmediate(resolve));
  }
  return { ...counts, unwrapped: stage.wraps.unwrapped };
}

/** Plays one schedule. Returns its story if it fails. */
export function replay(subject: Subject, failure: Replay): string | undefined {
  return narrate(new Stage(subject), failure);
}
