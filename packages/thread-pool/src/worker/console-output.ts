/*
 * In Node, a worker's output goes to its parent one write at a time, and the rest waits for the worker's event loop. A
 * task answers only when all of it has gone, since the process may exit as soon as it has the answer.
 */
import { isNode } from "@threadq/blocking-api";
import type { Setup } from "../shared/protocol.js";

export class ConsoleOutput {
  private readonly streams: NodeJS.WriteStream[];

  /** A stream that nobody reads would never drain. */
  constructor(isRead: Setup["isRead"]) {
    this.streams = isNode ? [process.stdout, process.stderr].filter((_, i) => isRead[i]) : [];
  }

  isPending(): boolean {
    for (const stream of this.streams) if (stream.writableLength > 0) return true;
    return false;
  }

  async flush(): Promise<void> {
    for (const stream of this.streams) {
      if (stream.writableLength > 0 && stream.writable) await new Promise((resolve) => stream.write("", resolve));
    }
  }
}
