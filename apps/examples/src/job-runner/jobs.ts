import { setTimeout as sleep } from "node:timers/promises";

export interface Job {
  name: string;
  /** The least runs first. */
  priority: number;
  /** Counts from 1. */
  attempt: number;
  /** How many attempts the pretended service turns down. */
  refusals: number;
}

export const JOBS: Job[] = [
  { name: "rebuild the index", priority: 3, attempt: 1, refusals: 0 },
  { name: "send the receipt", priority: 2, attempt: 1, refusals: 1 },
  { name: "call the webhook", priority: 2, attempt: 1, refusals: Infinity },
  { name: "charge the card", priority: 1, attempt: 1, refusals: 2 },
  { name: "prune old logs", priority: 3, attempt: 1, refusals: 0 },
  { name: "reset a password", priority: 1, attempt: 1, refusals: 0 },
];

/** Stands in for real work against a service that sometimes fails. */
export async function perform(job: Job): Promise<void> {
  await sleep(30);
  if (job.attempt <= job.refusals) throw new Error("service unavailable");
}
