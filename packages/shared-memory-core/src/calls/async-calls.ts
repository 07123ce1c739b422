import { checkTimeout, type WaitOptions } from "@threadq/blocking-api";
import { checkMax, requireArray, requireIterable } from "@threadq/queue-api";
import type { Coder } from "../codec/index.js";
import type { Engine } from "../engine/engine.js";
import { borrowTray, returnTray, type Tray } from "../memory/tray.js";
import { Outcome, type End } from "../store/store.js";
import { Side } from "../sync/lines.js";
import { Patience } from "../sync/locks.js";
import { signalOf } from "./abort.js";
import { Call, type Context } from "./call.js";
import { Dispatcher } from "./dispatcher.js";
import { Feed, isIndexed } from "./feed.js";
import { countInserted, countOrThrow, taken, wasInserted } from "./results.js";

/** Makes a finished call's result. */
type Result<T> = (call: Call) => T;

const nothing = (): void => {};

/**
 * The promise-returning insertions and removals. They check their own arguments, since they must reject rather
 * than throw. Each returns the very promise that its call settles, so that all settle in call order.
 * @internal
 */
export class AsyncCalls<E> implements Context {
  private readonly dispatcher: Dispatcher;

  constructor(
    readonly engine: Engine,
    readonly site: Context["site"],
    private readonly coder: Coder<E>,
  ) {
    this.dispatcher = Dispatcher.of(engine.roster);
  }

  put(element: E, end: End, options: WaitOptions | undefined): Promise<void> {
    return this.insert(element, end, Infinity, options, nothing);
  }

  offer(element: E, end: End, ms: number | undefined, options: WaitOptions | undefined): Promise<boolean> {
    return this.insert(element, end, ms, options, Boolean);
  }

  take(end: End, options: WaitOptions | undefined): Promise<E> {
    return this.remove(1, end, Infinity, options, (tray) => taken(this.one(tray)));
  }

  poll(end: End, ms: number | undefined, options: WaitOptions | undefined): Promise<E | undefined> {
    return this.remove(1, end, ms, options, (tray) => this.one(tray));
  }

  takeMany(max: number, end: End, options: WaitOptions | undefined): Promise<E[]> {
    return this.remove(max, end, Infinity, options, (tray) =>
      taken(tray.count === 0 && max > 0 ? undefined : this.coder.unpackAll(tray)),
    );
  }

  pollMany(max: number, end: End, ms: number | undefined, options: WaitOptions | undefined): Promise<E[]> {
    return this.remove(max, end, ms, options, (tray) => this.coder.unpackAll(tray));
  }

  /** A step of an async iterator, which `stop` ends as if the queue had. */
  next(end: End, options: WaitOptions | undefined, stop: AbortSignal): Promise<IteratorResult<E, undefined>> {
    const result = (tray: Tray): IteratorResult<E, undefined> => {
      const value = this.one(tray);
      return value === undefined ? { value: undefined, done: true } : { value, done: false };
    };
    return this.remove(1, end, Infinity, options, result, stop);
  }

  putAll(items: Iterable<E>, end: End, options: WaitOptions | undefined, refuseSelf: () => void): Promise<void> {
    try {
      requireIterable(items, "items");
      refuseSelf();
      return this.submit(this.batch(items, end, Infinity), [signalOf(options)], ({ outcome }) => {
        wasInserted(outcome, Infinity);
      });
    } catch (error) {
      return Promise.reject(error);
    }
  }

  offerMany(items: readonly E[], end: End, ms: number | undefined, options: WaitOptions | undefined): Promise<number> {
    try {
      requireArray(items, "elements");
      return this.submit(this.batch(items, end, checkTimeout(ms)), [signalOf(options)], countInserted, countOrThrow);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  private one(tray: Tray): E | undefined {
    return tray.count > 0 ? this.coder.unpackRemoved(tray) : undefined;
  }

  private batch(items: Iterable<E>, end: End, ms: number): Call {
    // The caller may reuse its array while the call is pending.
    const feed = new Feed(isIndexed(items) ? Array.from(items) : items, this.coder);
    return new Call(this, Side.Put, borrowTray(), end, ms, 1, feed as Feed<unknown>);
  }

  private insert<T>(
    element: E,
    end: End,
    timeout: number | undefined,
    options: WaitOptions | undefined,
    result: (inserted: boolean) => T,
  ): Promise<T> {
    try {
      const ms = checkTimeout(timeout);
      const signal = signalOf(options);
      const tray = borrowTray();
      this.coder.pack(element, tray);
      this.site.requireFit(tray.words[0]);
      if (this.isFirst(Side.Put) && this.engine.insert(tray, end, Patience.Timed) === Outcome.Done) {
        returnTray(tray);
        return Promise.resolve(result(true));
      }
      const call = new Call(this, Side.Put, tray, end, ms);
      return this.submit(call, [signal], ({ outcome }) => result(wasInserted(outcome, ms)));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  private remove<T>(
    count: number,
    end: End,
    timeout: number | undefined,
    options: WaitOptions | undefined,
    result: (tray: Tray) => T,
    stop?: AbortSignal,
  ): Promise<T> {
    try {
      const max = checkMax(count);
      const ms = checkTimeout(timeout);
      const signal = signalOf(options);
      const tray = borrowTray();
      if (
        max === 0 ||
        (this.isFirst(Side.Take) && this.engine.remove(tray, max, end, Patience.Timed) === Outcome.Done)
      ) {
        const value = result(tray);
        returnTray(tray);
        return Promise.resolve(value);
      }
      const rescue = (_: Call, error: unknown): T => {
        if (stop?.aborted && error === stop.reason) return result(tray);
        throw error;
      };
      return this.submit(new Call(this, Side.Take, tray, end, ms, max), [signal, stop], () => result(tray), rescue);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  private isFirst(side: Side): boolean {
    return !this.dispatcher.hasBacklog(this.site.identity, side);
  }

  private submit<T>(
    call: Call,
    signals: (AbortSignal | undefined)[],
    result: Result<T>,
    rescue?: (call: Call, error: unknown) => T,
  ): Promise<T> {
    return new Promise((resolve, reject) => {
      const settle = (value: () => T): void => {
        try {
          resolve(value());
        } catch (error) {
          reject(error);
        }
        if (call.outcome !== Outcome.Done) call.feed?.abandon();
        returnTray(call.tray);
      };
      this.dispatcher.submit({
        call,
        signals: signals.filter((signal) => signal !== undefined),
        finish: () => settle(() => result(call)),
        fail: (error) =>
          settle(() => {
            if (rescue) return rescue(call, error);
            throw error;
          }),
      });
    });
  }
}
