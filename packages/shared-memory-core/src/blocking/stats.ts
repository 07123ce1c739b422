import type { QueueStats } from "@threadq/blocking-api";
import { Status } from "../memory/layout.js";
import type { BlockingInternals } from "./internals.js";
import { Side } from "./sync/wait-queues.js";

/** The figures of a blocking queue, read with no lock. Each may be a moment out of date. */
export function statsOf({ attachment, engine, promises }: BlockingInternals<unknown>): QueueStats {
  const { store, waiters } = engine;
  store.region.refresh();
  const status = waiters.status();
  const { inserted, removed } = store.totals();
  const waiting = (side: Side): number => waiters.estimate(side) + promises.unregistered(side);
  return {
    ...attachment.stats(),
    size: Math.max(0, Math.min(inserted - removed, store.capacity)),
    capacity: store.capacity,
    inserted,
    removed,
    waitingPutters: waiting(Side.Put),
    waitingTakers: waiting(Side.Take),
    bytesUsed: store.heap.usedWords() * 4,
    state: status & Status.Failed ? "failed" : status & Status.Closed ? "closed" : "open",
    lockedBy: engine.locks.holder(),
  };
}
