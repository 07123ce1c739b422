import type { QueueHandle } from "@threadq/array-blocking-queue";

export const WAYS = ["queue", "postMessage"] as const;
export type Way = (typeof WAYS)[number];

/** A racer's first message. Each later one is the `Way` of a run. */
export interface Setup {
  role: "sender" | "receiver";
  /** An index into `WORKLOADS`. */
  workload: number;
  handle: QueueHandle<unknown>;
  port: MessagePort;
}

/** A racer is `ready` after its setup. In a run the receiver is `ready` first, and then has `checked` all elements. */
export type Report = "ready" | "checked";
