import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const app = fileURLToPath(new URL("..", import.meta.url));

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "benchmark-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function bench(args: string[], env = {}) {
  return spawnSync(process.execPath, [app, ...args], { encoding: "utf8", env: { ...process.env, ...env } });
}

/** Runs scenarios at a size that proves that they work and says nothing about speed. */
export function smoke(args: string[], env = {}) {
  const tiny = ["--rounds=1", "--warm-up=1", "--measure=1", "--scale=0.001", "--json=-"];
  const { status, stdout, stderr } = bench([...tiny, ...args], env);
  if (!stdout) throw new Error(stderr);
  return { status, stderr, ...JSON.parse(stdout) };
}

/** The environment in which every process and thread of the benchmark meets the named fault. */
export function withFault(fault: string) {
  return { FAULT: fault, NODE_OPTIONS: `--import=${new URL("./faults.js", import.meta.url)}` };
}
