import type { Channel } from "@threadq/blocking-api";
import { Sink, type WritableOptions } from "./sink.js";
import { Source } from "./source.js";

/**
 * A Web `ReadableStream` that removes one element for each read. It ends when the queue is closed and empty, and errors
 * with {@link QueueFailedError} when the queue has failed and is empty.
 *
 * Cancelling it ends its wait and leaves the queue open. If an element had been removed for it by then, `cancel()` rejects
 * with a {@link DeliveryError} that holds the element.
 * @param channel - The queue to read: any blocking class, or a queue on Redis.
 * @throws `TypeError` if `channel` is not a {@link Channel}.
 * @example
 * ```ts
 * const words = new LinkedBlockingQueue(["thread", "q"]);
 * words.close();
 * const response = new Response(toReadableStream(words).pipeThrough(new TextEncoderStream()));
 * console.log(await response.text()); // threadq
 * ```
 */
export function toReadableStream<E>(channel: Channel<E>): ReadableStream<E> {
  const source = new Source(channel);
  const stream: ReadableStream<E> = new ReadableStream<E>(
    {
      async pull(controller) {
        await source.fill();
        // If the reader has left, the element stays with the source, since `cancel` cannot see the stream's own buffer.
        if (source.stopped || !stream.locked) return;
        const element = source.claim();
        if (element === undefined) controller.close();
        else controller.enqueue(element);
      },
      async cancel(reason) {
        const undelivered = await source.stop(reason);
        if (undelivered) throw undelivered;
      },
    },
    { highWaterMark: 0 },
  );
  return stream;
}

/**
 * A Web `WritableStream` that inserts each chunk, waiting for room. Closing it closes the queue, and its abort or error
 * fails the queue, unless `close` is `false`. If the queue closes or fails first, the next write errors the stream.
 * @param channel - The queue to write to: any blocking class, or a queue on Redis.
 * @param options - Whether the end of the stream is to `close` the queue.
 * @throws `TypeError` if `channel` is not a {@link Channel}, or an option is wrong.
 * @example
 * ```ts
 * const chunks = new LinkedBlockingQueue<string>();
 * await new Response("hello").body!.pipeThrough(new TextDecoderStream()).pipeTo(toWritableStream(chunks));
 * console.log(chunks.toArray(), chunks.isClosed()); // [ 'hello' ] true
 * ```
 */
export function toWritableStream<E>(channel: Channel<E>, options?: WritableOptions): WritableStream<E> {
  const sink = new Sink(channel, options);
  return new WritableStream<E>({
    start(controller) {
      // `abort` below is called only after the write in progress, which on a full queue may never end by itself.
      const { signal } = controller as { signal?: AbortSignal };
      signal?.addEventListener("abort", () => sink.withdraw(signal.reason));
    },
    async write(element) {
      try {
        await sink.write(element);
      } catch (error) {
        await sink.fail(error);
        throw error;
      }
    },
    close: () => sink.close(),
    abort: (reason) => sink.fail(reason),
  });
}
