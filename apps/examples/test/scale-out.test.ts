import { findServer, freePort, startServer } from "@threadq/redis-lab";
import { expect, onTestFinished, test } from "vitest";
import { runExample } from "./run-example.ts";

test("on threads", async () => {
  const { status, stdout } = await runExample("scale-out", [2, 1_000_000]);
  expect([status, stdout]).toEqual([0, "78498 primes below 1000000, counted by 2 threads\n"]);
});

test.skipIf(!findServer())("on Redis, where it leaves nothing behind", async () => {
  const server = await startServer();
  onTestFinished(() => server.stop());
  const { status, stdout } = await runExample("scale-out", [2, 1_000_000, "--redis", server.url]);
  expect([status, stdout]).toEqual([0, "78498 primes below 1000000, counted by 2 processes\n"]);
  expect(await server.admin.dbsize()).toBe(0);
});

test("a missing URL and a server that is down are named", async () => {
  expect(await runExample("scale-out", ["--redis"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("takes a URL"),
  });
  const down = await runExample("scale-out", ["--redis", `redis://127.0.0.1:${await freePort()}`]);
  expect(down).toMatchObject({ status: 1, stderr: expect.stringContaining("ECONNREFUSED") });
});
