// An HTTP server that counts primes on a thread pool, and stops counting when the client goes.
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { TaskTimeoutError, ThreadPool } from "@threadq/thread-pool";
import { integerArguments } from "../arguments.js";
import type * as Tasks from "./task.js";

const CAPACITY = 64;
const TIMEOUT_MS = 60_000;

const { port } = integerArguments({ port: { usual: 8080, min: 0, max: 65535 } });
const pool = new ThreadPool<typeof Tasks>(new URL("./task.js", import.meta.url), { capacity: CAPACITY });

function send(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { "Content-Type": "application/json" }).end(`${JSON.stringify(body)}\n`);
}

async function countPrimes(below: number, response: ServerResponse): Promise<void> {
  // `run` would wait for room. A server does better to turn the request away.
  if (pool.stats().queued >= CAPACITY) return send(response, 503, { error: "The server is busy." });
  const gone = new AbortController();
  response.on("close", () => gone.abort());
  try {
    send(response, 200, { below, primes: await pool.run(below, { signal: gone.signal, timeout: TIMEOUT_MS }) });
  } catch (error) {
    if (gone.signal.aborted) console.log(`Cancelled the count below ${below}.`);
    else send(response, error instanceof TaskTimeoutError ? 504 : 500, { error: String(error) });
  }
}

const server = createServer(({ url = "" }, response) => {
  const below = /^\/primes\/(\d{1,15})$/.exec(url)?.[1];
  if (below !== undefined) void countPrimes(Number(below), response);
  else if (url === "/stats") send(response, 200, pool.stats());
  else send(response, 404, { error: "Ask for /primes/NUMBER or /stats." });
});

server.on("error", ({ message }) => {
  console.error(message);
  process.exitCode = 1;
});
server.listen(port, "127.0.0.1", () => {
  console.log(`Try http://127.0.0.1:${(server.address() as AddressInfo).port}/primes/1000000`);
});
