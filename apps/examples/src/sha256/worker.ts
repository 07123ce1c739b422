import { createHash } from "node:crypto";
import { closeSync, constants, openSync, readSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { ArrayBlockingQueue, type QueueHandle } from "@threadq/array-blocking-queue";

export type Result = { path: Uint8Array; digest: string; size: number } | { path: Uint8Array; error: unknown };

export interface Handles {
  paths: QueueHandle<Uint8Array>;
  results: QueueHandle<Result>;
}

const handles: Handles = workerData;
const paths = ArrayBlockingQueue.attach(handles.paths);
const results = ArrayBlockingQueue.attach(handles.results);
const chunk = Buffer.alloc(256 * 1024);

// A worker may block: it sleeps while `paths` is empty or `results` is full.
for (const path of paths.consume()) results.put(hashFile(path));

function hashFile(path: Uint8Array): Result {
  let file: number | undefined;
  try {
    // Without O_NONBLOCK, a file that a FIFO has replaced since the walk would hang this thread.
    file = openSync(Buffer.from(path), constants.O_RDONLY | constants.O_NONBLOCK);
    const hash = createHash("sha256");
    let size = 0;
    for (let count; (count = readSync(file, chunk)) > 0; size += count) hash.update(chunk.subarray(0, count));
    return { path, digest: hash.digest("hex"), size };
  } catch (error) {
    return { path, error };
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
