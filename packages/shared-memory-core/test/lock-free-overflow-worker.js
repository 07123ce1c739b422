// Makes calls at the end of the stack. In a new thread no function is compiled yet, so more places can overflow.
import { parentPort, workerData } from "node:worker_threads";
import { range, roomIn, text } from "./lock-free-support.js";

const { module, name, maxBytes } = workerData;
const queue = new (await import(module))[name]({ maxBytes, items: range(40) });

/** Tries the action with the stack used up, and again with each further frame to spare, until it returns. */
function dive(action) {
  try {
    return dive(action);
  } catch {
    return action();
  }
}

const polled = range(40).map(() => dive(() => queue.poll()));
for (const id of range(20)) dive(() => queue.offer(id % 2 ? id : text(id, 100)));
const offered = queue.pollMany(Infinity);
for (const id of range(1000)) if (queue.offer(id)) queue.poll();
parentPort.postMessage({ polled, offered, room: roomIn(queue) });
