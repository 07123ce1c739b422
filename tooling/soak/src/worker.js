import { parentPort, workerData } from "node:worker_threads";
import { prepareWork } from "./roles.js";

const work = await prepareWork(workerData);
parentPort.on("message", async (assignment) => {
  await work(assignment);
  parentPort.postMessage("done");
});
parentPort.postMessage("ready");
