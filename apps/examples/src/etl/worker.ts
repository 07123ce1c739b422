import { workerData } from "node:worker_threads";
import { ArrayBlockingQueue, type QueueHandle } from "@threadq/array-blocking-queue";
import type { Chunk } from "./chunks.js";
import { linesOf, parseLine } from "./records.js";

/** What has become of the chunk that starts at `line`. */
export interface Parsed {
  line: number;
  records: number;
  text: string;
}

export interface Setup {
  chunks: QueueHandle<Chunk>;
  parsed: QueueHandle<Parsed>;
  /** The URL of the user's module, if there is one. */
  transform: string | undefined;
}

type Transform = (record: unknown) => unknown;

const setup: Setup = workerData;
const chunks = ArrayBlockingQueue.attach(setup.chunks);
const parsed = ArrayBlockingQueue.attach(setup.parsed);
const transform: Transform = setup.transform ? await load(setup.transform) : (record) => record;

// An error here ends the thread, and `closeAfter` takes it from there.
for await (const chunk of chunks.consumeAsync()) await parsed.putAsync(await parse(chunk));

async function load(url: string): Promise<Transform> {
  const { default: exported } = await import(url).catch((cause: unknown) => {
    throw new Error(`cannot load ${url}`, { cause });
  });
  if (typeof exported !== "function") throw new Error(`${url} must export a function as its default`);
  return exported;
}

async function parse(chunk: Chunk): Promise<Parsed> {
  const result = { line: chunk.line, records: 0, text: "" };
  for (const [text, line] of linesOf(chunk)) {
    const record = parseLine(text, line);
    try {
      const changed = transform(record);
      const json: string | undefined = JSON.stringify(changed instanceof Promise ? await changed : changed);
      if (json === undefined) continue;
      result.text += `${json}\n`;
      result.records++;
    } catch (cause) {
      throw new Error(`the transform failed on line ${line}`, { cause });
    }
  }
  return result;
}
