import type { CargoName } from "../sample/cargo.js";
import { CLASSES, type ClassName, isLockFree, SHARED } from "../sample/classes.js";
import type { Job } from "../sample/job.js";
import { type Contender, type Metric, ours, type Scenario } from "./scenario.js";

/** `SynchronousQueue` holds no element, so it has no size to vary. */
const holds = (name: ClassName): boolean => name !== "SynchronousQueue";
export const HOLDERS = CLASSES.filter(holds);

function each<Name extends ClassName>(names: readonly Name[], job: (subject: Name) => Job): Contender[] {
  return names.map((name) => ours(name, job(name)));
}

function columns(labels: Record<string, string>): Metric[] {
  return Object.entries(labels).map(([key, label]) => ({ key, label, better: "lower" }));
}

function footprint(cargo: CargoName, names: ClassName[]): Scenario {
  return {
    id: `memory/${cargo}`,
    title: `Memory for ${cargo}`,
    metrics: columns({
      growth: "× the memory",
      small: "bytes an element at 100,000",
      large: "bytes an element at a million",
    }),
    rounds: 1,
    contenders: each(names, (subject) => ({ kind: "footprint", subject, cargo })),
  };
}

const buffer = columns({ growth: "× the buffer", before: "KiB after the first 1%", after: "KiB at the end" });

export const size: Scenario[] = [
  {
    id: "scale/time",
    title: "Fill and drain ten times the integers",
    metrics: columns({ growth: "× the time", small: "ns an element at 100,000", large: "ns an element at a million" }),
    rounds: 1,
    contenders: each(HOLDERS, (subject) => ({ kind: "scale", subject })),
  },
  {
    id: "scale/tokens",
    title: "removeToken among a million elements and among a thousand",
    metrics: columns({
      growth: "× the time",
      small: "ns at a thousand",
      large: "ns at a million",
      scattered: "ns at a million, scattered",
    }),
    rounds: 1,
    contenders: each(["ConcurrentLinkedDeque", "LinkedList"], (subject) => ({ kind: "tokens", subject })),
  },
  footprint("integers", HOLDERS),
  footprint("strings", ["ArrayBlockingQueue", "LinkedBlockingQueue", "ConcurrentLinkedQueue"]),
  {
    id: "memory/empty",
    title: "A new, empty queue, of capacity 1,024 where it can have one",
    metrics: columns({ size: "KiB" }),
    rounds: 1,
    contenders: each(SHARED, (subject) => ({ kind: "empty", subject })),
  },
  {
    id: "memory/churn",
    title: "Ten million elements of steady churn at a depth of 512",
    metrics: buffer,
    rounds: 1,
    contenders: each(SHARED.filter(holds), (subject) => ({ kind: "churn", subject })),
  },
  {
    id: "memory/resident",
    title: "A million rounds of add and remove behind an element that stays",
    metrics: buffer,
    rounds: 1,
    contenders: each(SHARED.filter(isLockFree), (subject) => ({ kind: "resident", subject })),
  },
];
