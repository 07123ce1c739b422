import type { Kind } from "../elements.js";
import type { Random } from "../search/random.js";
import type { Stage } from "../stage.js";
import { leaseCalls } from "./leases.js";

/** A few calls for each of two or three threads, and the state that they start from. */
export interface Scenario {
  title?: string;
  /** The calls of each thread, in the notation of spec/calls.ts. */
  threads: string[][];
  /** Calls made beforehand. */
  before?: string[];
  capacity?: number;
  /** Elements that pass through the queue before that. */
  churn?: number;
  /** The lengths of the elements, in turn; 0 is an integer. */
  sizes?: number[];
  /** What those that are not integers are, in turn. Strings by default. */
  kinds?: Kind[];
  /** Whether the buffer starts too small for them. */
  grows?: boolean;
  /** Whether the elements may use up `maxBytes`. */
  tight?: boolean;
  /** Whether threads are preempted at plain accesses as well as atomic ones. */
  fine?: boolean;
  /**
   * When a death is reported: at any time, once all threads are at rest, or once none is retrying any more, however
   * long that takes.
   */
  report?: "prompt" | "late" | "stalled";
}

// E is a new element, K one that the scenario already has, T a timeout, D a delay and N a batch size.
const INSERTIONS =
  "offer(E) offer(E) put(E) put(E) offer(E,T) offerFirst(E) offerFirst(E) offerLast(E) putFirst(E) offerFirst(E,T) " +
  "offerFirstAndReturnToken(E) offerLastAndReturnToken(E) schedule(E,D) schedule(E,D) schedule(E,D) schedule(E,D) " +
  "transfer(E) transfer(E) tryTransfer(E) tryTransfer(E,T) offerMany([E,E]) offerMany([E,E],T) putAll([E,E]) " +
  "offerEvicting(E) offerEvicting(E)";
const EXTRACTIONS =
  "poll() poll() take() take() poll(T) pollFirst() pollLast() pollLast() takeLast() pollLast(T) " +
  "pollMany(N) pollMany(N,T) takeMany(N)";
const OTHERS =
  "peek() peek() peekLast() size() isEmpty() contains(K) remove(K) remove(K) removeLastOccurrence(K) removeToken(K) " +
  "removeToken(K) toArray() clear() close() interrupt() hasWaitingConsumer() getWaitingConsumerCount() isClosed() " +
  "iterate() iterateBack() removeByIterator(K) removeByIteratorBack(K) removeByPredicate(K) fail(N)";

const MIXED_SIZES = [
  [0, 30],
  [12, 50, 0],
  [40, 20],
  [0, 70, 10],
];

const KINDS: Kind[][] = [["string"], ["object"], ["frame"], ["object", "string", "frame"]];

function memoryProfile(random: Random, { subject, memory: { maxBytes } }: Stage): Partial<Scenario> {
  const roll = random.below(10);
  // A lock-free heap hands out all its blocks in turn, so only a tiny one reuses any within a scenario.
  const grows = subject.lockFree;
  if (roll < 2) return { sizes: [0], grows };
  if (roll < 6) return { sizes: random.pick(MIXED_SIZES), grows };
  if (roll < 8) return { sizes: random.pick(MIXED_SIZES), grows: true, churn: random.below(3) };
  return { sizes: [maxBytes / 4, maxBytes / 8, maxBytes / 4 - 40], tight: true };
}

export function generateScenario(stage: Stage, random: Random): Scenario {
  const { subject } = stage;
  const blocking = stage.has("take");
  const usable = (templates: string): string[] =>
    templates.split(" ").filter((text) => stage.has(text.split("(")[0]) && (blocking || !/\bT\b/.test(text)));
  const groups = [INSERTIONS, INSERTIONS, EXTRACTIONS, EXTRACTIONS, OTHERS]
    .map(usable)
    .filter(({ length }) => length > 0);
  let elements = 0;
  const fillers: Record<string, () => number> = {
    E: () => ++elements,
    K: () => 1 + random.below(elements + 1),
    T: () => 500,
    D: () => random.pick([0, 500, 500, 1500]),
    N: () => 2 + random.below(2),
  };
  const fill = (template: string): string => template.replace(/\b[EKTDN]\b/g, (letter) => String(fillers[letter]()));
  const asyncOdds = random.pick([Infinity, 4, 2]);
  const memory = memoryProfile(random, stage);
  const kinds = random.pick(KINDS);
  const hasOnlyFrames = kinds.join() === "frame" && !memory.sizes!.includes(0) && !stage.hasOnlyIntegers;
  const takesInto = hasOnlyFrames && stage.has("takeInto");

  function calls(): string[] {
    if (stage.has("takeLease") && random.oneIn(2)) return leaseCalls(random).map(fill);
    let template = random.pick(random.pick(groups));
    if (takesInto && random.oneIn(2)) template = template.replace(/^(take|poll)\(/, "$1Into(");
    const twin = template.replace("(", "Async(");
    const waits = /^(put|take|transfer)|\bT\b/.test(template) && stage.has(twin.split("(")[0]);
    if (!waits || asyncOdds === Infinity || !random.oneIn(asyncOdds)) return [fill(template)];
    const sequel = random.pick([undefined, undefined, [], [], ["abort()"], ["busy()"]]);
    return sequel ? [`${fill(twin)}&`, ...sequel] : [fill(twin)];
  }

  const bounded = subject.capacity === "required" || (subject.capacity === "optional" && !random.oneIn(3));
  const capacity = bounded ? random.pick([1, 1, 2, 3]) : undefined;
  const stock = subject.capacity === "zero" ? 0 : random.below(Math.min(capacity ?? 3, memory.tight ? 2 : 3) + 1);
  const stocker = ["offerLastAndReturnToken(E)", "schedule(E,D)", "offer(E)"].find((text) => usable(text).length > 0);
  const before = Array.from({ length: stock }, () => fill(stocker!));
  const lengths = random.pick([
    [1, 2],
    [2, 2],
    [2, 3],
    [1, 4],
    [1, 1, 1],
    [1, 1, 2],
    [1, 2, 2],
  ]);
  const threads = lengths.map((length) => Array.from({ length }, calls).flat());
  // A call may retry for ever for lack of memory.
  const report = random.pick(["prompt", "prompt", "late", memory.tight ? "late" : "stalled"] as const);
  return {
    threads,
    before,
    capacity,
    churn: random.below(40),
    ...memory,
    kinds,
    fine: random.oneIn(subject.lockFree ? 2 : 4),
    report,
  };
}
