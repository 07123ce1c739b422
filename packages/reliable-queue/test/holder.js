// A worker that leases, says so, and then ends as it is told.
import { parentPort, workerData } from "node:worker_threads";
import { ReliableQueue } from "../dist/index.js";

const { handle, count = 1, ending, hasLeased } = workerData;
ReliableQueue.attach(handle).takeLeases(count);
parentPort.postMessage("leased");
if (hasLeased) {
  Atomics.store(hasLeased, 0, 1);
  Atomics.notify(hasLeased, 0);
}
if (ending === "throw") throw new Error("crashed");
if (ending === "exit") process.exit(1);
if (ending !== "return") setInterval(() => {}, 1000);
