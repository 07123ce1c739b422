// What the buffers of all shared classes cost a process. The code under test is the core's.
import { expectError } from "@threadq/contract";
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { PriorityBlockingQueue } from "../dist/index.js";

const MIB = 2 ** 20;
const mappingLimit =
  process.platform === "linux" ? Number(readFileSync("/proc/sys/vm/max_map_count", "utf8")) : Infinity;

/** Runs `body` in a process of its own, and returns the value that it reports. */
async function inProcess(body) {
  const source = `
    import { PriorityBlockingQueue as Queue } from "${new URL("../dist/index.js", import.meta.url)}";
    const priority = () => 0;
    const block = new Uint8Array(${MIB});
    const report = (value) => console.log(JSON.stringify(value));
    const start = process.memoryUsage.rss();
    const grown = () => (process.memoryUsage.rss() - start) / ${MIB};
    ${body}`;
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", source]);
  return JSON.parse(stdout);
}

/** Makes the system refuse to reserve more than `limit` bytes. */
function limitReservations(limit) {
  const construct = (Real, [bytes, options]) => {
    if (options?.maxByteLength > limit) throw new RangeError("Array buffer allocation failed");
    return new Real(bytes, options);
  };
  vi.stubGlobal("SharedArrayBuffer", new Proxy(SharedArrayBuffer, { construct }));
}

afterEach(() => void vi.unstubAllGlobals());

test("queues that are filled and dropped in one synchronous loop do not pile up", async () => {
  const peak = await inProcess(`
    let peak = 0;
    for (let i = 0; i < 160; i++) {
      const queue = new Queue({ priority });
      for (let j = 0; j < 4; j++) queue.add(block);
      peak = Math.max(peak, grown());
    }
    report(peak);`);
  expect(peak).toBeLessThan(320);
});

test("queues that another thread fills, and this one attaches and drops, do not pile up", async () => {
  const peak = await inProcess(`
    import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
    const { port1, port2 } = new MessageChannel();
    const requests = new Queue();
    const maker = async () => {
      const { workerData: [url, handle, port] } = await import("node:worker_threads");
      const { PriorityBlockingQueue: Queue } = await import(url);
      const block = new Uint8Array(${MIB});
      for (const _ of Queue.attach(handle).consume()) {
        const queue = new Queue({ priority: () => 0 });
        for (let j = 0; j < 4; j++) queue.add(block);
        port.postMessage(queue.share());
      }
    };
    const workerData = ["${new URL("../dist/index.js", import.meta.url)}", requests.share(), port2];
    new Worker("(" + maker + ")()", { eval: true, workerData, transferList: [port2] });
    let peak = 0;
    for (let i = 0; i < 160; i++) {
      requests.add(i);
      let received;
      while (!(received = receiveMessageOnPort(port1))) new Queue({ maxBytes: 4096 }).poll(1);
      Queue.attach(received.message);
      peak = Math.max(peak, grown());
    }
    requests.close();
    report(peak);`);
  expect(peak).toBeLessThan(400);
});

test("a large queue is resident once, and attaching to it again allocates nothing large", async () => {
  const [resident, allocated] = await inProcess(`
    const queue = new Queue({ priority });
    for (let i = 0; i < 96; i++) queue.add(block);
    const resident = grown();
    let allocated = 0;
    const construct = (Real, [bytes]) => ((allocated += bytes), new Real(bytes));
    globalThis.ArrayBuffer = new Proxy(ArrayBuffer, { construct });
    for (let i = 0; i < 100; i++) Queue.attach(structuredClone(queue.share()));
    report([resident, allocated]);`);
  expect(resident).toBeLessThan(96 * 1.5);
  expect(allocated).toBeLessThan(MIB);
});

test("a maxBytes of 128 KiB or less reserves nothing, and a clone keeps that", () => {
  limitReservations(0);
  const { buffer } = new PriorityBlockingQueue({ maxBytes: 2 ** 17 }).clone().share();
  expect([buffer.growable, buffer.byteLength]).toEqual([false, 2 ** 17]);
});

test("a default maxBytes that the system refuses is halved, and a given one is not", () => {
  limitReservations(20 * MIB);
  expect(new PriorityBlockingQueue().share().buffer.maxByteLength).toBe(16 * MIB);
  expectError(() => new PriorityBlockingQueue({ maxBytes: 256 * MIB }), "QueueMemoryError");
  limitReservations(0);
  expectError(() => new PriorityBlockingQueue(), "QueueMemoryError");
});

// With a raised limit, reaching it would take gigabytes.
test.runIf(mappingLimit <= 65_536)("too many live queues are an error, and dropped ones do not count", async () => {
  const [count, error] = await inProcess(`
    const queues = [];
    // Bare buffers use up most mappings at less cost.
    const others = Array.from({ length: ${mappingLimit} * 0.4 }, () => new SharedArrayBuffer(8, { maxByteLength: ${MIB} }));
    try {
      for (;;) queues.push(new Queue());
    } catch (error) {
      report([others.length + queues.length, String(error)]);
    }
    new Queue({ maxBytes: 4096 });
    const count = queues.splice(0).length;
    for (let i = 0; i < 2 * count; i++) new Queue();`);
  expect(count).toBeGreaterThan(mappingLimit * 0.42);
  expect(error).toMatch(/^QueueMemoryError: .*vm\.max_map_count/);
});
