import type { WaitOptions } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";

/** The signal in an async method's last argument. Throws its reason if it is aborted already. */
export function signalOf(options: WaitOptions | undefined): AbortSignal | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== "object" || options === null || "aborted" in options) {
    throw new TypeError(`The last argument must be an object such as { signal }, not ${describeValue(options)}.`);
  }
  const { signal } = options;
  if (signal === undefined || signal === null) return undefined;
  if (typeof signal.aborted !== "boolean" || typeof signal.addEventListener !== "function") {
    throw new TypeError(`signal must be an AbortSignal, not ${describeValue(signal)}.`);
  }
  if (signal.aborted) throw signal.reason;
  return signal;
}

/** Any number of calls share one listener per signal: Node warns of the eleventh, and searches them all to add one. */
const listening = new WeakMap<AbortSignal, Set<() => void>>();

function dispatch(this: AbortSignal): void {
  for (const listener of listening.get(this) ?? []) listener();
}

/** Calls `listener` when the signal is aborted, until the returned function is called. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const listeners = listening.get(signal) ?? new Set();
  if (listeners.size === 0) {
    listening.set(signal, listeners);
    signal.addEventListener("abort", dispatch);
  }
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) signal.removeEventListener("abort", dispatch);
  };
}
