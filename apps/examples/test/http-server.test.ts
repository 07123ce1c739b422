import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { startExample } from "./run-example.ts";

test("counts primes, and stops a count whose client has gone", async () => {
  const server = startExample("http-server", [0]);
  onTestFinished(() => void server.kill());
  const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(server.stdout, "data")));
  const get = async (path, options?) => (await fetch(origin + path, options)).json();
  const stats = () => expect.poll(() => get("/stats"), { timeout: 30_000 });

  expect(await get("/primes/1000")).toEqual({ below: 1000, primes: 168 });
  expect(await get("/primes/many")).toHaveProperty("error");

  const client = new AbortController();
  const endless = get("/primes/999999999999999", { signal: client.signal }).catch(({ name }) => name);
  await stats().toMatchObject({ running: 1 });
  client.abort();
  expect(await endless).toBe("AbortError");
  await stats().toMatchObject({ running: 0, completed: 1, failed: 1, restarts: 0 });
});
