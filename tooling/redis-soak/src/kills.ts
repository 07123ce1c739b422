// Kills producers and consumers of a reliable queue at random moments of their work, and cuts their connections.
import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { RedisReliableQueue } from "@threadq/redis";
import { CLIENTS, HOST, startProxy, type Server } from "@threadq/redis-lab";
import { audit, type Audit } from "./audit.js";
import type { Role } from "./child.js";
import { readLedgers } from "./ledger.js";
import type { Random } from "./random.js";

const PRODUCERS = 2;
const CONSUMERS = 3;
/** For a process to load and connect, which says more of the machine than of the queue. */
const START_MS = 600_000;
/** For a process to get its first job in or out, and for the queue to drain. */
const LIMIT_MS = 60_000;

interface Child {
  process: ChildProcess;
  opened: Promise<unknown>;
  begun: Promise<unknown>;
  ended: Promise<unknown>;
}

/** Kills that many consumers, and a quarter as many producers. */
export async function soakKills(server: Server, kills: number, random: Random): Promise<Audit> {
  const directory = mkdtempSync(join(tmpdir(), "threadq-ledger-"));
  const proxy = await startProxy(server.port);
  const options = { capacity: 200, leaseMs: 500, maxAttempts: 1000 };
  const queue = await RedisReliableQueue.open(CLIENTS.ioredis.single(server.port), "kills", options);
  const children: ChildProcess[] = [];
  let fail: (error: Error) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));
  failure.catch(() => {});

  async function within<T>(what: string, promise: Promise<T>, limitMs = LIMIT_MS): Promise<T> {
    const timer = globalThis.setTimeout(() => fail(new Error(`Waited in vain until ${what}.`)), limitMs);
    return Promise.race([failure, promise]).finally(() => clearTimeout(timer));
  }

  function start(role: Role["role"]): Child {
    const name = `${role[0]}${children.length}`;
    const library = children.length % 2 ? "ioredis" : "node-redis";
    const settings: Role = {
      name,
      role,
      library,
      url: `redis://${HOST}:${proxy.port}`,
      directory,
      seed: random(2 ** 30),
    };
    const child = fork(new URL("child.js", import.meta.url), [JSON.stringify(settings)], { execArgv: [] });
    children.push(child);
    child.on("exit", (status) => status && fail(new Error(`The ${role} ${name} ended with status ${status}.`)));
    const said = (word: string): Promise<unknown> =>
      new Promise((resolve) => child.on("message", (message) => message === word && resolve(word)));
    return { process: child, opened: said("opened"), begun: said("begun"), ended: once(child, "exit") };
  }

  /** Kills one process after another in one place, while `budget` lasts. Returns the survivor. */
  async function reap(role: Role["role"], budget: { left: number }, longestMs: number): Promise<Child> {
    for (;;) {
      const child = start(role);
      await within(`a ${role} has opened the queue`, child.opened, START_MS);
      await within(`a ${role} has begun`, child.begun);
      const left = budget.left--;
      if (left <= 0) return child;
      await setTimeout(random(longestMs));
      if (random(2)) proxy.cut();
      await setTimeout(random(20));
      // A random moment may find no job in hand, so the last consumer's kill is aimed at one.
      if (role === "consumer" && left === 1) child.process.send("stop");
      else child.process.kill("SIGKILL");
      await within(`a ${role} has died`, child.ended);
    }
  }

  try {
    const [consumerKills, producerKills] = [{ left: kills }, { left: Math.ceil(kills / 4) }];
    const [consumers, producers] = await Promise.all([
      Promise.all(Array.from({ length: CONSUMERS }, () => reap("consumer", consumerKills, 300))),
      Promise.all(Array.from({ length: PRODUCERS }, () => reap("producer", producerKills, 1000))),
    ]);
    for (const { process } of producers) process.send("stop");
    await within("the producers have stopped", Promise.all(producers.map(({ ended }) => ended)));
    await queue.closeAsync();
    await within("the queue is drained", Promise.all(consumers.map(({ ended }) => ended)));

    const result = audit(readLedgers(directory));
    const { inserted, removed } = await queue.statsAsync();
    if (inserted !== result.jobs || removed !== result.jobs) {
      result.problems.push(`${inserted} jobs entered and ${removed} left, but ${result.jobs} were done`);
    }
    const left = (await server.admin.keys("*{kills}*")).filter((key) => !/:(meta|sessions|receipts)$/.test(key));
    result.problems.push(...left.map((key) => `${key} was left behind`));
    return result;
  } finally {
    for (const child of children) child.kill("SIGKILL");
    await queue.destroy();
    await proxy.stop();
    rmSync(directory, { recursive: true, force: true });
  }
}
