import { builtIn, hasTimers, isNode } from "@threadq/blocking-api";
import type * as WorkerThreads from "node:worker_threads";

export const workerThreads: typeof WorkerThreads | undefined = builtIn("node:worker_threads");

/**
 * Whether a worker's exit event proves that it will never run again. Deno sends the event as soon as `terminate()` is
 * called, and lets the script run on until it next returns to its event loop.
 */
export const exitIsFinal: boolean = isNode || globalThis.process?.versions?.bun !== undefined;

/** Whether this thread may sleep. A browser's main thread may not. Nor may an AudioWorklet, though Firefox lets it. */
export const canBlock: boolean = hasTimers && probeBlocking();

function probeBlocking(): boolean {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 1, 0);
    return true;
  } catch {
    return false;
  }
}

/** A random integer from 1 to 2³⁰ - 1, whatever a program has done to `Math.random`, except in an AudioWorklet. */
export function randomWord(): number {
  if (typeof crypto === "undefined") return Math.floor(Math.random() * 2 ** 30) || 1;
  return crypto.getRandomValues(new Uint32Array(1))[0] >>> 2 || 1;
}
