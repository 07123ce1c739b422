import { describeValue, requireIterable } from "@threadq/queue-api";
import { membership } from "../threads/membership.js";
import type { AnyWorker, WorkerWatch } from "../threads/workers.js";
import type { Engine } from "./engine/engine.js";

/** Closes a queue once all the workers have ended, and fails it as soon as one ends badly. */
export function closeAfter(engine: Engine, workers: Iterable<object>): void {
  requireIterable(workers, "workers");
  // Every worker is checked before any has an effect.
  const watches = new Set(Array.from(workers, watchOf));
  let left = watches.size;
  if (left === 0) return engine.close();
  for (const watch of watches) {
    watch.handleErrors();
    watch.listeners.push(({ failure }) => {
      if (failure) engine.fail(failure.cause);
      else if (--left === 0) engine.close();
    });
    if (watch.ending) watch.end(watch.ending);
  }
}

function watchOf(worker: AnyWorker): WorkerWatch {
  if (typeof (worker?.once ?? worker?.addEventListener) !== "function") {
    throw new TypeError(`closeAfter() takes workers, not ${describeValue(worker)}.`);
  }
  const watch = membership.watch(worker);
  if (watch !== undefined) return watch;
  throw new TypeError(
    "closeAfter() was given a worker that has ended, and how it ended is not known. " +
      "Import the queue before starting the worker, or call closeAfter() sooner.",
  );
}
