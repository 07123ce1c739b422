import { clock } from "@threadq/blocking-api";
import { borrowTray, Feed, isInt32, returnTray, type Coder, type Tray } from "@threadq/codec/internal";
import { IllegalStateError } from "@threadq/queue-api";
import type { Engine } from "../engine/engine.js";
import type { Express } from "../engine/express.js";
import { Outcome, type End } from "../store/store.js";
import { Side } from "../sync/lines.js";
import { Spinner } from "../sync/spin.js";
import { suspect, type Resource } from "../threads/cut-short.js";
import { canBlock } from "../threads/host.js";
import { Call, Step, type Context } from "./call.js";
import { countInserted, wasInserted } from "./results.js";

/**
 * The synchronous insertions and removals. `ms` is a checked timeout: 0 for the plain form, `Infinity` to wait for
 * ever. `method` is the caller's name, for the error on a thread that cannot block.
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
    return this.express.insert(element, undefined, end) || this.packAndInsert(element, end, ms, false);
  }

  /** Inserts all of a tray that the caller has packed, without waiting. */
  insertPacked(tray: Tray, end: End): boolean {
    return wasInserted(this.run(new Call(this, Side.Put, end, 0), tray), 0);
  }

  remove(end: End, ms: number, method: string): E | undefined {
    if (ms !== 0 && !canBlock) refuseToBlock(method);
    const removed = this.express.remove(end);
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

  /** Takes elements until the queue is closed and empty. */
  consume(end: End): IterableIterator<E> {
    const generator = this.takeAll(end);
    // A generator's own methods refuse a proxy of it.
    for (const name of ["next", "return", "throw"] as const) {
      Object.defineProperty(generator, name, {
        value: generator[name].bind(generator),
        writable: true,
        configurable: true,
      });
    }
    return generator;
  }

  private *takeAll(end: End): Generator<E> {
    for (let element; (element = this.remove(end, Infinity, "consume")) !== undefined;) yield element;
  }

  /** Inserts the prefix that fits in time, and returns its length. */
  insertSome(elements: readonly E[], end: End, ms: number, method: string): number {
    const call = this.batch(elements, end, ms, method);
    const tray = borrowTray();
    try {
      this.run(call, tray);
    } catch (error) {
      return countInserted(call, tray, { error });
    }
    const count = countInserted(call, tray);
    returnTray(tray);
    return count;
  }

  /** Returns whether everything went in. */
  insertAll(items: Iterable<E>, end: End, ms: number, method: string): boolean {
    const tray = borrowTray();
    const inserted = wasInserted(this.run(this.batch(items, end, ms, method), tray), ms);
    returnTray(tray);
    return inserted;
  }

  private batch(items: Iterable<E>, end: End, ms: number, method: string): Call {
    if (ms !== 0 && !canBlock) refuseToBlock(method);
    return new Call(this, Side.Put, end, ms, 1, new Feed(items, this.coder) as Feed<unknown>);
  }

  private packAndInsert(element: E, end: End, ms: number, triesExpress: boolean): boolean {
    const tray = borrowTray();
    this.coder.pack(element, tray);
    const inserted = (triesExpress && this.express.insert(0, tray, end)) || this.insertTray(tray, end, ms);
    returnTray(tray);
    return inserted;
  }

  private insertTray(tray: Tray, end: End, ms: number): boolean {
    const { engine } = this;
    stopCutShortCall();
    const paced = this.paces && ms !== 0 && engine.store.knownRoom() === 0;
    if (paced) this.forRoom.pace();
    const outcome = engine.insert(tray, end, 0);
    if (outcome === Outcome.Done) {
      if (paced) this.forRoom.learn(engine.store.knownRoom() + 1);
      return true;
    }
    this.site.requireFit(tray.words[tray.read]);
    return wasInserted(mustWait(outcome, ms) ? this.run(new Call(this, Side.Put, end, ms), tray) : outcome, ms);
  }

  private unpack(tray: Tray): E | undefined {
    const element = tray.count > 0 ? this.coder.unpackRemoved(tray) : undefined;
    returnTray(tray);
    return element;
  }

  private removeToTray(max: number, end: End, ms: number): Tray {
    const tray = borrowTray();
    const { engine } = this;
    stopCutShortCall();
    const paced = this.paces && ms !== 0 && max === 1 && engine.store.knownElements() === 0;
    if (paced) this.forElements.pace();
    const outcome = engine.remove(tray, max, end, 0);
    if (paced && outcome === Outcome.Done) this.forElements.learn(engine.store.knownElements() + 1);
    if (mustWait(outcome, ms)) this.run(new Call(this, Side.Take, end, ms, max), tray);
    return tray;
  }

  private run(call: Call, tray: Tray): Outcome {
    const { words, blockingBell: bell } = this.engine.roster;
    const spinner = call.side === Side.Put ? this.forRoom : this.forElements;
    stopCutShortCall();
    suspect(RUNNING_CALL);
    try {
      for (;;) {
        running = call;
        // Read before the call looks, so that any later ring ends the wait below.
        const rung = Atomics.load(words, bell);
        const step = call.step(tray, spinner);
        if (step === Step.Finished) return call.outcome;
        running = call;
        this.rung = rung;
        if (step === Step.Sleep && this.engine.matches && this.forBell.wait()) continue;
        const until = Math.min(call.deadline, step === Step.Sleep ? call.wakeAt : call.retryAt());
        Atomics.wait(words, bell, rung, until === Infinity ? Infinity : until - clock.now());
      }
    } catch (error) {
      if (call.stop(tray)) return call.outcome;
      throw error;
    } finally {
      call.stop(tray);
      running = undefined;
      if (call.outcome !== Outcome.Done) call.feed?.abandon();
    }
  }
}

/** The blocking call that this thread began last, until it ends. It is not registered while it runs the user's code. */
let running: Call | undefined;

const RUNNING_CALL: Resource = { abandon: stopCutShortCall };

/** Withdraws the waiter of a blocking call that was cut short, which could otherwise be handed an element. */
export function stopCutShortCall(): void {
  if (running === undefined) return;
  const call = running;
  running = undefined;
  call.stop(borrowTray());
}

/** A plain form waits only for a lock. */
function mustWait(outcome: Outcome, ms: number): boolean {
  return ms === 0 ? outcome === Outcome.Busy : outcome !== Outcome.Done;
}

function refuseToBlock(method: string): never {
  throw new IllegalStateError(`This thread cannot block, as a browser's main thread cannot. Use ${method}Async().`);
}
