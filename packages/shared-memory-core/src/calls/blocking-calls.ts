import { IllegalStateError } from "@threadq/queue-api";
import { isInt32, type Coder } from "../codec/index.js";
import type { Engine } from "../engine/engine.js";
import type { Express } from "../engine/express.js";
import { borrowTray, returnTray, type Tray } from "../memory/tray.js";
import { Outcome, type End } from "../store/store.js";
import { Side } from "../sync/lines.js";
import { Patience } from "../sync/locks.js";
import { Spinner } from "../sync/spin.js";
import { canBlock } from "../threads/host.js";
import { Call, Step, type Context } from "./call.js";
import { Feed } from "./feed.js";
import { countInserted, countOrThrow, wasInserted } from "./results.js";

/**
 * The synchronous insertions and removals. `ms` is a checked timeout: 0 for the plain form, `Infinity` to wait for
 * ever. `method` is the caller's name, for the error on a thread that cannot block.
 * @internal
 */
export class BlockingCalls<E> implements Context {
  private readonly express: Express;
  private readonly passesIntegers: boolean;
  /** Whether to let a stream gather before looking at the other side. */
  private readonly paces: boolean;
  private readonly forRoom: Spinner;
  private readonly forElements: Spinner;
  private readonly forBell: Spinner;
  /** The bell's value when this thread last looked at its call. */
  private rung = 0;

  constructor(
    readonly engine: Engine,
    readonly site: Context["site"],
    private readonly coder: Coder<E>,
  ) {
    const { store, roster } = engine;
    this.express = engine.express;
    this.passesIntegers = coder.passesIntegers;
    this.paces = store.split && !engine.fair;
    const plenty = store.capacity / 2;
    this.forRoom = new Spinner(() => store.capacity - store.size(), plenty);
    this.forElements = new Spinner(() => store.available(), plenty);
    this.forBell = new Spinner(() => +(Atomics.load(roster.words, roster.blockingBell) !== this.rung), 1);
  }

  insert(element: E, end: End, ms: number, method: string): boolean {
    if (ms !== 0 && !canBlock) refuseToBlock(method);
    if (!this.passesIntegers || !isInt32(element)) return this.packAndInsert(element, end, ms, true);
    return (
      this.express.insert(element, undefined, end, firstPatience(ms)) || this.packAndInsert(element, end, ms, false)
    );
  }

  /** Inserts all of a tray that the caller has packed, without waiting. */
  insertPacked(tray: Tray, end: End): boolean {
    return wasInserted(this.run(new Call(this, Side.Put, tray, end, 0)), 0);
  }

  remove(end: End, ms: number, method: string): E | undefined {
    if (ms !== 0 && !canBlock) refuseToBlock(method);
    const removed = this.express.remove(end, firstPatience(ms));
    if (typeof removed === "number") return removed as E;
    return this.unpack(removed ?? this.removeToTray(1, end, ms));
  }

  removeMany(max: number, end: End, ms: number, method: string): E[] {
    if (max === 0) return [];
    if (ms !== 0 && !canBlock) refuseToBlock(method);
    const tray = this.removeToTray(max, end, ms);
    const elements = this.coder.unpackAll(tray);
    returnTray(tray);
    return elements;
  }

  /** Inserts the prefix that fits in time, and returns its length. */
  insertSome(elements: readonly E[], end: End, ms: number, method: string): number {
    const call = this.batch(elements, end, ms, method);
    try {
      this.run(call);
    } catch (error) {
      return countOrThrow(call, error);
    }
    const count = countInserted(call);
    returnTray(call.tray);
    return count;
  }

  /** Returns whether everything went in. */
  insertAll(items: Iterable<E>, end: End, ms: number, method: string): boolean {
    const call = this.batch(items, end, ms, method);
    const inserted = wasInserted(this.run(call), ms);
    returnTray(call.tray);
    return inserted;
  }

  private batch(items: Iterable<E>, end: End, ms: number, method: string): Call {
    if (ms !== 0 && !canBlock) refuseToBlock(method);
    return new Call(this, Side.Put, borrowTray(), end, ms, 1, new Feed(items, this.coder) as Feed<unknown>);
  }

  private packAndInsert(element: E, end: End, ms: number, triesExpress: boolean): boolean {
    const tray = borrowTray();
    this.coder.pack(element, tray);
    const inserted =
      (triesExpress && this.express.insert(0, tray, end, firstPatience(ms))) || this.insertTray(tray, end, ms);
    returnTray(tray);
    return inserted;
  }

  private insertTray(tray: Tray, end: End, ms: number): boolean {
    const { engine } = this;
    const paced = this.paces && ms !== 0 && engine.store.knownRoom() === 0;
    if (paced) this.forRoom.pace();
    const outcome = engine.insert(tray, end, firstPatience(ms));
    if (outcome === Outcome.Done) {
      if (paced) this.forRoom.learn(engine.store.knownRoom() + 1);
      return true;
    }
    this.site.requireFit(tray.words[tray.read]);
    return wasInserted(ms === 0 ? outcome : this.run(new Call(this, Side.Put, tray, end, ms)), ms);
  }

  private unpack(tray: Tray): E | undefined {
    const element = tray.count > 0 ? this.coder.unpackRemoved(tray) : undefined;
    returnTray(tray);
    return element;
  }

  private removeToTray(max: number, end: End, ms: number): Tray {
    const tray = borrowTray();
    const { engine } = this;
    const paced = this.paces && ms !== 0 && max === 1 && engine.store.knownElements() === 0;
    if (paced) this.forElements.pace();
    const outcome = engine.remove(tray, max, end, firstPatience(ms));
    if (paced && outcome === Outcome.Done) this.forElements.learn(engine.store.knownElements() + 1);
    if (outcome !== Outcome.Done && ms !== 0) this.run(new Call(this, Side.Take, tray, end, ms, max));
    return tray;
  }

  private run(call: Call): Outcome {
    const { words, blockingBell: bell } = this.engine.roster;
    const spinner = call.side === Side.Put ? this.forRoom : this.forElements;
    try {
      for (;;) {
        // Read before the call looks, so that any later ring ends the wait below.
        const rung = Atomics.load(words, bell);
        const step = call.step(bell, spinner);
        if (step === Step.Finished) return call.outcome;
        this.rung = rung;
        if (step === Step.Sleep && this.engine.matches && this.forBell.wait()) continue;
        const limit = step === Step.Sleep ? call.wakeAt : call.retryAt();
        const until = Math.min(call.deadline, limit);
        Atomics.wait(words, bell, rung, until === Infinity ? Infinity : until - performance.now());
      }
    } catch (error) {
      if (call.stop()) return call.outcome;
      throw error;
    } finally {
      call.stop();
      if (call.outcome !== Outcome.Done) call.feed?.abandon();
    }
  }
}

/** A timed call does not read the clock until it knows that it must wait. */
function firstPatience(ms: number): number {
  return ms === 0 || ms === Infinity ? Patience.Blocking : Patience.Timed;
}

function refuseToBlock(method: string): never {
  throw new IllegalStateError(`This thread cannot block, as a browser's main thread cannot. Use ${method}Async().`);
}
