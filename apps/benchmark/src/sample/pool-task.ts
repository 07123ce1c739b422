// The task file of every pool.
import { workerData } from "node:worker_threads";

export default function add({ a, b }: { a: number; b: number }): number {
  return a + b;
}

/** A fixed amount of work. A loop on the clock would also count the time in which its thread did not run. */
export function compute(steps: number): number {
  let state = 1;
  for (let i = 0; i < steps; i++) state = (Math.imul(state, 1103515245) + 12345) ^ (state >>> 15);
  return state;
}

/** The steps of `compute` in a millisecond, at the fastest of several tries. */
export function calibrate(): number {
  const steps = 1_000_000;
  const times = Array.from({ length: 20 }, () => {
    const start = performance.now();
    compute(steps);
    return performance.now() - start;
  });
  return Math.round(steps / Math.min(...times));
}

let move: Promise<(bytes: Uint8Array) => unknown> | undefined;

async function loadMove(): Promise<(bytes: Uint8Array) => unknown> {
  // tinypool puts its own data first.
  const library: unknown = Array.isArray(workerData) ? workerData[1] : workerData;
  if (library === "tinypool") return (await import("tinypool")).Tinypool.move;
  if (library === "piscina") return (await import("piscina")).Piscina.move;
  return (bytes) => bytes;
}

/** Changes a byte and returns the buffer, by transfer where the pool can. */
export async function touch(bytes: Uint8Array): Promise<unknown> {
  bytes[0]++;
  return (await (move ??= loadMove()))(bytes);
}
