// Runs the scenarios with task files, or with `--serve` with workers of its own, and prints the results as JSON.
import { Worker } from "node:worker_threads";
import { ThreadPool } from "@threadq/thread-pool";
import { runScenarios } from "./scenarios.js";

const beside = (file: string): URL => new URL(file, import.meta.url);
const [working, broken] = process.argv.includes("--serve")
  ? ["worker.js", "broken.js"].map((file) => () => new Worker(beside(file)))
  : ["tasks.js", "broken.js"].map(beside);

const results = await runScenarios(working, broken);
// The process must wait for this pool's task, and then end although the pool is open.
void new ThreadPool(working, { threads: 1 })
  .run(results, { name: "later" })
  .then((copy) => console.log(JSON.stringify(copy)));
