import { clock } from "@threadq/blocking-api";
import {
  BatchEncoder,
  borrowBuffer,
  isInt32,
  returnBuffer,
  type Coder,
  type RecordBuffer,
} from "@threadq/codec/internal";
import { IllegalStateError } from "@threadq/queue-api";
import type { End } from "../../attach/end.js";
import { suspect, type Resource } from "../../threads/cut-short.js";
import { canBlock } from "../../threads/host.js";
import { Spinner } from "../../threads/spin.js";
import type { Engine } from "../engine/engine.js";
import type { Express } from "../engine/express.js";
import { Outcome } from "../sync/outcome.js";
import { Side } from "../sync/wait-queues.js";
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
  private readonly forUnpark: Spinner;
  /** The wait word's value when this thread last looked at its call. */
  private unparks = 0;

  constructor(
    readonly engine: Engine,
    readonly attachment: Context["attachment"],
    private readonly coder: Coder<E>,
  ) {
    const { store, registry } = engine;
    this.express = engine.express;
    this.passesIntegers = coder.passesIntegers;
    this.paces = store.split && !engine.fair;
    const plenty = store.capacity / 2;
    this.forRoom = new Spinner(() => store.capacity - store.size(), plenty);
    this.forElements = new Spinner(() => store.available(), plenty);
    this.forUnpark = new Spinner(() => +(Atomics.load(registry.words, registry.waitWord) !== this.unparks), 1);
  }

  insert(element: E, end: End, ms: number, method: string): boolean {
    if (ms !== 0 && !canBlock) refuseToBlock(method);
    if (!this.passesIntegers || !isInt32(element)) return this.packAndInsert(element, end, ms, true);
    return this.express.insert(element, undefined, end) || this.packAndInsert(element, end, ms, false);
  }

  /** Inserts all of a record buffer that the caller has packed, without waiting. */
  insertPacked(records: RecordBuffer, end: End): boolean {
    return wasInserted(this.run(new Call(this, Side.Put, end, 0), records), 0);
  }

  remove(end: End, ms: number, method: string): E | undefined {
    if (ms !== 0 && !canBlock) refuseToBlock(method);
    const removed = this.express.remove(end);
    if (typeof removed === "number") return removed as E;
    return this.unpack(removed ?? this.removeRecords(1, end, ms));
  }

  removeMany(max: number, end: End, ms: number, method: string): E[] {
    if (max === 0) return [];
    if (ms !== 0 && !canBlock) refuseToBlock(method);
    const records = this.removeRecords(max, end, ms);
    const elements = this.coder.unpackAll(records);
    returnBuffer(records);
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
    const records = borrowBuffer();
    try {
      this.run(call, records);
    } catch (error) {
      return countInserted(call, records, { error });
    }
    const count = countInserted(call, records);
    returnBuffer(records);
    return count;
  }

  /** Returns whether everything went in. */
  insertAll(items: Iterable<E>, end: End, ms: number, method: string): boolean {
    const records = borrowBuffer();
    const inserted = wasInserted(this.run(this.batch(items, end, ms, method), records), ms);
    returnBuffer(records);
    return inserted;
  }

  private batch(items: Iterable<E>, end: End, ms: number, method: string): Call {
    if (ms !== 0 && !canBlock) refuseToBlock(method);
    return new Call(this, Side.Put, end, ms, 1, new BatchEncoder(items, this.coder) as BatchEncoder<unknown>);
  }

  private packAndInsert(element: E, end: End, ms: number, triesExpress: boolean): boolean {
    const records = borrowBuffer();
    this.coder.pack(element, records);
    const inserted = (triesExpress && this.express.insert(0, records, end)) || this.insertRecords(records, end, ms);
    returnBuffer(records);
    return inserted;
  }

  private insertRecords(records: RecordBuffer, end: End, ms: number): boolean {
    const { engine } = this;
    stopCutShortCall();
    const paced = this.paces && ms !== 0 && engine.store.knownRoom() === 0;
    if (paced) this.forRoom.pace();
    const outcome = engine.insert(records, end, 0);
    if (outcome === Outcome.Done) {
      if (paced) this.forRoom.learn(engine.store.knownRoom() + 1);
      return true;
    }
    this.attachment.requireFit(records.words[records.read]);
    return wasInserted(mustWait(outcome, ms) ? this.run(new Call(this, Side.Put, end, ms), records) : outcome, ms);
  }

  private unpack(records: RecordBuffer): E | undefined {
    const element = records.count > 0 ? this.coder.unpackRemoved(records) : undefined;
    returnBuffer(records);
    return element;
  }

  private removeRecords(max: number, end: End, ms: number): RecordBuffer {
    const records = borrowBuffer();
    const { engine } = this;
    stopCutShortCall();
    const paced = this.paces && ms !== 0 && max === 1 && engine.store.knownElements() === 0;
    if (paced) this.forElements.pace();
    const outcome = engine.remove(records, max, end, 0);
    if (paced && outcome === Outcome.Done) this.forElements.learn(engine.store.knownElements() + 1);
    if (mustWait(outcome, ms)) this.run(new Call(this, Side.Take, end, ms, max), records);
    return records;
  }

  private run(call: Call, records: RecordBuffer): Outcome {
    const { words, waitWord: waitWord } = this.engine.registry;
    const spinner = call.side === Side.Put ? this.forRoom : this.forElements;
    stopCutShortCall();
    suspect(RUNNING_CALL);
    try {
      for (;;) {
        running = call;
        // Read before the call looks, so that any later ring ends the wait below.
        const unparks = Atomics.load(words, waitWord);
        const step = call.step(records, spinner);
        if (step === Step.Finished) return call.outcome;
        running = call;
        this.unparks = unparks;
        if (step === Step.Sleep && this.engine.matches && this.forUnpark.wait()) continue;
        const until = Math.min(call.deadline, step === Step.Sleep ? call.wakeAt : call.retryAt());
        Atomics.wait(words, waitWord, unparks, until === Infinity ? Infinity : until - clock.now());
      }
    } catch (error) {
      if (call.stop(records)) return call.outcome;
      throw error;
    } finally {
      call.stop(records);
      running = undefined;
      if (call.outcome !== Outcome.Done) call.batch?.abandon();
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
  call.stop(borrowBuffer());
}

/** A plain form waits only for a lock. */
function mustWait(outcome: Outcome, ms: number): boolean {
  return ms === 0 ? outcome === Outcome.Busy : outcome !== Outcome.Done;
}

function refuseToBlock(method: string): never {
  throw new IllegalStateError(`This thread cannot block, as a browser's main thread cannot. Use ${method}Async().`);
}
