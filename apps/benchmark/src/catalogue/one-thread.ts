import type { DequeWorkload, HeapWorkload } from "../sample/job.js";
import { type Contender, jdk, type Metric, ours, peer, type Scenario } from "./scenario.js";

export const DEQUE_PEERS = ["denque", "js-sdsl", "double-ended-queue"] as const;
export const HEAP_PEERS = ["fastpriorityqueue", "tinyqueue", "heap-js"] as const;

const metrics: Metric[] = [{ key: "time", label: "ns an element", unit: " ns", better: "lower" }];

function deque(workload: DequeWorkload, title: string, more: Contender[]): Scenario {
  return {
    id: `deque/${workload}`,
    title,
    metrics,
    baseline: "denque",
    contenders: [
      ours("ArrayDeque", { kind: "deque", subject: "ArrayDeque", workload }),
      ...DEQUE_PEERS.map((subject) => peer(subject, { kind: "deque", subject, workload })),
      ...more,
    ],
  };
}

function heap(workload: HeapWorkload, title: string, more: Contender[] = []): Scenario {
  return {
    id: `heap/${workload}`,
    title,
    metrics,
    baseline: "fastpriorityqueue",
    contenders: [
      ours("PriorityQueue", { kind: "heap", subject: "PriorityQueue", workload }),
      ...HEAP_PEERS.map((subject) => peer(subject, { kind: "heap", subject, workload })),
      ...more,
    ],
  };
}

/** A list is no rival of a ring, so the two lists have a division of their own. */
function lists(workload: "churn" | "fill"): Contender[] {
  const contenders = [
    ours("LinkedList", { kind: "deque", subject: "LinkedList", workload }),
    jdk("LinkedList", workload),
  ];
  return contenders.map((contender) => ({ ...contender, division: "lists" }));
}

export const deques = [
  deque("churn", "Steady churn at a depth of 1,000", [jdk("ArrayDeque", "churn"), ...lists("churn")]),
  deque("fill", "Fill with a million, then drain", [jdk("ArrayDeque", "fill"), ...lists("fill")]),
  deque("stack", "As a stack, 1,000 deep", [jdk("ArrayDeque", "stack")]),
  deque("mixed", "Deques of integers, floats, strings and objects in one program", []),
];

export const heaps = [
  heap("fill", "Fill with 100,000 numbers, then drain", [jdk("PriorityQueue", "heap")]),
  heap("objects", "Fill with 100,000 objects under a comparator, then drain"),
  heap("churn", "Take the least of 1,000 numbers and insert a later one"),
  heap("build", "Build from an array of 100,000 numbers"),
];
