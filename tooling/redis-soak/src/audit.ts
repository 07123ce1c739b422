import type { Entry, Event } from "./ledger.js";

export interface Audit {
  jobs: number;
  /** Deliveries after the first. */
  redeliveries: number;
  /** Jobs whose handler had begun, and not ended, when its process did. */
  interrupted: number;
  problems: string[];
}

/** Checks the ledgers of a run whose queue was drained. */
export function audit(ledgers: Entry[][]): Audit {
  const problems: string[] = [];
  const attempts: Record<Event, Map<string, number[]>> = {
    offered: new Map(),
    accepted: new Map(),
    leased: new Map(),
    done: new Map(),
    acked: new Map(),
  };
  let interrupted = 0;
  for (const ledger of ledgers) {
    const latest = new Map<string, number>();
    for (const { event, job, attempt } of ledger) {
      attempts[event].set(job, [...(attempts[event].get(job) ?? []), attempt]);
      if (event === "done") interrupted--;
      if (event !== "leased") continue;
      interrupted++;
      if (attempt > 1) continue;
      const [producer, number] = job.split("-");
      if (Number(number) < (latest.get(producer) ?? 0)) problems.push(`${job} came out of order`);
      latest.set(producer, Number(number));
    }
  }

  // A job whose producer died in the put may or may not have entered. Once it has been seen, it must be finished.
  for (const job of new Set([...attempts.accepted.keys(), ...attempts.leased.keys()])) {
    if (!attempts.done.has(job)) problems.push(`${job} was lost`);
  }
  let redeliveries = 0;
  for (const [job, leases] of attempts.leased) {
    const acks = attempts.acked.get(job) ?? [];
    redeliveries += Math.max(...leases) - 1;
    if (!attempts.offered.has(job)) problems.push(`${job} was never offered`);
    if (new Set(leases).size < leases.length) problems.push(`${job} was repeated`);
    if (acks.length > 1 || acks[0] < Math.max(...leases)) problems.push(`${job} came back after its ack`);
  }
  return { jobs: attempts.done.size, redeliveries, interrupted, problems };
}
