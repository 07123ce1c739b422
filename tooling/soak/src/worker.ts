import { parentPort, workerData } from "node:worker_threads";
import { prepareWork, type Assignment } from "./roles.js";

const port = parentPort!;
const work = await prepareWork(workerData);
port.on("message", async (assignment: Assignment) => {
  await work(assignment);
  port.postMessage("done");
});
port.postMessage("ready");
