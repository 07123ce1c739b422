import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
import type { Chunk } from "./chunks.js";
import type { Parsed } from "./worker.js";

/** Puts results back in the order of the input. It bounds how far the others can run ahead of one slow chunk. */
export class Window {
  /** The first line of each chunk that has been read and not yet written. */
  readonly #open: ArrayBlockingQueue<number>;

  constructor(size: number) {
    this.#open = new ArrayBlockingQueue(size);
  }

  readonly admit = this.#admit.bind(this);
  readonly reorder = this.#reorder.bind(this);

  async *#admit(chunks: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
    for await (const chunk of chunks) {
      await this.#open.putAsync(chunk.line);
      yield chunk;
    }
  }

  async *#reorder(results: AsyncIterable<Parsed>): AsyncGenerator<Parsed> {
    const early = new Map<number | undefined, Parsed>();
    for await (const result of results) {
      early.set(result.line, result);
      for (let next; (next = early.get(this.#open.peek()));) {
        early.delete(this.#open.poll());
        yield next;
      }
    }
    if (!this.#open.isEmpty())
      throw new Error(`a parser ended before it had finished the chunk at line ${this.#open.peek()}`);
  }
}
