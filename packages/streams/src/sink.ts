import { QueueClosedError, type Channel } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import { checkChannel } from "./check-channel.js";

/** The options of {@link toWritable} and {@link toWritableStream}. */
export interface WritableOptions {
  /**
   * With `false`, the stream neither closes nor fails the queue, so that other producers can go on.
   * @example
   * ```ts
   * import { Readable } from "node:stream";
   * import { pipeline } from "node:stream/promises";
   *
   * const lines = new LinkedBlockingQueue<string>();
   * await pipeline(Readable.from(["a"]), toWritable(lines, { close: false }));
   * await pipeline(Readable.from(["b"]), toWritable(lines, { close: false }));
   * console.log(lines.size(), lines.isClosed()); // 2 false
   * ```
   */
  close?: boolean | undefined;
}

function closes(options: WritableOptions = {}): boolean {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`The options must be an object such as { close: false }, not ${describeValue(options)}.`);
  }
  const { close = true, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new TypeError(`A writable has no option "${unknown}", only "close".`);
  if (typeof close !== "boolean") throw new TypeError(`close must be true or false, not ${describeValue(close)}.`);
  return close;
}

/** The queue's side of a writable. */
export class Sink<E> {
  private readonly channel: Channel<E>;
  private readonly stopper = new AbortController();
  /** Whether it is still for this stream to end the queue. */
  private ends: boolean;

  constructor(channel: Channel<E>, options: WritableOptions | undefined) {
    this.channel = checkChannel(channel);
    this.ends = closes(options);
  }

  async write(element: E): Promise<void> {
    try {
      await this.channel.putAsync(element, { signal: this.stopper.signal });
    } catch (error) {
      // Somebody else ended the queue on purpose. Failing it now would turn that into an error for all its consumers.
      if (error instanceof QueueClosedError) this.ends = false;
      throw error;
    }
  }

  async close(): Promise<void> {
    if (this.ends) await this.channel.closeAsync();
    this.ends = false;
  }

  /** Withdraws a write that is waiting for room. */
  withdraw(reason: unknown): void {
    this.stopper.abort(reason);
  }

  /** It never rejects, because `reason` is the error that the stream has to report. */
  async fail(reason: unknown): Promise<void> {
    this.withdraw(reason);
    if (!this.ends) return;
    this.ends = false;
    await this.channel
      .failAsync(reason ?? new Error("The stream that fed the queue was stopped before its end."))
      .catch(() => {});
  }
}
