/*
 * Real time, whatever a test has done to the globals before or after this module was loaded. A thread that sleeps in
 * `Atomics.wait` cannot advance a fake clock, and other threads never see one, so the real clock rules every call.
 */
import { IllegalStateError } from "@threadq/queue-api";
import { builtIn, isNode } from "./runtime.js";

/** Schedules actions. Each keeps the process alive until it has run or is cancelled, unless `ref` is false. */
interface Scheduler {
  /** Returns a function that cancels the action. */
  after(ms: number, action: () => void, ref?: boolean): () => void;
  /** Runs the action once the event loop has had a turn. */
  nextTurn(action: () => void): void;
}

type Timers = Pick<typeof globalThis, "setTimeout" | "clearTimeout"> & { setImmediate?: (action: () => void) => void };

/** The fake timers of sinon, vitest and Jest keep each original on their clock. */
function original<Name extends keyof Timers | "performance">(name: Name): (typeof globalThis)[Name] {
  const fake = globalThis.setTimeout as { clock?: Record<string, (typeof globalThis)[Name]> } | undefined;
  return fake?.clock?.[`_${name}`] ?? globalThis[name];
}

/** Unlike a timer, a message is not delayed by 4 ms or more. */
function postToSelf(action: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener("message", () => {
    port1.close();
    action();
  });
  port1.start();
  port2.postMessage(0);
}

/** Deno's timers are numbers, and a browser has no process to keep alive. */
function unref(handle: ReturnType<typeof setTimeout>): void {
  if (typeof handle === "object") handle.unref();
  else (globalThis as { Deno?: { unrefTimer(handle: number): void } }).Deno?.unrefTimer(handle);
}

function schedulerOf({ setTimeout, clearTimeout, setImmediate = postToSelf }: Timers): Scheduler {
  return {
    after(ms, action, ref = true) {
      const handle = setTimeout(action, ms);
      if (!ref) unref(handle);
      return () => clearTimeout(handle);
    },
    nextTurn: (action) => setImmediate(action),
  };
}

/** Slower, but no fake replaces the methods on the prototype of Node's `scheduler`. */
function promiseScheduler(): Scheduler {
  const { scheduler } = builtIn("node:timers/promises")!;
  const methods = Object.getPrototypeOf(scheduler) as typeof scheduler;
  return {
    after(ms, action, ref = true) {
      const controller = new AbortController();
      const { signal } = controller;
      const act = (): void => void (signal.aborted || action());
      methods.wait.call(scheduler, ms, { signal, ref } as object).then(act, act);
      return () => controller.abort();
    },
    nextTurn: (action) => void methods.yield.call(scheduler).then(action),
  };
}

/**
 * False in an AudioWorklet, where nothing could end a wait on time.
 * @internal
 */
export const hasTimers: boolean = isNode || typeof setTimeout === "function";

/** @internal */
export function refuseToWait(): never {
  throw new IllegalStateError(
    "This thread cannot wait, as an AudioWorklet cannot. Use a method that neither blocks nor is async, " +
      "such as offer(), poll() or pollInto() with no timeout.",
  );
}

function realScheduler(): Scheduler {
  if (!hasTimers) return { after: refuseToWait, nextTurn: refuseToWait };
  if (!isNode) {
    const [setTimeout, clearTimeout] = [original("setTimeout"), original("clearTimeout")];
    return schedulerOf({ setTimeout, clearTimeout, setImmediate: original("setImmediate") });
  }
  const timers = builtIn("node:timers")!;
  // Node's own timers have a getter here, and no fake does.
  const promisified = Symbol.for("nodejs.util.promisify.custom");
  const isReal = (timer: object): boolean => Object.getOwnPropertyDescriptor(timer, promisified)?.get !== undefined;
  return isReal(timers.setTimeout) && isReal(timers.setImmediate) ? schedulerOf(timers) : promiseScheduler();
}

/** An AudioWorklet has no `performance`. This keeps `Date.now()` from going back. */
function wallTime(): { now: () => number } {
  let latest = 0;
  return { now: () => (latest = Math.max(latest, Date.now())) };
}

function realClock(): Scheduler & { now(): number } {
  const source: { now: () => number } =
    builtIn("node:perf_hooks")?.performance ?? original("performance") ?? wallTime();
  // A spy replaces the instance's method and leaves the prototype's.
  const { now = source.now } = Object.getPrototypeOf(source) as Partial<typeof source>;
  return { ...realScheduler(), now: () => now.call(source) };
}

/**
 * `now()` is in milliseconds, monotonic, and of this thread alone.
 * @internal
 */
export const clock: Scheduler & { now(): number } = /* @__PURE__ */ realClock();
