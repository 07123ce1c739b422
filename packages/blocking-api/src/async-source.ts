import { addAbortListener, removeAbortListener, signalOf } from "./abort.js";
import type { WaitOptions } from "./async-queue.js";

/**
 * Whether `items` can be read only with `for await`.
 * @internal
 */
export function isAsyncOnly<E>(items: Iterable<E> | AsyncIterable<E>): items is AsyncIterable<E> {
  const methods = Object(items) as Partial<Iterable<E> & AsyncIterable<E>>;
  return typeof methods[Symbol.iterator] !== "function" && typeof methods[Symbol.asyncIterator] === "function";
}

/**
 * `putAllAsync` of an async iterable. An abort also ends a wait for the source, which may never yield again.
 * @internal
 */
export async function putAllFrom<E>(
  source: AsyncIterable<E>,
  put: (element: E) => Promise<void>,
  options: WaitOptions | undefined,
): Promise<void> {
  const signal = signalOf(options);
  const iterator = source[Symbol.asyncIterator]();
  const listener = { aborted(): void {} };
  const next = (): Promise<IteratorResult<E>> =>
    new Promise((resolve, reject) => {
      listener.aborted = () => reject(signal!.reason);
      if (signal?.aborted) return reject(signal.reason);
      Promise.resolve(iterator.next()).then(resolve, reject);
    });
  if (signal) addAbortListener(signal, listener);
  try {
    for (let step; !(step = await next()).done;) await put(step.value);
  } catch (error) {
    // A generator that is still waiting returns only afterwards. Its own failure to clean up is not the one to report.
    const cleanUp = (async () => iterator.return?.())().catch(() => {});
    if (!signal?.aborted) await cleanUp;
    throw error;
  } finally {
    if (signal) removeAbortListener(signal, listener);
  }
}
