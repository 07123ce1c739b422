// A worker that makes one call and stops at a chosen point of it.
import { parentPort, Worker, workerData } from "node:worker_threads";
import { load } from "@threadq/contract/subject";
import { Cue, SCRIPT, type ScriptData } from "./cues.js";

const { subject, handle, cues, call, stopIn, ending, parents = [] } = workerData as ScriptData;
const port = parentPort!;
const { wait } = Atomics;

const ENDINGS = {
  exit: (): never => process.exit(7),
  throw(): never {
    throw new Error("Nobody catches this.");
  },
  exhaust(): never {
    for (const hoard: number[][] = []; ;) hoard.push(new Array(10_000).fill(hoard.length));
  },
};

function signal(cue: number): void {
  Atomics.store(cues, cue, 1);
  Atomics.notify(cues, cue);
}

function stop(): void {
  signal(Cue.Stopped);
  wait(cues, Cue.Resume, 0);
  if (ending) ENDINGS[ending]();
}

function stopAtAtomic(index: number): void {
  let count = 0;
  for (const name of ["load", "store", "add", "exchange", "compareExchange"] as const) {
    const operation = Atomics[name];
    Reflect.set(Atomics, name, (...args: unknown[]) => {
      if (count++ === index) stop();
      return Reflect.apply(operation, Atomics, args);
    });
  }
}

async function delegate(): Promise<void> {
  if (parents[0]) await load(subject);
  const child = new Worker(SCRIPT, { workerData: { ...workerData, parents: parents.slice(1) } });
  port.once("message", () => child.terminate());
}

async function perform(): Promise<void> {
  const { type } = await load(subject);
  const equals = (a: unknown, b: unknown): boolean => (stop(), a === b);
  const queue = type.attach(handle, {
    ...(stopIn === "equals" && { equals }),
    ...(subject.order === "priority" && { priority: () => 0 }),
  });
  if (stopIn === "grow") {
    const { grow } = SharedArrayBuffer.prototype;
    SharedArrayBuffer.prototype.grow = function (length) {
      grow.call(this, length);
      stop();
    };
  } else if (typeof stopIn === "number") {
    stopAtAtomic(stopIn);
  } else if (stopIn === undefined) {
    // Only a call that has registered sleeps with no timeout: one that waits for a lock wakes now and then.
    Atomics.wait = ((words: Int32Array, index: number, value: number, ms = Infinity) => {
      if (ms === Infinity) signal(Cue.Stopped);
      return wait(words, index, value, ms);
    }) as typeof wait;
  }
  const [method, ...args] = call;
  let result: unknown = Reflect.apply(Reflect.get(queue, method), queue, args);
  if (result instanceof Promise) {
    if (ending) setImmediate(stop);
    else signal(Cue.Stopped);
    result = await result;
  }
  signal(Cue.Returned);
  port.postMessage(result);
}

await (parents.length > 0 ? delegate() : perform());
