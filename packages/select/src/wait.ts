/* Waits until one of a selection's queues is worth another pass, or its time is up. */
import { clock, signalOf, type WaitOptions } from "@threadq/blocking-api";
import { borrowBuffer, park, returnBuffer, Step, type Result } from "@threadq/shared-memory-core/internal";
import type { Selection } from "./selection.js";
import { Watch } from "./watch.js";

/** How soon a pass that met a lock is repeated. */
const HELD_UP_MS = 1;
/** A thread parks in one registry. Queues of another cannot wake it, and are looked at this often. */
const POLL_MS = 10;
const NO_SPIN = { wait: () => false };

export function wait(selection: Selection): void {
  const { registry } = selection.sources[0].internals.engine;
  if (selection.isHeldUp) return park(registry, registry.unparks(), clock.now() + HELD_UP_MS);
  const ms = selection.left();
  if (ms <= 0) return;
  const watches = selection.sources.map(({ internals }) => new Watch(internals, ms));
  const polls = watches.some(({ engine }) => engine.registry !== registry);
  const records = borrowBuffer();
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
    for (const watch of watches) watch.stop(records);
    returnBuffer(records);
  }
}

export function waitAsync(selection: Selection, options: WaitOptions | undefined): Promise<unknown> {
  if (selection.isHeldUp)
    return new Promise<void>((resolve) => clock.after(HELD_UP_MS, resolve, options?.ref !== false));
  const ms = selection.left();
  if (ms <= 0) return Promise.resolve();
  const signal = signalOf(options);
  const others = new AbortController();
  const ready: Result<void> = (_call, _records, failure) => {
    if (failure) throw failure.error;
  };
  const watches = selection.sources.map(({ internals }) =>
    internals.promises.submit(new Watch(internals, ms), borrowBuffer(), ready, options, signal, others.signal),
  );
  return Promise.race(watches).finally(() => others.abort(null));
}
