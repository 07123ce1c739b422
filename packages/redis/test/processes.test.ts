import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { CLIENTS } from "@threadq/redis-lab";
import { expect, test } from "vitest";
import { RedisReliableQueue } from "../dist/index.js";
import { newName, onServer, untilAsleep, useServer } from "./support.js";

onServer("processes", { concurrent: true }, () => {
  const lab = useServer();
  const open = (name) => lab.open(RedisReliableQueue, CLIENTS.ioredis.single(lab.shared.port), name);
  async function run(program, library, name) {
    const path = fileURLToPath(new URL(`programs/${program}.js`, import.meta.url));
    const child = spawn(process.execPath, [path, library, `${lab.shared.port}`, name], { timeout: 20_000 });
    const [stdout, stderr, [status, signal]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "exit"),
    ]);
    return { output: stdout + stderr, status, signal };
  }

  test.for(Object.keys(CLIENTS))("with %s, a pending call keeps one alive, and nothing else does", async (library) => {
    const name = newName();
    const ended = run("lifetime", library, name);
    await untilAsleep(lab.shared, name, "takers");
    await setTimeout(50);
    await (await open(name)).putAsync("awaited");
    expect(await ended).toEqual({ output: "awaited\n", status: 0, signal: null });
  });

  test("the leases of one that is killed come back in order, to a taker that sleeps on a closed queue", async () => {
    const name = newName();
    const queue = await open(name);
    await queue.putAllAsync(["a", "b"]);
    await queue.closeAsync();
    expect((await run("victim", "ioredis", name)).signal).toBe("SIGKILL");
    const done = [];
    await queue.workAsync((value, { attempt }) => done.push(value + attempt));
    expect(done).toEqual(["a2", "b2"]);
  });
});
