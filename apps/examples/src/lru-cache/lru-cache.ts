import {
  ConcurrentLinkedDeque,
  type ConcurrentLinkedDequeToken,
  type QueueHandle,
} from "@threadq/concurrent-linked-deque";

/** One insertion of a key into one thread's cache. */
interface Use {
  cache: number;
  key: number;
  serial: number;
}

/** What the caches of all threads have in common. It can be posted. */
export interface Commons {
  /** Every cached entry, the least recently used first. */
  order: QueueHandle<Use>;
  /** For each cache, its entries that have been evicted and that it has yet to let go of. */
  evictions: QueueHandle<Use>[];
  /** One word that counts the entries, since `size()` would walk them. */
  count: Int32Array;
  capacity: number;
}

export function createCommons(caches: number, capacity: number): Commons {
  const share = (): QueueHandle<Use> => new ConcurrentLinkedDeque<Use>().share();
  const count = new Int32Array(new SharedArrayBuffer(4));
  return { order: share(), evictions: Array.from({ length: caches }, share), count, capacity };
}

/**
 * One thread's cache. Its values stay in that thread, but all caches share one capacity and one order of use, so a busy
 * thread gets the room that an idle one does not need.
 *
 * Each entry keeps the token of its place in the order. A hit thus moves it to the back in constant time, where
 * `remove(use)` would search the deque.
 */
export class LruCache<V> {
  readonly #entries = new Map<number, { value: V; serial: number; token: ConcurrentLinkedDequeToken }>();
  readonly #id: number;
  readonly #commons: Commons;
  readonly #order: ConcurrentLinkedDeque<Use>;
  readonly #evictions: ConcurrentLinkedDeque<Use>[];
  #serial = 0;

  constructor(id: number, commons: Commons) {
    this.#id = id;
    this.#commons = commons;
    this.#order = ConcurrentLinkedDeque.attach(commons.order);
    this.#evictions = commons.evictions.map((handle) => ConcurrentLinkedDeque.attach(handle));
  }

  /** The cached value of `key`, or else what `load` makes of it. */
  get(key: number, load: (key: number) => V): V {
    this.#dropEvicted();
    const entry = this.#entries.get(key);
    // If another thread is evicting the entry just now, exactly one of the two gets it.
    const isHit = entry !== undefined && this.#order.removeToken(entry.token);
    const value = isHit ? entry.value : load(key);
    const serial = ++this.#serial;
    const token = this.#order.offerLastAndReturnToken({ cache: this.#id, key, serial });
    this.#entries.set(key, { value, serial, token });
    if (!isHit && Atomics.add(this.#commons.count, 0, 1) >= this.#commons.capacity) this.#evictOldest();
    return value;
  }

  #evictOldest(): void {
    const oldest = this.#order.pollFirst();
    if (oldest === undefined) return;
    Atomics.sub(this.#commons.count, 0, 1);
    this.#evictions[oldest.cache].offer(oldest);
  }

  #dropEvicted(): void {
    for (const { key, serial } of this.#evictions[this.#id].pollMany(Infinity)) {
      // The key may have been loaded again since.
      if (this.#entries.get(key)?.serial === serial) this.#entries.delete(key);
    }
  }
}
