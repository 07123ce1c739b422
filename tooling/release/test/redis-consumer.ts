// A user's program for @threadq/redis, with one client library and not the other.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findServer, startServer } from "@threadq/redis-lab";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../src/workspace.js";
import { run, writeFiles } from "./support.js";

const CLIENTS = {
  ioredis: 'import { Redis } from "ioredis"; const client = new Redis(process.argv[2], { lazyConnect: true });',
  redis: 'import { createClient } from "redis"; const client = createClient({ url: process.argv[2] });',
};

const { devDependencies } = JSON.parse(readFileSync(join(ROOT, "packages/redis/package.json"), "utf8"));

const source = (client: string, specifier: string) => `${client}
  import { QueueClosedError, RedisReliableQueue, type Channel } from "${specifier}";
  export function misuse(channel: Channel<string>): void {
    // @ts-expect-error The types are real ones, not any.
    void channel.putAsync(1);
  }
  void (async () => {
    const queue = await RedisReliableQueue.open<Set<string>>(client, process.argv[1], { capacity: 1 });
    const received: string[] = [];
    const work = queue.workAsync((value) => received.push(...value));
    await queue.putAllAsync([new Set(["alpha"]), new Set(["ω"])]);
    await queue.closeAsync();
    await work;
    const refused = await queue.takeAsync().catch((error: unknown) => error instanceof QueueClosedError);
    console.log(JSON.stringify({ received, refused }));
  })();`;

/** `install` puts the package, and the client that it is given, into a new project, and returns its folder. */
export function testRedisConsumers(specifier: string, install: (client: string) => Promise<string>) {
  const options = { timeout: 240_000, skip: !findServer() };
  test.for(Object.keys(CLIENTS))("redis compiles and delivers with %s alone", options, async (client) => {
    const project = await install(`${client}@${devDependencies[client]}`);
    expect(readdirSync(join(project, "node_modules")).filter((name) => name in CLIENTS)).toEqual([client]);

    const text = source(CLIENTS[client], specifier);
    const node = { lib: ["es2022"], types: ["node"], typeRoots: [join(ROOT, "node_modules/@types")] };
    // The clients' own declarations are not ours to check.
    const compilerOptions = {
      ...node,
      strict: true,
      exactOptionalPropertyTypes: true,
      skipLibCheck: true,
      module: "nodenext",
    };
    writeFiles(project, { "main.mts": text, "main.cts": text, "tsconfig.json": { compilerOptions } });
    expect(await run(project, process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")])).toBe("");

    const server = await startServer();
    onTestFinished(() => server.stop());
    for (const main of ["main.mjs", "main.cjs"]) {
      const output = await run(project, process.execPath, [main, server.url], 50_000);
      expect(JSON.parse(output)).toEqual({ received: ["alpha", "ω"], refused: true });
    }
  });
}
