import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { DEQUE_PEERS, HEAP_PEERS } from "../catalogue/one-thread.js";
import type { Machine } from "./results.js";

/** A path from the app's folder. All modules are bundled into `dist`. */
export function appPath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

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
    const installed = appPath("../../tooling/platforms/.runtimes/node24/node_modules/.bin/node");
    return [process.execPath, installed].filter(existsSync).find(isNewer);
  }
  if (!isNewer(given)) throw new Error(`${given} is not Node 22 or later.`);
  return given;
}

export function describeMachine(newerNode: string | undefined): Machine {
  const { dependencies } = JSON.parse(readFileSync(appPath("package.json"), "utf8"));
  const peers = ["ringbuf.js", "multithreading", ...DEQUE_PEERS, ...HEAP_PEERS];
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
