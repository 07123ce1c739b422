import { once } from "node:events";
import { getSystemErrorMap } from "node:util";

const ESCAPES: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r" };
const ERASE_LINE = "\r\x1b[K";

/** Digests go to stdout. Errors, progress and the summary go to stderr. */
export class Report {
  readonly #start = performance.now();
  readonly #ticker = process.stderr.isTTY ? setInterval(() => this.#showProgress(), 100) : undefined;
  #progressShown = false;
  #files = 0;
  #bytes = 0;
  #failures = 0;
  #skipped = 0;

  constructor() {
    process.stdout.on("error", (error: NodeJS.ErrnoException) => {
      this.#hideProgress();
      // A reader such as `head` has seen enough.
      if (error.code === "EPIPE") process.exit();
      quit(`cannot write the digests: ${describeError(error)}`);
    });
  }

  /** Prints a line as sha256sum does: it starts with a backslash if the name had to be escaped. */
  async hashed(path: Uint8Array, digest: string, size: number): Promise<void> {
    this.#files++;
    this.#bytes += size;
    // Latin-1 has one character for each byte, so the name comes out as it went in.
    const name = Buffer.from(path).toString("latin1");
    const escaped = name.replace(/[\\\n\r]/g, (character) => ESCAPES[character]);
    if (process.stdout.isTTY) this.#hideProgress();
    const line = `${escaped === name ? "" : "\\"}${digest}  ${escaped}\n`;
    if (!process.stdout.write(line, "latin1")) await once(process.stdout, "drain");
  }

  failed(path: Uint8Array, error: unknown): void {
    this.#failures++;
    process.exitCode = 1;
    this.#hideProgress();
    console.error(`sha256: cannot read ${JSON.stringify(Buffer.from(path).toString())}: ${describeError(error)}`);
  }

  skipped(): void {
    this.#skipped++;
  }

  finish(): void {
    clearInterval(this.#ticker);
    this.#hideProgress();
    console.error(
      `${this.#totals()}; ${this.#failures} unreadable, ${this.#skipped} skipped (links and special files)`,
    );
  }

  #totals(): string {
    const files = this.#files === 1 ? "1 file" : `${this.#files} files`;
    const seconds = (performance.now() - this.#start) / 1000;
    return `Hashed ${files}, ${(this.#bytes / 2 ** 20).toFixed(1)} MiB, in ${seconds.toFixed(1)} s`;
  }

  #showProgress(): void {
    process.stderr.write(ERASE_LINE + this.#totals());
    this.#progressShown = true;
  }

  #hideProgress(): void {
    if (this.#progressShown) process.stderr.write(ERASE_LINE);
    this.#progressShown = false;
  }
}

/** The system's words for an error, such as "permission denied". */
export function describeError(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

export function quit(problem: string): never {
  console.error(`sha256: ${problem}`);
  process.exit(2);
}
