import { isHeap, isLockFree, SHARED } from "../sample/classes.js";
import { ARRAY, BLOCKING, crowded, POST } from "./between-threads.js";
import { WITH_SCHEMA } from "./cost.js";
import { DEQUE_PEERS, deques, HEAP_PEERS, heaps } from "./one-thread.js";
import { EVERY_PISCINA, POOL } from "./pool.js";
import { EVERY_BULLMQ, LEASED, LISTS, PLAIN } from "./redis.js";
import { atCommit } from "./scenario.js";
import { HOLDERS } from "./size.js";

/** A bound on one contender's figure, or on how many times as good as others it is. */
export interface Target {
  scenario: string;
  contender: string;
  /** The key of a metric other than the scenario's first. */
  metric?: string;
  /** The ratio is to the best of these. Without them, the bound is on the figure itself. */
  against?: readonly string[];
  relation: "≥" | ">" | "≤" | "<";
  bound: number;
  unit: string;
}

type Subject = Pick<Target, "scenario" | "contender">;

function times(subject: Subject, bound: number, against: readonly string[] = [POST]): Target {
  return { ...subject, against, relation: "≥", bound, unit: "×" };
}

function atMost(scenario: string, names: string[], bound: number, unit = "×"): Target[] {
  return names.map((contender) => ({ scenario, contender, relation: "≤", bound, unit }));
}

const array = (scenario: string): Subject => ({ scenario, contender: ARRAY });

/** The least leads over `postMessage` in the measure of cost. */
function leads(workload: string, sender: number, receiver: number, contender: string = ARRAY): Target[] {
  const scenario = `cost/${workload}`;
  return Object.entries({ sender, receiver }).map(([metric, bound]) => {
    return { scenario, contender, metric, relation: "≥", bound, unit: "×" };
  });
}

/** The commit that gains are counted from. Its classes take part when `--against` names a checkout of it. */
export const REFERENCE_COMMIT = "6072d35";

/** "Level with" a peer allows it this much of a lead. */
const LEVEL = 0.95;

const HEAPS = HOLDERS.filter(isHeap);
const LINES = HOLDERS.filter((name) => !isHeap(name));
const SHARED_HOLDERS = HOLDERS.filter((name) => SHARED.some((shared) => shared === name));

const CLASS_RATIOS = {
  LinkedBlockingQueue: 10,
  LinkedBlockingDeque: 10,
  ConcurrentLinkedQueue: 10,
  ConcurrentLinkedDeque: 5,
  LinkedTransferQueue: 5,
  PriorityBlockingQueue: 5,
};

export const targets: Target[] = [
  times(array("single/integers"), 15),
  ...["ringbuf.js", `JDK ${ARRAY}`].map((rival): Target => ({
    ...times(array("single/integers"), 1, [rival]),
    relation: ">",
  })),
  times(array("single/objects"), 1.25, [atCommit(ARRAY, REFERENCE_COMMIT)]),
  ...leads("integers", 3.2, 3.6),
  ...leads("strings", 1.5, 2.8),
  ...leads("objects", 2, 6.5),
  ...leads("objects", 3.3, 7.5, WITH_SCHEMA),
  ...leads("shapes", 2.5, 6.5),
  ...leads("string-batches", 0.65, 0.55),
  ...leads("object-batches", 1.3, 5),
  ...leads("promises", 1.6, 4),
  ...leads("frames", 1, 1),
  times(array("latency/busy"), 10),
  times({ scenario: "pool/many", contender: POOL }, 15, ["piscina"]),
  times({ scenario: "pool/many", contender: POOL }, 6, EVERY_PISCINA),
  times({ scenario: "pool/one", contender: POOL }, LEVEL, ["piscina"]),
  times({ scenario: "pool/long", contender: POOL }, LEVEL, ["piscina"]),
  times({ scenario: "redis/concurrent", contender: LEASED }, 5, EVERY_BULLMQ),
  times({ scenario: "redis/concurrent", contender: PLAIN }, 1.5, [LISTS]),
  ...Object.entries(CLASS_RATIOS).map(([contender, bound]) =>
    times({ scenario: "classes/integers", contender }, bound),
  ),
  ...SHARED.map((name) =>
    times({ scenario: "threads/integers", contender: crowded(name, 4) }, 0.5, [crowded(name, 1)]),
  ),
  ...atMost("idle/cpu", BLOCKING, 1, "% of a core").map((target): Target => ({ ...target, relation: "<" })),
  ...deques.map(({ id }) => times({ scenario: id, contender: "ArrayDeque" }, LEVEL, DEQUE_PEERS)),
  ...heaps.map(({ id }) => times({ scenario: id, contender: "PriorityQueue" }, LEVEL, HEAP_PEERS)),
  ...atMost("scale/time", LINES, 12),
  ...atMost("scale/time", HEAPS, 15),
  ...atMost("memory/integers", HOLDERS, 12),
  ...atMost("memory/churn", SHARED_HOLDERS, 1),
  ...atMost("memory/resident", SHARED.filter(isLockFree), 1),
  // A search would take a thousand times as long. The allowance is for the cache.
  ...atMost("scale/tokens", ["ConcurrentLinkedDeque", "LinkedList"], 2),
  ...atMost("memory/empty", SHARED, 128, " KiB"),
];

export function decidesTarget(scenario: string, name: string): boolean {
  return targets.some(
    (target) => target.scenario === scenario && (target.contender === name || target.against?.includes(name)),
  );
}
