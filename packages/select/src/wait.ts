/* Waits until one of a selection's queues is worth another pass, or its time is up. */
import { clock, signalOf, type WaitOptions } from "@threadq/blocking-api";
import {
  borrowBuffer,
  park,
  returnBuffer,
  Step,
  type RecordBuffer,
  type Result,
} from "@threadq/shared-memory-core/internal";
import type { Selection } from "./selection.js";
import { Watch } from "./watch.js";

/** A thread parks in one registry. Queues of another cannot wake it, and are looked at this often. */
const POLL_MS = 10;
const NO_SPIN = { wait: () => false };

/** The watches of the blocking `select` that is waiting, or of one that a `vm` timeout cut short. */
let watches: Watch[] = [];

function stopWatches(records: RecordBuffer): void {
  for (const watch of watches) watch.stop(records);
  watches = [];
}

export function wait(selection: Selection): void {
  const { registry } = selection.sources[0].engine;
  const retryIn = selection.retryIn();
  if (retryIn !== undefined) return park(registry, registry.unparks(), clock.now() + retryIn);
  const ms = selection.left();
  if (ms <= 0) return;
  const records = borrowBuffer();
  stopWatches(records);
  watches = selection.sources.map((source) => new Watch(source, ms));
  const polls = watches.some(({ engine }) => engine.registry !== registry);
  try {
    for (;;) {
      const unparks = registry.unparks();
      let until = polls ? clock.now() + POLL_MS : Infinity;
      for (const watch of watches) {
        // Without a spinner a watch would register as an async call, which cannot unpark this thread.
        const step = watch.step(records, NO_SPIN);
        if (step === Step.Finished) return;
        until = Math.min(until, watch.deadline, step === Step.Park ? watch.wakeAt : watch.retryAt());
      }
      park(registry, unparks, until);
    }
  } finally {
    stopWatches(records);
    returnBuffer(records);
  }
}

export function waitAsync(selection: Selection, options: WaitOptions | undefined): Promise<unknown> {
  const retryIn = selection.retryIn();
  if (retryIn !== undefined)
    return new Promise<void>((resolve) => clock.after(retryIn, resolve, options?.ref !== false));
  const ms = selection.left();
  if (ms <= 0) return Promise.resolve();
  const signal = signalOf(options);
  const others = new AbortController();
  const ready: Result<void> = (_call, _records, failure) => {
    if (failure) throw failure.error;
  };
  const waits = selection.sources.map((source) =>
    source.internals.promises.submit(new Watch(source, ms), borrowBuffer(), ready, options, signal, others.signal),
  );
  return Promise.race(waits).finally(() => others.abort(null));
}
