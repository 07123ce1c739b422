import {
  asyncConsumer,
  checkTimeout,
  clock,
  isAsyncOnly,
  putAllFrom,
  signalOf,
  TimeSlice,
  type WaitOptions,
} from "@threadq/blocking-api";
import {
  BatchEncoder,
  borrowBuffer,
  isIndexed,
  keepLent,
  returnBuffer,
  Target,
  type Coder,
  type RecordBuffer,
} from "@threadq/codec/internal";
import { checkMax, requireArray, requireIterable } from "@threadq/queue-api";
import type { End } from "../../attach/end.js";
import { BUSY, type Engine } from "../engine/engine.js";
import { Outcome } from "../store/outcome.js";
import { Side } from "../sync/wait-queues.js";
import { stopCutShortCall } from "./blocking-calls.js";
import { Call, retryBackoff } from "./call.js";
import { Dispatcher } from "./dispatcher.js";
import { PendingCall } from "./pending-call.js";
import {
  decodeInPlace,
  offerManyResult,
  offerResult,
  putResult,
  taken,
  unpackMany,
  unpackOne,
  type Result,
} from "./results.js";

/** Makes a removal's value from the records that it removed, if any. */
type Unpack<E, T> = (coder: Coder<E>, records: RecordBuffer, engine: Engine) => T;

const NO_SIGNALS: readonly AbortSignal[] = [];

/**
 * The promise-returning insertions and removals. They check their own arguments, since they must reject rather
 * than throw. Each returns the very promise that its call settles, so that all settle in call order.
 */
export class AsyncCalls<E> {
  private readonly dispatcher: Dispatcher;
  private readonly slice = TimeSlice.get();

  constructor(
    private readonly engine: Engine,
    private readonly coder: Coder<E>,
  ) {
    this.dispatcher = Dispatcher.of(engine.registry);
  }

  put(element: E, end: End, options: WaitOptions | undefined): Promise<void> {
    return this.insert(element, end, Infinity, options, undefined, putResult);
  }

  offer(element: E, end: End, ms: number | undefined, options: WaitOptions | undefined): Promise<boolean> {
    return this.insert(element, end, ms, options, true, offerResult);
  }

  take(end: End, options: WaitOptions | undefined): Promise<E> {
    return this.remove(1, end, Infinity, options, unpackTaken);
  }

  poll(end: End, ms: number | undefined, options: WaitOptions | undefined): Promise<E | undefined> {
    return this.remove(1, end, ms, options, unpackOne);
  }

  takeInto(array: ArrayBufferView, end: End, options: WaitOptions | undefined): Promise<number> {
    return this.removeInto(array, end, Infinity, options, (length) => taken(this.engine, length));
  }

  pollInto(
    array: ArrayBufferView,
    end: End,
    ms: number | undefined,
    options: WaitOptions | undefined,
  ): Promise<number | undefined> {
    return this.removeInto(array, end, ms, options, (length) => length);
  }

  takeMany(max: number, end: End, options: WaitOptions | undefined): Promise<E[]> {
    return this.remove(max, end, Infinity, options, max > 0 ? unpackAllTaken : unpackMany);
  }

  pollMany(max: number, end: End, ms: number | undefined, options: WaitOptions | undefined): Promise<E[]> {
    return this.remove(max, end, ms, options, unpackMany);
  }

  consume(end: End, options: WaitOptions | undefined): AsyncIterableIterator<E> {
    return asyncConsumer((stop) => this.remove(1, end, Infinity, options, unpackStep, stop));
  }

  putAll(
    items: Iterable<E> | AsyncIterable<E>,
    end: End,
    options: WaitOptions | undefined,
    refuseSelf: () => void,
  ): Promise<void> {
    if (isAsyncOnly(items)) return putAllFrom(items, (element) => this.put(element, end, options), options);
    try {
      requireIterable(items, "items");
      refuseSelf();
      return this.batch(items, end, Infinity, options, putResult);
    } catch (error) {
      return this.slice.reject(error);
    }
  }

  offerMany(items: readonly E[], end: End, ms: number | undefined, options: WaitOptions | undefined): Promise<number> {
    try {
      requireArray(items, "elements");
      return this.batch(items, end, checkTimeout(ms), options, offerManyResult);
    } catch (error) {
      return this.slice.reject(error);
    }
  }

  /** Runs `action` until it gets the locks without sleeping for them. */
  async whenUnlocked<T>(action: (lockMs: number) => T, options: WaitOptions | undefined): Promise<T> {
    for (const retries = retryBackoff(); ;) {
      try {
        signalOf(options);
        return this.slice.resolve(action(0));
      } catch (error) {
        if (error !== BUSY) return this.slice.reject(error);
      }
      await new Promise<void>((resolve) => clock.after(retries.fail(), resolve, options?.ref !== false));
    }
  }

  /** This thread's pending calls that wait behind another, and so have no waiter. */
  unregistered(side: Side): number {
    return this.dispatcher.unregistered(this.engine.store.memory.identity, side);
  }

  private batch<T>(
    items: Iterable<E>,
    end: End,
    ms: number,
    options: WaitOptions | undefined,
    result: Result<T>,
  ): Promise<T> {
    const signal = signalOf(options);
    // The caller may reuse its array while the call is pending.
    const batch = new BatchEncoder(isIndexed(items) ? Array.from(items) : items, this.coder);
    return this.submit(
      new Call(this.engine, Side.Put, end, ms, 1, batch as BatchEncoder<unknown>),
      borrowBuffer(),
      result,
      options,
      signal,
    );
  }

  private insert<T>(
    element: E,
    end: End,
    timeout: number | undefined,
    options: WaitOptions | undefined,
    success: T,
    result: Result<T>,
  ): Promise<T> {
    try {
      const ms = checkTimeout(timeout);
      const signal = signalOf(options);
      const records = borrowBuffer();
      this.coder.pack(element, records, true);
      this.engine.store.memory.requireFit(records.words[0]);
      if (!this.isFirst(Side.Put) || this.engine.insert(records, end, 0) !== Outcome.Done) {
        keepLent(records);
        return this.submit(new Call(this.engine, Side.Put, end, ms), records, result, options, signal);
      }
      returnBuffer(records);
      return this.slice.resolve(success);
    } catch (error) {
      return this.slice.reject(error);
    }
  }

  private removeInto<T>(
    array: ArrayBufferView,
    end: End,
    ms: number | undefined,
    options: WaitOptions | undefined,
    finish: (length: number | undefined) => T,
  ): Promise<T> {
    try {
      const target = new Target(array);
      return this.remove(
        1,
        end,
        ms,
        options,
        (coder, records) => finish(target.deliver(coder, records)),
        undefined,
        target,
      );
    } catch (error) {
      return this.slice.reject(error);
    }
  }

  /** @param stop Ends the call as if it had timed out. */
  private remove<T>(
    count: number,
    end: End,
    timeout: number | undefined,
    options: WaitOptions | undefined,
    unpack: Unpack<E, T>,
    stop?: AbortSignal,
    target?: Target,
  ): Promise<T> {
    try {
      const max = checkMax(count);
      const ms = checkTimeout(timeout);
      const signal = signalOf(options);
      const records = borrowBuffer();
      if (target !== undefined) target.aim(this.coder, records);
      else decodeInPlace(this.coder, records, max);
      if (max !== 0 && (!this.isFirst(Side.Take) || this.engine.remove(records, max, end, 0) !== Outcome.Done)) {
        const result = removalResult(this.coder, unpack, stop);
        return this.submit(new Call(this.engine, Side.Take, end, ms, max), records, result, options, signal, stop);
      }
      const value = unpack(this.coder, records, this.engine);
      returnBuffer(records);
      return this.slice.resolve(value);
    } catch (error) {
      return this.slice.reject(error);
    }
  }

  private isFirst(side: Side): boolean {
    stopCutShortCall();
    return !this.dispatcher.hasBacklog(this.engine.store.memory.identity, side);
  }

  /** Drives a call to its end. */
  submit<T>(
    call: Call,
    records: RecordBuffer,
    result: Result<T>,
    options: WaitOptions | undefined,
    ...given: (AbortSignal | undefined)[]
  ): Promise<T> {
    const present = given.filter((signal) => signal !== undefined);
    // A copy has no spare capacity.
    const signals = present.length > 0 ? [...present] : NO_SIGNALS;
    return new Promise((resolve, reject) => {
      this.dispatcher.submit(new PendingCall(call, records, signals, options?.ref !== false, result, resolve, reject));
    });
  }
}

function removalResult<E, T>(coder: Coder<E>, unpack: Unpack<E, T>, stop: AbortSignal | undefined): Result<T> {
  return (call, records, failure) => {
    if (failure && !(stop?.aborted && failure.error === stop.reason)) throw failure.error;
    return unpack(coder, records, call.engine);
  };
}

function unpackTaken<E>(coder: Coder<E>, records: RecordBuffer, engine: Engine): E {
  return taken(engine, unpackOne(coder, records));
}

function unpackStep<E>(coder: Coder<E>, records: RecordBuffer): IteratorResult<E, undefined> {
  const value = unpackOne(coder, records);
  return value === undefined ? { value: undefined, done: true } : { value, done: false };
}

function unpackAllTaken<E>(coder: Coder<E>, records: RecordBuffer, engine: Engine): E[] {
  return taken(engine, records.count === 0 ? undefined : unpackMany(coder, records));
}
