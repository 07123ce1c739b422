import { parentPort, workerData } from "node:worker_threads";
import { load } from "../subject.js";
import * as tasks from "./tasks.js";

// No public method tells that a thread sleeps, and scenarios need to know. The package loads after this.
const { wait } = Atomics;
Atomics.wait = (...args) => {
  Atomics.add(workerData.sleeps, 0, 1);
  return wait(...args);
};

let queue;

async function attach(handle, functions) {
  const subject = await load(workerData.subject);
  if (functions === "any") queue = subject.attachAny(handle);
  else queue = subject.type.attach(handle, functions && { ...(await import(functions)) });
}

parentPort.on("message", async ({ id, task, args }) => {
  try {
    parentPort.postMessage({ id, value: await (task === "attach" ? attach(...args) : tasks[task](queue, ...args)) });
  } catch ({ name, message, stack }) {
    parentPort.postMessage({ id, error: { name, message, stack } });
  }
});
