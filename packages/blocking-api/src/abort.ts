import { describeValue } from "@threadq/queue-api";
import type { WaitOptions } from "./async-queue.js";
import { hasTimers, refuseToWait } from "./clock.js";
import { builtIn, isNode } from "./runtime.js";

/**
 * The signal in an async method's last argument. Throws its reason if it is aborted already. Every async method
 * asks before it has any effect, so this is also where a thread that cannot wait is refused.
 * @internal
 */
export function signalOf(options: WaitOptions | undefined): AbortSignal | undefined {
  if (hasTimers === false) refuseToWait();
  if (options === undefined) return undefined;
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`The last argument must be an object such as { signal }, not ${describeValue(options)}.`);
  }
  if ("aborted" in options) throw new TypeError("The last argument is an AbortSignal. Pass it as { signal }.");
  const { signal } = options;
  if (signal === undefined || signal === null) return undefined;
  if (typeof signal.aborted !== "boolean" || typeof signal.addEventListener !== "function") {
    const hint = typeof signal === "object" && "signal" in signal ? " Pass controller.signal, not the controller." : "";
    throw new TypeError(`signal must be an AbortSignal, not ${describeValue(signal)}.${hint}`);
  }
  if (signal.aborted) throw signal.reason;
  return signal;
}

/** @internal */
export interface AbortListener {
  aborted(): void;
}

/** Any number of calls share one subscription per signal: Node warns of the eleventh, and searches all to add one. */
const subscriptions = new WeakMap<AbortSignal, { listeners: Set<AbortListener>; cancel(): void }>();

/** Listens in a way that another listener's `stopImmediatePropagation()` cannot silence. Returns how to stop. */
function subscribe(signal: AbortSignal, listener: () => void): () => void {
  if (isNode) {
    const subscription = builtIn("node:events")!.addAbortListener(signal, listener);
    // Node 20 disposes under a symbol that a test runner's own realm may lack.
    const [dispose] = Object.getOwnPropertySymbols(subscription);
    return () => subscription[dispose as typeof Symbol.dispose]();
  }
  const own = signal instanceof AbortSignal && AbortSignal.any ? AbortSignal.any([signal]) : signal;
  own.addEventListener("abort", listener);
  return () => own.removeEventListener("abort", listener);
}

/**
 * Tells `listener` when the signal, which is not aborted yet, is.
 * @internal
 */
export function addAbortListener(signal: AbortSignal, listener: AbortListener): void {
  if (!subscriptions.has(signal)) {
    const listeners = new Set<AbortListener>();
    const cancel = subscribe(signal, () => {
      for (const each of listeners) each.aborted();
    });
    subscriptions.set(signal, { listeners, cancel });
  }
  subscriptions.get(signal)!.listeners.add(listener);
}

/** @internal */
export function removeAbortListener(signal: AbortSignal, listener: AbortListener): void {
  const subscription = subscriptions.get(signal);
  if (!subscription?.listeners.delete(listener) || subscription.listeners.size > 0) return;
  subscriptions.delete(signal);
  subscription.cancel();
}
