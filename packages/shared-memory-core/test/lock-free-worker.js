// Makes calls on a lock-free queue, and parks for good before one of their atomic operations.
import { parentPort, workerData } from "node:worker_threads";
import { interruptAt, play } from "./lock-free-support.js";

const { module, name, handle, calls, step } = workerData;
const queue = (await import(module))[name].attach(handle);
const park = () => {
  parentPort.postMessage("parked");
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
};
interruptAt(step, park, () => play(queue, calls));
parentPort.postMessage("finished");
