import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Effort, Figures, Problem } from "../sample/job.js";

export interface Machine {
  cpu: string;
  cores: number;
  memoryGiB: number;
  system: string;
  node: string;
  newerNode: string | null;
  java: string | null;
  redis?: string;
  peers: Record<string, string>;
}

/** One sample a round, in the order of the rounds. A contender with a problem has none. */
export interface Series {
  samples: Figures[];
  problem?: Problem;
}

/** The share of the processors that other programs may use before timings count as unreliable. */
export const BUSY = 0.25;

/** One invocation of the benchmark. */
export interface Run {
  startedAt: string;
  /** The commit whose packages were measured. */
  commit: string;
  seconds: number;
  settings: Effort;
  /** The share of the processors that other programs used, just before the run or just after it. */
  otherLoad: number;
  machine: Machine;
  /** By scenario, then by contender. */
  scenarios: Record<string, Record<string, Series>>;
}

export function readRun(file: string): Run {
  if (!existsSync(file)) throw new Error(`There is no file ${file}.`);
  const refusal = `${file} does not hold the results of this benchmark. Write them with --json.`;
  let run: (Partial<Run> & { targets?: unknown }) | null;
  try {
    run = JSON.parse(readFileSync(file, "utf8"));
  } catch (cause) {
    throw new Error(refusal, { cause });
  }
  if (!run?.scenarios || !run.machine || !run.settings) throw new Error(refusal);
  // The verdicts are derived, and would go stale when a target changes.
  delete run.targets;
  return run as Run;
}

/** Replaces the file at once, so that an interruption leaves the old text or the new. */
export function writeText(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.part`, text, { flush: true });
  renameSync(`${file}.part`, file);
}
