// The comparisons that the guide and the README show. The results decide which of them are wins and which are losses.
import { ARRAY, crowded, POST } from "./between-threads.js";
import { scenarioById } from "./index.js";
import { DEQUE_PEERS, HEAP_PEERS } from "./one-thread.js";
import { EVERY_PISCINA, POOL } from "./pool.js";
import { EVERY_BULLMQ, LEASED, LISTS, PLAIN } from "./redis.js";

export interface Highlight {
  title: string;
  scenario: string;
  contender: string;
  /** The best of these is the one that is shown. */
  against: readonly string[];
  /** The README shows it too. */
  headline?: boolean;
}

function row(
  title: string,
  scenario: string,
  contender: string = ARRAY,
  against: readonly string[] = [POST],
): Highlight {
  return { title, scenario, contender, against };
}

const headline = (highlight: Highlight): Highlight => ({ ...highlight, headline: true });

/** Against the best of every other pool and setting. */
function pooled(title: string, scenario: string): Highlight {
  const peers = scenarioById(scenario).contenders.filter(({ ours }) => !ours);
  return { title, scenario, contender: POOL, against: peers.map(({ name }) => name) };
}

const TRANSFER = [POST, "postMessage with transfer"];

export const highlights: Highlight[] = [
  headline(row("Queue: integers", "single/integers")),
  row("Queue: strings", "single/strings"),
  headline(row("Queue: small objects", "single/objects")),
  row("Queue: mixed values", "mixed/shapes"),
  row("Queue: objects, with promises", "async/workers"),
  row("Queue: batches of integers", "batch/integers"),
  row("Queue: batches of strings", "batch/strings"),
  row("Queue: batches of objects", "batch/objects"),
  row("Queue: byte arrays of 1 KiB", "bytes/1KiB", ARRAY, TRANSFER),
  row("Queue: byte arrays of 64 KiB", "bytes/64KiB", ARRAY, TRANSFER),
  row("Queue: round trip, back to back", "latency/busy"),
  row("Queue: round trip, after a pause", "latency/sparse"),
  row("Queue: integers", "single/integers", ARRAY, ["ringbuf.js"]),
  row("Queue: batches of integers", "batch/integers", ARRAY, ["ringbuf.js"]),
  row("Queue: integers", "single/integers", ARRAY, [`JDK ${ARRAY}`]),
  row("Queue: integers, eight threads", "threads/integers", crowded(ARRAY, 4), [crowded(`JDK ${ARRAY}`, 4)]),
  row("Queue: small objects, newer Node", "channel/objects", ARRAY, ["multithreading"]),
  row("`SynchronousQueue`: integers", "classes/integers", "SynchronousQueue"),
  row("`ConcurrentLinkedQueue`: integers", "classes/integers", "ConcurrentLinkedQueue", ["JDK ConcurrentLinkedQueue"]),
  headline(row("Pool: small tasks", "pool/many", POOL, ["piscina"])),
  headline(row("Pool: small tasks, peer's best settings", "pool/many", POOL, EVERY_PISCINA)),
  pooled("Pool: one small task at a time", "pool/one"),
  pooled("Pool: tasks of 100 µs", "pool/short"),
  pooled("Pool: tasks of 10 ms", "pool/long"),
  pooled("Pool: 1 MB there and back", "pool/buffers"),
  pooled("Pool: import to first answer", "pool/start"),
  pooled("Pool: its first 1,000 tasks", "pool/cold"),
  row("Redis, leased: 100 concurrent calls", "redis/concurrent", LEASED, EVERY_BULLMQ),
  row("Redis, leased: one call at a time", "redis/single", LEASED, ["BullMQ"]),
  row("Redis, plain: 100 concurrent calls", "redis/concurrent", PLAIN, [LISTS]),
  row("Redis, plain: one call at a time", "redis/single", PLAIN, [LISTS]),
  row("Redis, plain: batches", "redis/batch", PLAIN, [LISTS]),
  row("`ArrayDeque`: add and remove", "deque/churn", "ArrayDeque", DEQUE_PEERS),
  row("`PriorityQueue`: add and remove numbers", "heap/fill", "PriorityQueue", HEAP_PEERS),
];
