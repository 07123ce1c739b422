import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Redis } from "ioredis";

export const HOST = "127.0.0.1";

export interface Server {
  port: number;
  url: string;
  /** A client for looking behind the queues. */
  admin: Redis;
  /** A number from `INFO`. */
  info(field: string): Promise<number>;
  /** Such as "Valkey 9.1.0". */
  version(): Promise<string>;
  /** Ends the process as a crash would. */
  kill(): Promise<void>;
  /** Starts it again on the same port, with the files that it left. */
  restart(): Promise<void>;
  /** Ends it and deletes its files. */
  stop(): Promise<void>;
}

/**
 * The program that `THREADQ_REDIS_SERVER` names, or else the first of `redis-server` and `valkey-server` on the path.
 * @throws if there is none and `THREADQ_REQUIRE_REDIS` is set.
 */
export function findServer(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = ["redis-server", "valkey-server"].flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.THREADQ_REDIS_SERVER || paths.find((path) => existsSync(path));
  if (found || !process.env.THREADQ_REQUIRE_REDIS) return found;
  throw new Error("THREADQ_REQUIRE_REDIS is set, but neither redis-server nor valkey-server is on the path.");
}

export async function freePort(): Promise<number> {
  const listener = createServer().listen(0, HOST);
  await once(listener, "listening");
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), "close");
  return port;
}

/** Asks every few milliseconds until the answer is truthy, and returns it. */
export async function until<T>(what: string, ask: () => T | Promise<T>, limitMs = 30_000): Promise<NonNullable<T>> {
  for (const deadline = performance.now() + limitMs; performance.now() < deadline; await setTimeout(10)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Waited ${limitMs} ms in vain until ${what}.`);
}

const running = new Set<ChildProcess>();
process.on("exit", () => running.forEach((child) => child.kill("SIGKILL")));

function launch(directory: string, flags: string[]): Promise<ChildProcess> {
  const program = findServer();
  if (!program) throw new Error("Neither redis-server nor valkey-server is on the path. Install one of them.");
  const child = spawn(program, ["server.conf", ...flags], { cwd: directory, stdio: ["ignore", "pipe", "pipe"] });
  running.add(child);
  let log = "";
  return new Promise((resolve, reject) => {
    const read = (chunk: Buffer): void => {
      log = (log + chunk.toString()).slice(-4000);
      if (/Ready to accept connections|\+monitor/i.test(log)) resolve(child);
    };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", read);
    child.on("error", reject);
    child.on("close", () => {
      running.delete(child);
      reject(new Error(`${program} ended:\n${log}`));
    });
  });
}

/** Starts a server on a free loopback port. `settings` gives the lines of its configuration, anew for each try. */
export async function startServer(
  settings: string[] | (() => Promise<string[]>) = [],
  flags: string[] = [],
): Promise<Server> {
  const directory = mkdtempSync(join(tmpdir(), "threadq-redis-"));
  let port: number;
  let child: ChildProcess;
  // Another process may take a port between the moment that it is found free and the server's start.
  for (;;) {
    port = await freePort();
    const own = typeof settings === "function" ? await settings() : settings;
    const storage = flags.includes("--sentinel") ? [] : ['save ""', "repl-diskless-sync-delay 0"];
    writeFileSync(join(directory, "server.conf"), [`bind ${HOST}`, `port ${port}`, ...storage, ...own].join("\n"));
    try {
      child = await launch(directory, flags);
      break;
    } catch (error) {
      if (/already in use/i.test(String(error))) continue;
      rmSync(directory, { recursive: true, force: true });
      throw error;
    }
  }
  const admin = new Redis(port, HOST, { lazyConnect: true, retryStrategy: () => 10 }).on("error", () => {});
  const kill = async (): Promise<void> => {
    if (running.has(child) && child.kill("SIGKILL")) await once(child, "close");
  };
  return {
    port,
    url: `redis://${HOST}:${port}`,
    admin,
    info: async (field) => Number(new RegExp(`^${field}:(.*)$`, "m").exec(await admin.info())?.[1]),
    async version() {
      const info = await admin.info("server");
      const valkey = /^valkey_version:(.*)$/m.exec(info);
      return valkey ? `Valkey ${valkey[1]}` : `Redis ${/^redis_version:(.*)$/m.exec(info)![1]}`;
    },
    kill,
    restart: async () => void (child = await launch(directory, flags)),
    async stop() {
      admin.disconnect();
      await kill();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}
