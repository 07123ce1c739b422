/* The operations that look at a locking queue's elements where they lie. Each holds both locks. */
import { borrowTray, returnTray, Tray, type Coder } from "@threadq/codec/internal";
import { AbstractQueueIterator, type Equals, type QueueIterator } from "@threadq/queue-api";
import type { Engine } from "../engine/engine.js";
import { End } from "../store/store.js";
import { runGuarded } from "../threads/cut-short.js";

/** Copies of consecutive elements, and their keys. */
interface Snapshot {
  readonly tray: Tray;
  readonly keys: number[];
}

export class Contents<E> {
  constructor(
    private readonly engine: Engine,
    readonly coder: Coder<E>,
  ) {}

  size(): number {
    return this.engine.exclusively(() => this.engine.store.size());
  }

  peek(end: End): E | undefined {
    const { engine } = this;
    const tray = borrowTray();
    engine.exclusively(() => {
      const cell = engine.store.head(end);
      if (cell !== 0) engine.store.heap.read(cell, tray);
    });
    const element = tray.count > 0 ? this.coder.unpack(tray) : undefined;
    returnTray(tray);
    return element;
  }

  /** Copies up to `max` elements at one instant, starting at `key` if given. */
  snapshot(end: End, max: number, key?: number): Snapshot {
    const { store } = this.engine;
    const tray = new Tray();
    const keys: number[] = [];
    this.engine.exclusively(() => {
      let cell = key === undefined ? store.first(end) : store.seek(key, end);
      for (; cell !== 0 && keys.length < max; cell = store.next(cell, end)) {
        store.copy(cell, tray);
        keys.push(store.keyOf(cell));
      }
    });
    return { tray, keys };
  }

  toArray(end: End): E[] {
    const { tray, keys } = this.snapshot(end, Infinity);
    return keys.map(() => this.coder.unpack(tray));
  }

  /** The search runs under the locks, the caller's `equals` included. That is what makes it linearizable. */
  contains(value: E | null | undefined, equals: Equals<E>): boolean {
    if (value === undefined || value === null) return false;
    const { store } = this.engine;
    const matches = this.matcher(value, equals);
    return this.engine.exclusively(() => {
      let cell = store.first(End.First);
      while (cell !== 0 && !matches(cell)) cell = store.next(cell, End.First);
      return cell !== 0;
    });
  }

  /** Removes the equal element nearest to `end`. */
  removeValue(value: E | null | undefined, equals: Equals<E>, end: End): boolean {
    if (value === undefined || value === null) return false;
    const { engine } = this;
    const matches = this.matcher(value, equals);
    return engine.exclusively(() => engine.discardFrom(engine.store.first(end), end, 1, matches)) > 0;
  }

  /** The predicate runs on a snapshot, with no lock held. If it throws, nothing is removed. */
  removeIf(predicate: (element: E) => unknown): boolean {
    const { tray, keys } = this.snapshot(End.First, Infinity);
    const doomed = keys.filter(() => predicate(this.coder.unpack(tray)));
    return doomed.length > 0 && this.removeKeys(doomed, End.First) > 0;
  }

  /** Removes those that are still there of the elements with these keys, which are in order from `end`. */
  removeKeys(keys: readonly number[], end: End): number {
    const { engine } = this;
    const { store } = engine;
    const sign = end === End.First ? 1 : -1;
    let index = 0;
    const judge = (cell: number): boolean | undefined => {
      const key = store.keyOf(cell);
      while (index < keys.length && sign * keys[index] < sign * key) index++;
      return index < keys.length ? keys[index] === key : undefined;
    };
    return engine.exclusively(() => engine.discardFrom(store.seek(keys[0], end), end, keys.length, judge));
  }

  clear(): void {
    const { engine } = this;
    engine.exclusively(() => engine.discardFrom(engine.store.first(End.First), End.First, Infinity, () => true));
  }

  iterator(end: End): QueueIterator<E> {
    return new ChunkIterator(this, end);
  }

  private matcher(value: E, equals: Equals<E>): (cell: number) => boolean {
    const tray = new Tray();
    const compare = (): boolean => Boolean(equals(value, this.coder.unpack(tray)));
    return (cell) => {
      tray.reset();
      this.engine.store.heap.read(cell, tray);
      return runGuarded(compare);
    };
  }
}

/**
 * Reads snapshots of 1, 2, 4… elements, each starting after the last key that it saw. It holds no shared memory,
 * stopping early costs little, and even if every seek walks from the end the whole traversal takes linear time.
 */
class ChunkIterator<E> extends AbstractQueueIterator<E> {
  readonly #contents: Contents<E>;
  readonly #end: End;
  #chunk: Snapshot | undefined;
  #chunkSize = 1;
  #index = 0;
  #key = 0;

  constructor(contents: Contents<E>, end: End) {
    super();
    this.#contents = contents;
    this.#end = end;
  }

  protected advance(): E | undefined {
    let chunk = this.#chunk;
    if (chunk === undefined || this.#index === this.#chunkSize) {
      const from = chunk && chunk.keys[this.#index - 1] + (this.#end === End.First ? 1 : -1);
      const size = chunk ? this.#chunkSize * 2 : 1;
      chunk = this.#chunk = this.#contents.snapshot(this.#end, size, from);
      this.#chunkSize = size;
      this.#index = 0;
    }
    if (chunk.tray.count === 0) return undefined;
    const key = chunk.keys[this.#index++];
    const element = this.#contents.coder.unpack(chunk.tray);
    this.#key = key;
    return element;
  }

  protected removeCurrent(): boolean {
    return this.#contents.removeKeys([this.#key], this.#end) > 0;
  }
}
