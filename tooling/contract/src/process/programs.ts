// Whole programs, run as `node programs.js NAME SUBJECT`. Each prints lines that suite.ts checks.
import { Worker, isMainThread, workerData } from "node:worker_threads";
import { invoke, type AnyQueue } from "../any-queue.js";
import { waits } from "../blocking/calls.js";
import { bytesOf, load, range, type PreparedSubject } from "../subject.js";
import type { Plan } from "./ending-worker.js";
import { startWorker } from "./start-worker.js";

const [name, json] = isMainThread ? process.argv.slice(2) : ["feeder", workerData.json];
const open = (): Promise<PreparedSubject> => load(JSON.parse(json));

/** Has a worker that does not keep the process alive put 1, 2 and 3, each a little late. */
function feedLate(queue: AnyQueue): void {
  new Worker(new URL(import.meta.url), { workerData: { json, handle: queue.share() } }).unref();
}

async function takeLate(): Promise<AnyQueue> {
  const queue = (await open()).create();
  feedLate(queue);
  console.log(await queue.takeAsync(), await queue.pollAsync(3_600_000), ...(await queue.takeManyAsync(1)));
  return queue;
}

const PROGRAMS: Record<string, () => Promise<unknown>> = {
  async feeder() {
    const queue = (await open()).type.attach(workerData.handle);
    const idle = new Int32Array(new SharedArrayBuffer(4));
    for (const element of [1, 2, 3]) {
      Atomics.wait(idle, 0, 0, 15);
      queue.put(element);
    }
  },

  takeLate,

  async closeLast() {
    const subject = await open();
    const abandoned = new AbortController();
    const unused = subject.create().pollAsync(3_600_000, abandoned);
    abandoned.abort();
    await unused.catch((error) => console.log(error.name));
    const queue = subject.create();
    for (const _ of range(5)) queue.takeAsync().catch((error) => console.log(error.name));
    queue.close();
  },

  async unreferenced() {
    const subject = await open();
    const options = { ref: false };
    const pending: Promise<unknown>[] = [
      ...waits(subject).map((call) => invoke(call.open(), call.twin, ...call.args(3_600_000), options)),
      subject.create().consumeAsync(options).next(),
      subject.create().consumeBatchesAsync(2, 3_600_000, options).next(),
    ];
    const lingering = subject.create();
    pending.push(lingering.consumeBatchesAsync(2, 3_600_000, options).next());
    await lingering.putAsync(1);
    Promise.race(pending).finally(() => console.log("settled"));
    // An ordinary call behind one of these keeps the process alive for both.
    const queue = subject.create();
    feedLate(queue);
    console.log(
      ...(await Promise.all([queue.takeAsync(options), queue.pollAsync(3_600_000, options), queue.takeAsync()])),
    );
  },

  /** The event loop never turns here, so no event of a worker is heard. */
  async blockedOnWorkers() {
    const subject = await open();
    const report = (queue: AnyQueue, endings: Plan["ending"][], block: () => unknown): void => {
      queue.closeAfter(endings.map((ending) => startWorker(subject, queue, ending)));
      try {
        console.log(JSON.stringify(block()));
      } catch (error) {
        const { name, cause } = error as { name: string; cause?: Error };
        console.log(name, ...(cause ? [cause.message] : []));
      }
    };
    const groups: Plan["ending"][][] = [
      ["exitsWith0", "handlesItsError", "putsAsItExits"],
      ["throwsLater"],
      ["rejects"],
      ["setsExitCode7"],
    ];
    for (const endings of groups) {
      const queue = subject.create();
      report(queue, endings, () => [...queue.consume()]);
    }
    for (const ending of subject.fills ? (["returns", "throws"] as const) : []) {
      const queue = subject.createFull();
      report(queue, [ending], () => queue.put(1));
    }
  },

  async endedUnwatched() {
    const worker = new Worker("", { eval: true });
    await new Promise((resolve) => worker.on("exit", resolve));
    const queue = (await open()).create();
    try {
      queue.closeAfter([worker]);
    } catch (error) {
      console.log((error as Error).name, queue.isClosed());
    }
  },

  async withoutWaitAsync() {
    Reflect.deleteProperty(Atomics, "waitAsync");
    const queue = await takeLate();
    const before = performance.eventLoopUtilization();
    console.log(await queue.pollAsync(150));
    // A loop that spins is hardly ever idle, however busy the machine is.
    console.log(performance.eventLoopUtilization(before).idle > 30 ? "idled" : "spun");
  },

  async withoutSharedMemory() {
    Reflect.deleteProperty(globalThis, "SharedArrayBuffer");
    const subject = await open();
    console.log("imported");
    try {
      subject.create();
    } catch (error) {
      console.log((error as Error).message);
    }
  },

  async withoutEval() {
    const subject = await open();
    const queue = subject.createAny();
    const taken = subject.stores ? undefined : queue.takeAsync();
    queue.add({ id: 1, tags: ["a"] });
    console.log(JSON.stringify((await taken) ?? queue.poll()));
  },

  async pendingCalls() {
    const subject = await open();
    const large = new Uint8Array(200_000);
    const scratch = subject.createAny();
    const used = async (): Promise<number> => {
      // The second collection waits until the first has freed its buffers.
      for (const _ of range(2)) await new Promise((resolve) => setImmediate(() => resolve(globalThis.gc!())));
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    };
    /** Each of the first calls follows a large element, whose scratch space it must not keep. */
    const bytesPerCall = async (queue: AnyQueue, call: () => Promise<unknown>): Promise<number> => {
      const start = (i: number): Promise<unknown> => {
        if (i < 20 && scratch.offer(large)) scratch.clear();
        return call();
      };
      const first = range(1000).map(start);
      const before = await used();
      const calls = range(4000).map(start);
      const bytes = (await used()) - before;
      queue.close();
      await Promise.allSettled([...first, ...calls]);
      return Math.round(bytes / calls.length);
    };
    const [empty, full] = [subject.create(), subject.createFull()];
    console.log(await bytesPerCall(empty, () => empty.takeAsync()));
    if (subject.fills) console.log(await bytesPerCall(full, () => full.putAsync(1)));
  },

  async abandonedTakes() {
    const queue = (await open()).create();
    const abandon = async (rounds: number): Promise<{ heap: number; shared: number }> => {
      for (let round = 0; round < rounds; round++) {
        const controller = new AbortController();
        const takes: Promise<unknown>[] = range(5).map(() => queue.takeAsync(controller));
        if (round % 250 === 0) takes.push(...range(100).map(() => queue.pollAsync(0.1)));
        controller.abort("abandoned");
        await Promise.allSettled(takes);
      }
      await new Promise((resolve) => setTimeout(resolve));
      globalThis.gc!();
      return { heap: process.memoryUsage().heapUsed, shared: bytesOf(queue) };
    };
    const before = await abandon(1000);
    const after = await abandon(19_000);
    const taken = queue.takeAsync();
    queue.add(1);
    console.log(JSON.stringify({ heap: after.heap - before.heap, shared: after.shared - before.shared }));
    console.log(await taken);
  },
};

await PROGRAMS[name]();
