import type { Codec } from "@threadq/codec";
import type { Comparator, Equals, QueueOptions } from "@threadq/queue-api";

/** The functions that a thread brings to `attach`, because they cannot cross threads. */
export interface AttachOptions<E> {
  /** The codec that the queue was created with. It must have the same name. */
  codec?: Codec<E> | undefined;
  /** Equality for `contains` and the removals by value. The default is structural. */
  equals?: Equals<E> | undefined;
}

/** The options of every shared class. */
export interface SharedQueueOptions<E> extends QueueOptions<E> {
  /** A name for `stats()`, errors and `console.log`, in every thread. */
  name?: string | undefined;
  /**
   * The ceiling on the buffer, which starts small and grows: 256 MiB by default, 2 GiB at most. Up to 128 KiB, it
   * has its full size at once.
   */
  maxBytes?: number | undefined;
  /** Turns elements into bytes and back, in place of the default codec. */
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
