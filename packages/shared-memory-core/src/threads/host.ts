import type * as WorkerThreads from "node:worker_threads";

const runtime: Partial<NodeJS.Process> | undefined = globalThis.process;

/** `node:worker_threads` where there is one, fetched in a way that bundlers leave alone. */
export const workerThreads: typeof WorkerThreads | undefined = runtime?.getBuiltinModule?.("node:worker_threads");

/** Node itself, not a runtime that imitates it. */
export const isNode: boolean = workerThreads !== undefined && !runtime?.versions?.bun && !runtime?.versions?.deno;

/**
 * Whether a worker's exit event proves that it will never run again. Deno sends the event as soon as `terminate()` is
 * called, and lets the script run on until it next returns to its event loop.
 */
export const exitIsFinal: boolean = isNode || runtime?.versions?.bun !== undefined;

/** Whether this thread may sleep. A browser's main thread may not. */
export const canBlock: boolean = probeBlocking();

function probeBlocking(): boolean {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 1, 0);
    return true;
  } catch {
    return false;
  }
}

/** A random integer from 1 to 2³⁰ - 1, whatever a program has done to `Math.random`. */
export function randomWord(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0] >>> 2 || 1;
}
