import { QueueFailedError, type QueueStats } from "@threadq/array-blocking-queue";
import type { Parsed } from "./worker.js";

const ERASE_LINE = process.stderr.isTTY ? "\r\x1b[K" : "";
/** A terminal's line is rewritten. A log gets a new one each time. */
const PROGRESS_MS = process.stderr.isTTY ? 100 : 2000;

/** Progress and the summary, on stderr. */
export class Report {
  readonly #start = performance.now();
  readonly #bytesRead: () => number;
  readonly #ticker: NodeJS.Timeout;
  #records = 0;

  constructor(size: number, bytesRead: () => number, queues: { stats(): QueueStats }[]) {
    this.#bytesRead = bytesRead;
    this.#ticker = setInterval(() => {
      const share = size > 0 ? `${Math.floor((100 * bytesRead()) / size)}%: ` : "";
      // The slowest stage is the one after the last full queue.
      const levels = queues
        .map((queue) => queue.stats())
        .map(({ name, size, capacity }) => `${name} ${size}/${capacity}`);
      process.stderr.write(`${ERASE_LINE}${share}${this.#totals()}; ${levels.join(", ")}${ERASE_LINE ? "" : "\n"}`);
    }, PROGRESS_MS).unref();
  }

  /** Counts the records on their way to the output. */
  readonly tally = this.#tally.bind(this);

  finish(): void {
    clearInterval(this.#ticker);
    console.error(
      `${ERASE_LINE}Wrote ${this.#totals()}; peak memory ${Math.round(process.resourceUsage().maxRSS / 1024)} MiB`,
    );
  }

  async *#tally(results: AsyncIterable<Parsed>): AsyncGenerator<string> {
    for await (const { records, text } of results) {
      this.#records += records;
      yield text;
    }
  }

  #totals(): string {
    const records = this.#records === 1 ? "1 record" : `${this.#records} records`;
    const seconds = (performance.now() - this.#start) / 1000;
    return `${records} from ${(this.#bytesRead() / 2 ** 20).toFixed(1)} MiB in ${seconds.toFixed(1)} s`;
  }
}

/** Prints the error at which the trouble began, and exits. */
export function quit(error: unknown, status: number): never {
  while (error instanceof QueueFailedError) error = error.cause;
  console.error(`${ERASE_LINE}etl: ${error instanceof Error ? error.message : error}`);
  if (error instanceof Error && "cause" in error) console.error(error.cause);
  process.exit(status);
}
