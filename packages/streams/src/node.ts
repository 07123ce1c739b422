import type * as NodeStreams from "node:stream";
import { builtIn, type Channel } from "@threadq/blocking-api";
import { Sink, type WritableOptions } from "./sink.js";
import { Source } from "./source.js";

function nodeStreams(alternative: string): typeof NodeStreams {
  const streams = builtIn("node:stream");
  if (!streams) throw new TypeError(`This runtime does not have Node's streams. Use ${alternative}() instead.`);
  return streams;
}

/**
 * A Node `Readable` in object mode that removes elements only as they are asked for. It ends when the queue is closed and
 * empty, and errors with {@link QueueFailedError} when the queue has failed and is empty.
 *
 * Destroying it ends its wait and leaves the queue open. If an element had been removed and not read by then, a
 * {@link DeliveryError} that holds it goes to the stream's `error` listeners, and is emitted as a process warning.
 * @param channel - The queue to read: any blocking class, or a queue on Redis.
 * @throws `TypeError` if `channel` is not a {@link Channel}, or the runtime does not have Node's streams.
 * @example
 * ```ts
 * import { text } from "node:stream/consumers";
 *
 * const words = new LinkedBlockingQueue(["thread", "q"]);
 * words.close();
 * console.log(await text(toReadable(words))); // threadq
 * ```
 */
export function toReadable<E>(channel: Channel<E>): NodeStreams.Readable {
  const source = new Source(channel);
  let last: E | undefined;
  return new (nodeStreams("toReadableStream").Readable)({
    objectMode: true,
    highWaterMark: 0,
    read() {
      source.fill().then(
        () => source.stopped || this.push((last = source.claim()) ?? null),
        (error: Error) => this.destroy(error),
      );
    },
    destroy(error, done) {
      const unread = this.readableLength > 0 && last !== undefined ? [last] : [];
      void source.stop(error ?? undefined, unread).then((undelivered) => {
        if (!undelivered) return done(error);
        // `pipeline` drops every error after its first, and one that nobody listens for would end the process.
        process.emitWarning(undelivered);
        done(this.listenerCount("error") > 0 ? undelivered : error);
      });
    },
  });
}

/**
 * A Node `Writable` in object mode that inserts each chunk, waiting for room. Ending it closes the queue, and its error or
 * early destruction fails the queue, unless `close` is `false`. If the queue closes or fails first, the next write errors
 * the stream.
 * @param channel - The queue to write to: any blocking class, or a queue on Redis.
 * @param options - Whether the end of the stream is to `close` the queue.
 * @throws `TypeError` if `channel` is not a {@link Channel}, an option is wrong, or the runtime does not have Node's streams.
 * @example
 * ```ts
 * import { Readable } from "node:stream";
 * import { pipeline } from "node:stream/promises";
 *
 * const lines = new LinkedBlockingQueue<string>();
 * await pipeline(Readable.from(["a", "b"]), toWritable(lines));
 * console.log(lines.toArray(), lines.isClosed()); // [ 'a', 'b' ] true
 * ```
 */
export function toWritable<E>(channel: Channel<E>, options?: WritableOptions): NodeStreams.Writable {
  const sink = new Sink(channel, options);
  return new (nodeStreams("toWritableStream").Writable)({
    objectMode: true,
    highWaterMark: 1,
    write: (element: E, _, done) => void sink.write(element).then(() => done(), done),
    final: (done) => void sink.close().then(() => done(), done),
    destroy: (error, done) => void sink.fail(error ?? undefined).then(() => done(error)),
  });
}
