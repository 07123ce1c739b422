/*
 * A worker that makes one call and stops at a chosen point of it. Its `workerData`:
 *
 * - `call`: the method's name and its arguments.
 * - `stopIn`: "equals", which runs under the locks; "grow", just after the buffer has grown; or nothing, to stop
 *   wherever the call waits.
 * - `ending`: a key of ENDINGS, for what the thread does when it is resumed.
 * - `parents`: for each thread to put between the test and the call, whether it loads the package.
 */
import { parentPort, Worker, workerData } from "node:worker_threads";
import { load } from "@threadq/contract/subject";
import { Cue, SCRIPT } from "./cues.js";

const { subject, handle, cues, call, stopIn, ending, parents = [] } = workerData;
const { wait } = Atomics;

const ENDINGS = {
  exit: () => process.exit(7),
  throw() {
    throw new Error("Nobody catches this.");
  },
  exhaust() {
    for (const hoard = []; ;) hoard.push(new Array(10_000).fill(hoard.length));
  },
};

function signal(cue) {
  Atomics.store(cues, cue, 1);
  Atomics.notify(cues, cue);
}

function stop() {
  signal(Cue.Stopped);
  wait(cues, Cue.Resume, 0);
  ENDINGS[ending]?.();
}

async function delegate() {
  if (parents[0]) await load(subject);
  const child = new Worker(SCRIPT, { workerData: { ...workerData, parents: parents.slice(1) } });
  parentPort.once("message", () => child.terminate());
}

async function perform() {
  const { type } = await load(subject);
  const equals = (a, b) => (stop(), a === b);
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
  } else if (stopIn === undefined) {
    // Only a call that has joined its line sleeps with no timeout: one that waits for a lock wakes now and then.
    Atomics.wait = (words, index, value, ms = Infinity) => {
      if (ms === Infinity) signal(Cue.Stopped);
      return wait(words, index, value, ms);
    };
  }
  const [method, ...args] = call;
  let result = queue[method](...args);
  if (result instanceof Promise) {
    if (ending) setImmediate(stop);
    else signal(Cue.Stopped);
    result = await result;
  }
  signal(Cue.Returned);
  parentPort.postMessage(result);
}

await (parents.length > 0 ? delegate() : perform());
