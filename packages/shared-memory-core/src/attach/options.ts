import type { Codec } from "@threadq/codec";
import type { Comparator, Equals, QueueOptions } from "@threadq/queue-api";

/** The functions that a thread brings to `attach`, because they cannot cross threads. */
export interface AttachOptions<E> {
  /**
   * The codec that the queue was created with. It must have the same name.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue({ items: ["a"], codec: json<string>() });
   * const same = LinkedBlockingQueue.attach(queue.share(), { codec: json<string>() });
   * console.log(same.poll()); // a
   * ```
   */
  codec?: Codec<E> | undefined;
  /**
   * Equality for `contains` and the removals by value. The default is structural.
   * @example
   * ```ts
   * const equals = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
   * const queue = new LinkedBlockingQueue(["Ada"]);
   * const same = LinkedBlockingQueue.attach(queue.share(), { equals });
   * console.log(same.contains("ADA"), queue.contains("ADA")); // true false
   * ```
   */
  equals?: Equals<E> | undefined;
}

/** The options of every shared class. */
export interface SharedQueueOptions<E> extends QueueOptions<E> {
  /**
   * A name for `stats()`, errors and `console.log`, in every thread.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue({ name: "thumbnails" });
   * console.log(queue.stats().name); // thumbnails
   * ```
   */
  name?: string | undefined;
  /**
   * The ceiling on the buffer, which starts small and grows: 256 MiB by default, 2 GiB at most. Up to 128 KiB, it
   * has its full size at once.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue({ maxBytes: 16 * 2 ** 20 });
   * console.log(queue.stats().maxBytes); // 16777216
   * ```
   */
  maxBytes?: number | undefined;
  /**
   * Turns elements into bytes and back, in place of the default codec.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue({ codec: schema({ id: t.int32 }) });
   * queue.add({ id: 7 });
   * console.log(queue.poll()); // { id: 7 }
   * ```
   */
  codec?: Codec<E> | undefined;
}

/** The options of all shared classes together. */
export interface AnyOptions<E> extends SharedQueueOptions<E> {
  capacity?: number | undefined;
  fair?: boolean | undefined;
  compare?: Comparator<E> | undefined;
  priority?: ((element: E) => number) | undefined;
  delay?: ((element: E) => number) | undefined;
  deadline?: ((element: E) => number) | undefined;
}
