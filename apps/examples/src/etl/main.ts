// Streams an NDJSON file through parsing workers to another file, in order and in flat memory.
import { availableParallelism } from "node:os";
import { pipeline } from "node:stream/promises";
import { Worker } from "node:worker_threads";
import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import { toReadable, toWritable } from "@threadq/streams";
import { chunksOf, type Chunk } from "./chunks.js";
import { openFiles } from "./files.js";
import { quit, Report } from "./report.js";
import { Window } from "./window.js";
import type { Parsed, Setup } from "./worker.js";

const { input, output, transform, size } = await openFiles(process.argv.slice(2)).catch((error) => quit(error, 2));
const parsers = Math.min(availableParallelism(), 8);

const chunks = new ArrayBlockingQueue<Chunk>({ name: "chunks", capacity: 2 * parsers });
const parsed = new ArrayBlockingQueue<Parsed>({ name: "parsed", capacity: 2 * parsers });
const window = new Window(8 * parsers);
const report = new Report(size, () => input.bytesRead, [chunks, parsed]);

const workerData: Setup = { chunks: chunks.share(), parsed: parsed.share(), transform };
const workers = Array.from(
  { length: parsers },
  () => new Worker(new URL("./worker.js", import.meta.url), { workerData }),
);

// No parser should end before the input does, so the first to end stops the reading. The last to end stops the writing.
// One that ends badly fails both queues with its error.
for (const worker of workers) chunks.closeAfter([worker]);
parsed.closeAfter(workers);

await Promise.all([
  pipeline(input, chunksOf, window.admit, toWritable(chunks)),
  pipeline(toReadable(parsed), window.reorder, report.tally, output),
]).catch((error) => quit(error, 1));
report.finish();
