import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { sum } from "simple-statistics";
import { CODEC_PEERS } from "../catalogue/cost.js";
import { DEQUE_PEERS, HEAP_PEERS } from "../catalogue/one-thread.js";
import type { Machine } from "./results.js";

/** A path from the app's folder. All modules are bundled into `dist`, and the tests load them from `src/run`. */
export function appPath(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url.replace(/(dist|src\/run)\/[^/]+$/, "")));
}

export const ROOT = appPath("../..");
/** The published run, from the root. */
export const STORED = "apps/benchmark/results.json";

function versionOf(command: string): string | null {
  const { status, stdout } = spawnSync(command, ["--version"], { encoding: "utf8" });
  return status === 0 ? stdout.split("\n")[0].trim() : null;
}

function isNewer(node: string): boolean {
  return Number(/^v(\d+)\./.exec(versionOf(node) ?? "")?.[1]) >= 22;
}

/** The given Node, or else this one or the one that the platform tests install, if it is version 22 or later. */
export function findNewerNode(given: string | undefined): string | undefined {
  if (given === undefined) {
    const installed = appPath("../../tooling/platforms/.runtimes/node24/bin/node");
    return [process.execPath, installed].filter(existsSync).find(isNewer);
  }
  if (!isNewer(given)) throw new Error(`${given} is not Node 22 or later.`);
  return given;
}

/** The share of all processors' time that is in use while this process sleeps for `ms`. */
export async function otherLoad(ms: number): Promise<number> {
  const ticks = (): number[] => {
    const times = cpus().map((cpu) => cpu.times);
    return [sum(times.map(({ idle }) => idle)), sum(times.flatMap((time) => Object.values(time)))];
  };
  const [idleBefore, allBefore] = ticks();
  await setTimeout(ms);
  const [idle, all] = ticks();
  return all > allBefore ? Number((1 - (idle - idleBefore) / (all - allBefore)).toFixed(2)) : 0;
}

/** Such as "Redis 7.0.15", from a line that goes on with details of the build. */
export async function redisVersion(): Promise<string | undefined> {
  const server = (await import("@threadq/redis-lab")).findServer();
  return (server && versionOf(server)?.replace(/ server v=(\S+).*/, " $1")) || undefined;
}

export function describeMachine(newerNode: string | undefined): Machine {
  const { dependencies } = JSON.parse(readFileSync(appPath("package.json"), "utf8"));
  const peers = [
    "ringbuf.js",
    "multithreading",
    "piscina",
    "tinypool",
    "bullmq",
    "ioredis",
    ...CODEC_PEERS,
    ...DEQUE_PEERS,
    ...HEAP_PEERS,
  ];
  return {
    cpu: cpus()[0]?.model.trim() ?? "unknown processor",
    cores: availableParallelism(),
    memoryGiB: Math.round(totalmem() / 2 ** 30),
    system: `${process.platform} ${process.arch}`,
    node: process.version,
    newerNode: newerNode === undefined ? null : versionOf(newerNode),
    java: versionOf("java"),
    peers: Object.fromEntries(peers.map((name) => [name, dependencies[name]])),
  };
}
