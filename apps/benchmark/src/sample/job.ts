import type { CargoName } from "./cargo.js";
import type { ClassName, SharedName } from "./classes.js";

/** A way to carry elements from one thread to another. */
export type Route =
  | { via: "queue"; queue: SharedName; calls: "single" | "batch" | "async" | "consumeAsync"; fair?: boolean }
  | { via: "queues"; queues: SharedName[] }
  | { via: "port"; calls: "single" | "batch" | "transfer" | "poll" }
  | { via: "ringbuf"; calls: "single" | "batch" | "text" | "json" };

export interface FlowJob {
  kind: "flow" | "idle";
  route: Route;
  cargo: CargoName;
  /** The number of producers, which is also the number of consumers. */
  pairs: number;
  consumerOnMain?: boolean;
}

export interface LatencyJob {
  kind: "latency";
  via: SharedName | "port";
  pauseMs: number;
}

export type CodecName = "schema" | "msgpackr" | "avsc";

export interface CostJob {
  kind: "cost";
  via: "queue" | "port";
  cargo: CargoName;
  /** How the queue is called. A port differs only in sending arrays for "batch". */
  calls: "single" | "batch" | "async" | "into";
  codec?: CodecName;
}

export type DequeName = "ArrayDeque" | "LinkedList" | "denque" | "js-sdsl" | "double-ended-queue";
export type DequeWorkload = "churn" | "fill" | "stack" | "mixed";
export type HeapName = "PriorityQueue" | "fastpriorityqueue" | "tinyqueue" | "heap-js";
export type HeapWorkload = "fill" | "objects" | "churn" | "build";

export interface PoolJob {
  kind: "pool";
  subject: "ThreadPool" | "piscina" | "tinypool";
  workload: "many" | "one" | "short" | "long" | "buffers" | "start" | "cold";
  /** Options of piscina, which then also gets fixed threads, a `FixedQueue` and no timing. */
  tuning?: { concurrentTasksPerWorker: number; atomics?: "disabled"; minThreads?: number; maxThreads?: number };
  /** The steps of `compute` in a millisecond. The launcher finds it once, so that all pools get the same work. */
  stepsPerMs?: number;
}

export interface RedisJob {
  kind: "redis";
  subject: "RedisBlockingQueue" | "RedisReliableQueue" | "RPUSH and BLPOP" | "BullMQ";
  /** How many calls each side keeps in flight. */
  calls: number;
  /** How many elements a call carries. */
  batch: number;
  consumers: number;
}

/** What one fresh Node process measures. */
export type NodeJob =
  | FlowJob
  | LatencyJob
  | CostJob
  | PoolJob
  | RedisJob
  | { kind: "channel"; cargo: CargoName }
  | { kind: "deque"; subject: DequeName; workload: DequeWorkload }
  | { kind: "heap"; subject: HeapName; workload: HeapWorkload }
  | { kind: "scale"; subject: ClassName }
  | { kind: "footprint"; subject: ClassName; cargo: CargoName }
  | { kind: "empty" | "churn" | "resident"; subject: SharedName }
  | { kind: "tokens"; subject: "ConcurrentLinkedDeque" | "LinkedList" };

/** What one fresh JVM measures: see `java/Peer.java`. */
export interface JavaJob {
  kind: "java";
  workload: "flow" | "latency" | "churn" | "fill" | "stack" | "heap";
  subject: ClassName;
  pairs?: number;
}

export type Job = NodeJob | JavaJob;

export interface Effort {
  /** How long the speed must have stopped rising before a sample begins. */
  warmUpMs: number;
  measureMs: number;
  /** Multiplies every fixed number of elements. */
  scale: number;
}

export type Figures = Record<string, number>;

/** Why there are no figures: the contender cannot run here, or it ran and went wrong. */
export interface Problem {
  kind: "unavailable" | "failed";
  reason: string;
}

export type Outcome = { figures: Figures } | { problem: Problem };

/** In multiples of `warmUpMs`. */
export const LONGEST_WARM_UP = 5;
export const CAPACITY = 1024;
export const BATCH = 256;
