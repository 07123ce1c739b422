import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Effort, Figures, Problem } from "../sample/job.js";

export interface Settings extends Effort {
  rounds: number;
}

export interface Machine {
  cpu: string;
  cores: number;
  memoryGiB: number;
  system: string;
  node: string;
  newerNode: string | null;
  java: string | null;
  peers: Record<string, string>;
}

/** One sample a round, in the order of the rounds. A contender with a problem has none. */
export interface Series {
  samples: Figures[];
  problem?: Problem;
}

/** One invocation of the benchmark. */
export interface Run {
  startedAt: string;
  /** The commit whose packages were measured. */
  commit: string;
  seconds: number;
  settings: Settings;
  /** The share of the processors that other programs used, just before the run or just after it. */
  otherLoad: number;
  machine: Machine;
  /** By scenario, then by contender. */
  scenarios: Record<string, Record<string, Series>>;
}

/** Adds a run. It replaces whole scenarios, so that no ratio is ever taken between two runs. */
export function withRun(runs: Run[], run: Run): Run[] {
  const earlier = runs.map((old) => ({
    ...old,
    scenarios: Object.fromEntries(Object.entries(old.scenarios).filter(([id]) => !(id in run.scenarios))),
  }));
  return [...earlier.filter(({ scenarios }) => Object.keys(scenarios).length > 0), run];
}

export function scenariosOf(runs: Run[]): Run["scenarios"] {
  return Object.assign({}, ...runs.map(({ scenarios }) => scenarios));
}

export function readRuns(file: string): Run[] {
  if (!existsSync(file)) throw new Error(`There is no file ${file}.`);
  const refusal = `${file} does not hold the results of this benchmark. Write them with --json.`;
  let runs: unknown;
  try {
    ({ runs } = JSON.parse(readFileSync(file, "utf8")));
  } catch (cause) {
    throw new Error(refusal, { cause });
  }
  if (!Array.isArray(runs) || runs.length === 0 || !runs.every((run) => run?.scenarios)) throw new Error(refusal);
  return runs;
}

export function writeText(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
