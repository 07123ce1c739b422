/* The operations that look at a locking queue's elements where they lie. Each holds both locks: see `Engine.exclusively`. */
import { borrowBuffer, RecordBuffer, returnBuffer, type Coder } from "@threadq/codec/internal";
import { AbstractQueueIterator, type Equals, type QueueIterator } from "@threadq/queue-api";
import { End } from "../attach/end.js";
import { runGuarded } from "../threads/cut-short.js";
import type { Engine } from "./engine/engine.js";

/** Copies of consecutive elements, and their keys. */
interface Snapshot {
  readonly records: RecordBuffer;
  readonly keys: number[];
}

export class Contents<E> {
  constructor(
    private readonly engine: Engine,
    readonly coder: Coder<E>,
  ) {}

  size(lockMs?: number): number {
    return this.engine.exclusively(() => this.engine.store.count(), lockMs);
  }

  peek(end: End, lockMs?: number): E | undefined {
    const { engine } = this;
    const records = borrowBuffer();
    engine.exclusively(() => {
      if (engine.store.count() > 0) engine.store.heap.copy(engine.store.head(end), records);
    }, lockMs);
    const element = records.count > 0 ? this.coder.unpack(records) : undefined;
    returnBuffer(records);
    return element;
  }

  /** Copies up to `max` elements at one instant, starting at `key` if given. */
  snapshot(end: End, max: number, key?: number): Snapshot {
    const { store } = this.engine;
    const records = new RecordBuffer();
    const keys: number[] = [];
    this.engine.exclusively(() => {
      let cell = key === undefined ? store.first(end) : store.seek(key, end);
      for (; cell !== 0 && keys.length < max; cell = store.next(cell, end)) {
        store.copy(cell, records);
        keys.push(store.keyOf(cell));
      }
    });
    return { records, keys };
  }

  toArray(end: End): E[] {
    const { records, keys } = this.snapshot(end, Infinity);
    return keys.map(() => this.coder.unpack(records));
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
    return this.discard(undefined, end, 1, this.matcher(value, equals)) > 0;
  }

  /** The predicate runs on a snapshot, with no lock held. If it throws, nothing is removed. */
  removeIf(predicate: (element: E) => unknown): boolean {
    const { records, keys } = this.snapshot(End.First, Infinity);
    const doomed = keys.filter(() => predicate(this.coder.unpack(records)));
    return doomed.length > 0 && this.removeKeys(doomed, End.First) > 0;
  }

  /** Removes those that are still there of the elements with these keys, which are in order from `end`. */
  removeKeys(keys: readonly number[], end: End): number {
    const { store } = this.engine;
    const sign = end === End.First ? 1 : -1;
    let index = 0;
    const judge = (cell: number): boolean | undefined => {
      const key = store.keyOf(cell);
      while (index < keys.length && sign * keys[index] < sign * key) index++;
      return index < keys.length ? keys[index] === key : undefined;
    };
    return this.discard(keys[0], end, keys.length, judge);
  }

  clear(lockMs?: number): void {
    this.discard(undefined, End.First, Infinity, () => true, lockMs);
  }

  iterator(end: End): QueueIterator<E> {
    return new ChunkIterator(this, end);
  }

  /** Runs `Store.discardFrom`, from `key` if given. */
  private discard(
    key: number | undefined,
    end: End,
    max: number,
    judge: (cell: number) => boolean | undefined,
    lockMs?: number,
  ): number {
    const { store, policy } = this.engine;
    return this.engine.exclusively(() => {
      const count = store.discardFrom(key === undefined ? store.first(end) : store.seek(key, end), end, max, judge);
      if (count > 0) policy.serveAll();
      return count;
    }, lockMs);
  }

  private matcher(value: E, equals: Equals<E>): (cell: number) => boolean {
    const records = new RecordBuffer();
    const compare = (): boolean => Boolean(equals(value, this.coder.unpack(records)));
    return (cell) => {
      records.reset();
      this.engine.store.heap.copy(cell, records);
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
    if (chunk.records.count === 0) return undefined;
    const key = chunk.keys[this.#index++];
    const element = this.#contents.coder.unpack(chunk.records);
    this.#key = key;
    return element;
  }

  protected removeCurrent(): boolean {
    return this.#contents.removeKeys([this.#key], this.#end) > 0;
  }
}
