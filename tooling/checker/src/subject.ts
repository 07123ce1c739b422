import type { Counter } from "./ageing.js";
import type { QueueHandle } from "./core.js";
import type { Routine } from "./instrument/coroutines.js";
import type { RacyRead } from "./racy-reads.js";
import type { Scenario } from "./scenarios/generate.js";

/** A class to check. The checker finds out for itself which methods it has. */
export interface Subject {
  /** The built ES module. */
  module: URL;
  /** The class that it exports. */
  name: string;
  /** "unbounded" by default. */
  capacity?: "unbounded" | "optional" | "required" | "zero";
  /** "fifo" by default. */
  order?: "fifo" | "priority" | "delay";
  /** How a priority class is told its order. */
  ranking?: "priority" | "compare" | "natural";
  /** Options for every queue, such as `{ fair: true }`. */
  options?: Record<string, unknown>;
  /** Whether the others must finish while one thread is stopped and nobody knows. */
  lockFree?: boolean;
  /** Whether the class holds nothing else. */
  integers?: boolean;
  /** Whether the class is not built on the core. */
  standalone?: boolean;
  /** Whether to check `select` and `selectAsync`, which the module also exports, over two queues of the class. */
  selects?: boolean;
  /** Methods that are documented as not linearizable. */
  omit?: string[];
  /** Puts a new queue's counters near their overflow, and returns them. */
  age?: (handle: QueueHandle<unknown>, scenario: Scenario & { churn: number }) => Counter[];
  /** The reads that may race with a write. By default, those of the classes that lock. */
  racyReads?: RacyRead[];
  /** Scenarios of its own. */
  scenarios?: Scenario[];
}

/** A transformed instance of the subject's class. */
export type Queue = Record<string, Routine>;

export interface QueueClass {
  new (options: object): Queue;
  attach(handle: QueueHandle<unknown>, options: object): Queue;
  prototype: Queue;
}

/** A buffer starts with little more than its header and shape table, and can hold ten elements of 70 bytes. */
export const MEMORY = {
  locking: { initialBytes: 960, maxBytes: 2112 },
  lockFree: { initialBytes: 640, maxBytes: 4096 },
};
