// Prints the SHA-256 of every file under a directory. This thread walks and prints; the workers read and hash.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import { chooseDirectory, filesUnder } from "./files.js";
import { Report } from "./report.js";
import type { Handles, Result } from "./worker.js";

const directory = chooseDirectory(process.argv.slice(2));
const report = new Report();

// Both queues are bounded, so a slow disk or a slow reader of the output holds the walk back.
// Paths are bytes, since a file's name need not be text.
const paths = new ArrayBlockingQueue<Uint8Array>(256);
const results = new ArrayBlockingQueue<Result>(256);

const workerData: Handles = { paths: paths.share(), results: results.share() };
const workers = Array.from(
  { length: availableParallelism() },
  () => new Worker(new URL("./worker.js", import.meta.url), { workerData }),
);
// The results end when the last worker has. If a worker ends badly, `print` throws its error.
results.closeAfter(workers);

async function feed(): Promise<void> {
  await paths.putAllAsync(filesUnder(directory, report));
  paths.close(); // The workers finish what is queued, and then their loops end.
}

async function print(): Promise<void> {
  for await (const result of results.consumeAsync()) {
    if ("error" in result) report.failed(result.path, result.error);
    else await report.hashed(result.path, result.digest, result.size);
  }
}

await Promise.all([feed(), print()]);
report.finish();
