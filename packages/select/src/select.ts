import { signalOf, TimeSlice, type BlockingQueue, type WaitOptions } from "@threadq/blocking-api";
import { canBlock, refuseToBlock } from "@threadq/shared-memory-core/internal";
import { Selection } from "./selection.js";
import { wait, waitAsync } from "./wait.js";

/** Next to no sleep for a lock. Unlike 0, it makes a callback that selects from its own queue throw rather than wait. */
const LOCK_MS = Number.MIN_VALUE;

/**
 * Removes one element from the first of these queues that has one, in the order of their keys, and waits if none has.
 * It passes over queues that are closed and empty. Linear time in the number of queues.
 *
 * A selector is no waiting consumer: a plain `offer` on a `SynchronousQueue`, or a `tryTransfer`, does not reach it.
 *
 * @param queues - Any mix of the blocking classes, under names of your choice.
 * @param options - With `fair`, it chooses evenly among the queues that have an element.
 * @throws `QueueClosedError` once all the queues are closed and empty, and `QueueFailedError` if one has failed and is
 * empty.
 * @throws `InterruptedError` if `interrupt()` is called on one of them during the wait.
 * @throws `QueueStalledError` if it has waited 10 s for one holder of a queue's lock, unless `timeout` is above 0.
 * @throws `IllegalStateError` if this thread cannot block.
 *
 * @example
 * ```ts
 * import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
 * import { select } from "@threadq/select";
 *
 * const control = new LinkedBlockingQueue<string>();
 * const jobs = new LinkedBlockingQueue([7]);
 * console.log(select({ control, jobs })); // { key: 'jobs', value: 7 }
 * ```
 */
export function select<Q extends Record<keyof Q, Pick<BlockingQueue<unknown>, "take">>>(
  queues: Q,
  options?: { timeout?: undefined; fair?: boolean | undefined },
): {
  [K in keyof Q]: {
    /** The key of the queue. */
    key: `${K & (string | number)}`;
    /** The element that was removed. */
    value: ReturnType<Q[K]["take"]>;
  };
}[keyof Q];
/**
 * The same, waiting at most `timeout` milliseconds. The result is `undefined` if nothing came. With 0 it tries once.
 * @param queues - Any mix of the blocking classes, under names of your choice.
 * @param options - `timeout` is the most milliseconds to wait. With `fair`, it chooses evenly among the queues that
 * have an element.
 * @example
 * ```ts
 * const control = new LinkedBlockingQueue<string>();
 * const jobs = new LinkedBlockingQueue([7]);
 * console.log(select({ control, jobs }, { timeout: 10, fair: true })); // { key: 'jobs', value: 7 }
 * console.log(select({ control, jobs }, { timeout: 10 })); // undefined
 * ```
 */
export function select<Q extends Record<keyof Q, Pick<BlockingQueue<unknown>, "take">>>(
  queues: Q,
  options: { timeout?: number | undefined; fair?: boolean | undefined },
):
  | {
      [K in keyof Q]: {
        /** The key of the queue. */
        key: `${K & (string | number)}`;
        /** The element that was removed. */
        value: ReturnType<Q[K]["take"]>;
      };
    }[keyof Q]
  | undefined;
export function select(
  queues: object,
  options?: { timeout?: number | undefined; fair?: boolean | undefined },
): unknown {
  const selection = new Selection(queues, options);
  if (!canBlock && selection.left() > 0) refuseToBlock("select");
  for (;;) {
    const selected = selection.pass(LOCK_MS);
    if (selected || selection.isOver()) return selected;
    if (canBlock) wait(selection);
  }
}

/**
 * {@link select} without blocking the thread. An abort has removed nothing. Unlike `Promise.race` over several takes,
 * it never removes an element that it does not return.
 * @param queues - Any mix of the blocking classes, under names of your choice.
 * @param options - With `fair`, it chooses evenly among the queues that have an element. `signal` and `ref` are as for
 * any wait.
 *
 * @example
 * ```ts
 * import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
 * import { selectAsync } from "@threadq/select";
 *
 * const control = new LinkedBlockingQueue<string>();
 * const jobs = new LinkedBlockingQueue<number>();
 * const next = selectAsync({ control, jobs });
 * control.put("stop");
 * console.log(await next); // { key: 'control', value: 'stop' }
 * ```
 */
export function selectAsync<Q extends Record<keyof Q, Pick<BlockingQueue<unknown>, "take">>>(
  queues: Q,
  options?: WaitOptions & { timeout?: undefined; fair?: boolean | undefined },
): Promise<
  {
    [K in keyof Q]: {
      /** The key of the queue. */
      key: `${K & (string | number)}`;
      /** The element that was removed. */
      value: ReturnType<Q[K]["take"]>;
    };
  }[keyof Q]
>;
/**
 * The same, waiting at most `timeout` milliseconds. The result is `undefined` if nothing came. With 0 it tries once.
 * @param queues - Any mix of the blocking classes, under names of your choice.
 * @param options - `timeout` is the most milliseconds to wait. `fair`, `signal` and `ref` are as without it.
 * @example
 * ```ts
 * const control = new LinkedBlockingQueue<string>();
 * const jobs = new LinkedBlockingQueue([7]);
 * console.log(await selectAsync({ control, jobs }, { timeout: 10, fair: true })); // { key: 'jobs', value: 7 }
 * console.log(await selectAsync({ control, jobs }, { timeout: 10 })); // undefined
 * ```
 */
export function selectAsync<Q extends Record<keyof Q, Pick<BlockingQueue<unknown>, "take">>>(
  queues: Q,
  options: WaitOptions & { timeout?: number | undefined; fair?: boolean | undefined },
): Promise<
  | {
      [K in keyof Q]: {
        /** The key of the queue. */
        key: `${K & (string | number)}`;
        /** The element that was removed. */
        value: ReturnType<Q[K]["take"]>;
      };
    }[keyof Q]
  | undefined
>;
export async function selectAsync(
  queues: object,
  options?: WaitOptions & { timeout?: number | undefined; fair?: boolean | undefined },
): Promise<unknown> {
  const slice = TimeSlice.get();
  try {
    for (const selection = new Selection(queues, options); ; await waitAsync(selection, options)) {
      signalOf(options);
      const selected = selection.pass(0);
      if (selected || selection.isOver()) return slice.resolve(selected);
    }
  } catch (error) {
    return slice.reject(error);
  }
}
