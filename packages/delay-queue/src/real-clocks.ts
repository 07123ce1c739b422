/* The runtime's clocks, in milliseconds, read in ways that fake timers do not reach, whenever they are installed. */
const runtime: Partial<NodeJS.Process> | undefined = globalThis.process;

function isNative(method: unknown): boolean {
  return Function.prototype.toString.call(method).includes("[native code]");
}

/** `Date.now`. If that is a fake already, a new file still gets the real time. */
export const wallClock: () => number = isNative(Date.now) ? Date.now : () => new File([], "").lastModified;

/**
 * Node's monotonic clock, which all threads of the process share. Fake timers replace `hrtime`, but not `uptime`. Other
 * runtimes count both from the start of each thread.
 */
export const processClock: (() => number) | undefined = findProcessClock();

function findProcessClock(): (() => number) | undefined {
  const { uptime, versions, getBuiltinModule } = runtime ?? {};
  if (!uptime || !getBuiltinModule || versions?.bun || versions?.deno) return undefined;
  return () => Math.round(uptime() * 1e9) / 1e6;
}

/** A clock that every thread has. It counts monotonically from the wall-clock time of the thread's start. */
export const threadClock: () => number = findThreadClock();

function findThreadClock(): () => number {
  // An AudioWorklet has no other.
  if (typeof performance === "undefined") return wallClock;
  // A real `now` is inherited or native, and a fake is neither.
  if (Object.hasOwn(performance, "now") && !isNative(Reflect.get(performance, "now"))) return wallClock;
  const { timeOrigin } = performance;
  const now = performance.now.bind(performance);
  return () => timeOrigin + now();
}
