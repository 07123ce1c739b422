import { hasTimers, refuseToWait } from "./clock.js";
import { TimeSlice } from "./time-slice.js";

const DONE: IteratorResult<never, undefined> = /* @__PURE__ */ Object.freeze({ value: undefined, done: true });

/**
 * An async iterator whose every step is one removal. It is not a generator, because `return()` must cancel a pending
 * removal, which would otherwise take an element that nobody reads.
 * @param take Makes one step. When `stop` is aborted, a pending step must end as done, having removed nothing.
 * @internal
 */
export function asyncConsumer<T>(
  take: (stop: AbortSignal) => Promise<IteratorResult<T, undefined>>,
): AsyncIterableIterator<T> {
  if (!hasTimers) refuseToWait();
  const stopper = new AbortController();
  const stop = stopper.signal;
  let stopped = false;
  return {
    next: () => (stopped ? TimeSlice.get().resolve(DONE) : take(stop)),
    return() {
      stopped = true;
      stopper.abort();
      return Promise.resolve(DONE);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
