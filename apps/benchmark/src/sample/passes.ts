import { type Effort, LONGEST_WARM_UP } from "./job.js";

/** Milliseconds on a clock that all threads share. */
export function now(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}

/** Does `count` units of work, checks the result, and returns the milliseconds that the work alone took. */
export type Pass = (count: number) => number | Promise<number>;

function clamp(count: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, Math.ceil(count)));
}

/**
 * Runs passes of `least` to `most` units until none has been a tenth faster than all before it for `warmUpMs`, or for
 * `LONGEST_WARM_UP` times that. A fixed time would not do: every thread compiles its own code, on cores that the
 * threads already fill. Returns the milliseconds that a unit took in the last pass.
 */
export async function warmUp(pass: Pass, { warmUpMs }: Effort, least: number, most: number): Promise<number> {
  const latest = now() + warmUpMs * LONGEST_WARM_UP;
  let end = latest;
  let best = Infinity;
  for (let count = least; ;) {
    const perUnit = (await pass(count)) / count;
    if (perUnit < best * 0.9) {
      best = perUnit;
      end = Math.min(latest, now() + warmUpMs);
    }
    if (now() >= end) return perUnit;
    count = clamp(Math.min(count * 8, warmUpMs / 5 / perUnit), least, most);
  }
}

/**
 * The milliseconds that one unit of work takes. Passes are sized by the speed seen so far, so that slow and fast
 * contenders are measured for equally long.
 */
export async function timePerUnit(pass: Pass, effort: Effort, least: number, most: number): Promise<number> {
  let perUnit = await warmUp(pass, effort, least, most);
  let units = 0;
  let elapsed = 0;
  // The last pass ends after this, by half its length on average.
  const end = now() + effort.measureMs * (5 / 6);
  do {
    const count = clamp(effort.measureMs / 3 / perUnit, least, most);
    elapsed += await pass(count);
    units += count;
    perUnit = elapsed / units;
  } while (now() < end);
  return perUnit;
}

export function scaled(count: number, effort: Effort): number {
  return Math.ceil(count * effort.scale);
}
