import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { mapValues, oneOfEach, pack } from "./fixtures/kinds.js";

const isLong = process.env.MODE === "long";
const COUNT = isLong ? 1_000_000 : 4000;

test(
  `selects over eight mixed queues deliver ${COUNT} elements exactly once under timeouts and aborts`,
  { timeout: isLong ? 0 : undefined },
  async () => {
    const queues = oneOfEach();
    const deliveries = new Uint8Array(new SharedArrayBuffer(COUNT));
    const start = (part) => {
      const workerData = { ...part, deliveries, queues: mapValues(queues, pack) };
      const worker = new Worker(new URL("./fixtures/traffic.js", import.meta.url), { workerData, execArgv: [] });
      onTestFinished(async () => void (await worker.terminate()));
      return worker;
    };
    const selectors = [start({ role: "select" }), start({ role: "selectAsync" })];
    const nextMessages = () => Promise.all(selectors.map(async (worker) => (await once(worker, "message"))[0]));
    await nextMessages();
    const producers = [0, COUNT / 2].map((from) => start({ role: "producer", from, to: from + COUNT / 2 }));
    for (const queue of Object.values(queues)) queue.closeAfter(producers);

    const misses = await nextMessages();
    expect(deliveries.findIndex((count) => count !== 1)).toBe(-1);
    for (const queue of Object.values(queues)) expect(queue.stats()).toMatchObject({ size: 0, removed: COUNT / 8 });
    if (isLong) process.stdout.write(`select and selectAsync gave up: ${JSON.stringify(misses)}\n`);
  },
);
