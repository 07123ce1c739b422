import { hasTimers, refuseToWait } from "@threadq/blocking-api";
import {
  BatchEncoder,
  borrowBuffer,
  keepLent,
  keepLentText,
  RecordBuffer,
  returnBuffer,
  Target,
  type Coder,
} from "@threadq/codec/internal";
import { IllegalStateError } from "@threadq/queue-api";
import type { End } from "../../attach/end.js";
import { pause } from "../../threads/backoff.js";
import { useResource, type Resource } from "../../threads/cut-short.js";
import { canBlock } from "../../threads/host.js";
import { park } from "../../threads/park.js";
import type { Engine } from "../engine/engine.js";
import { Outcome } from "../store/outcome.js";
import { Spinner } from "../sync/spinner.js";
import { Side } from "../sync/wait-queues.js";
import { Call, Step } from "./call.js";
import { decodeInPlace, taken, unpackMany, unpackOne, wasInserted, type Result } from "./results.js";

/**
 * The synchronous insertions and removals. Each makes one attempt, and drives a {@link Call} only if it must wait.
 *
 * `ms` is a checked timeout: 0 for the plain form, `Infinity` to wait for ever. `method` is the caller's name, for the
 * error on a thread that cannot block.
 */
export class BlockingCalls<E> {
  private readonly forRoom: Spinner;
  private readonly forElements: Spinner;
  private readonly forUnpark: Spinner;
  /** The value of this thread's wait word when it last looked at its call. */
  private unparks = 0;
  /** Kept, since a queue that evicts does so at every call. */
  private evicted: RecordBuffer | undefined = undefined;

  constructor(
    private readonly engine: Engine,
    private readonly coder: Coder<E>,
  ) {
    const { store, policy, registry } = engine;
    this.forRoom = new Spinner(() => policy.estimate(Side.Put), store.capacity / 2);
    this.forElements = new Spinner(() => policy.estimate(Side.Take), store.capacity / 2);
    this.forUnpark = new Spinner(() => +(registry.unparks() !== this.unparks), 1);
  }

  insert(element: E, end: End, ms: number, method: string): boolean {
    if (canBlock === false && ms !== 0) refuseToBlock(method);
    const records = borrowBuffer();
    this.coder.pack(element, records, true);
    const inserted = this.insertRecords(records, end, ms);
    returnBuffer(records);
    return inserted;
  }

  /** Inserts all the records of a buffer that the caller has packed. */
  insertRecords(records: RecordBuffer, end: End, ms: number): boolean {
    const { engine } = this;
    const { store } = engine;
    stopCutShortCall();
    // The attempt is about to read the other side's count, so it first lets that side get ahead.
    const paces = store.roomLeft === 0 && ms !== 0;
    if (paces) pause(this.forRoom.stride);
    const outcome = engine.insert(records, end, 0);
    if (outcome !== Outcome.Done) return this.finishInsertion(outcome, records, end, ms);
    if (paces) this.forRoom.learn(store.roomLeft + 1);
    return true;
  }

  /** Returns the element that left from `front` to make room, if any did. */
  insertEvicting(element: E, back: End, front: End): E | undefined {
    const { engine } = this;
    const records = borrowBuffer();
    this.coder.pack(element, records);
    engine.store.memory.requireFit(records.words[records.read]);
    let evicted;
    if (engine.store.estimate() >= engine.store.capacity || engine.insert(records, back, 0) !== Outcome.Done) {
      const buffer =
        this.evicted?.count === 0 && !this.evicted.isOversized ? this.evicted : (this.evicted = new RecordBuffer());
      buffer.reset();
      wasInserted(engine, engine.insertEvicting(records, back, buffer, front), 0);
      evicted = buffer.count > 0 ? this.coder.unpackRemoved(buffer) : undefined;
    }
    returnBuffer(records);
    return evicted;
  }

  take(end: End, method: string): E {
    return taken(this.engine, this.remove(end, Infinity, method));
  }

  remove(end: End, ms: number, method: string): E | undefined {
    const records = borrowBuffer();
    records.reader = this.coder.reader;
    this.removeRecords(records, 1, end, ms, method);
    const element = unpackOne(this.coder, records);
    returnBuffer(records);
    return element;
  }

  removeInto(array: ArrayBufferView, end: End, ms: number, method: string): number | undefined {
    const target = new Target(array);
    const records = borrowBuffer();
    target.aim(this.coder, records);
    this.removeRecords(records, 1, end, ms, method);
    const length = target.deliver(this.coder, records);
    returnBuffer(records);
    return length;
  }

  removeMany(max: number, end: End, ms: number, method: string): E[] {
    if (max === 0) return [];
    const records = borrowBuffer();
    decodeInPlace(this.coder, records, max);
    this.removeRecords(records, max, end, ms, method);
    const elements = unpackMany(this.coder, records);
    returnBuffer(records);
    return elements;
  }

  /** Takes elements until the queue is closed and empty. */
  *consume(end: End): Generator<E> {
    for (let element; (element = this.remove(end, Infinity, "consume")) !== undefined;) yield element;
  }

  /** Inserts a batch, as far as it goes in time, and returns what `result` makes of that. */
  insertMany<T>(items: Iterable<E>, end: End, ms: number, method: string, result: Result<T>): T {
    if (canBlock === false && ms !== 0) refuseToBlock(method);
    const call = new Call(
      this.engine,
      Side.Put,
      end,
      ms,
      1,
      new BatchEncoder(items, this.coder) as BatchEncoder<unknown>,
    );
    const records = borrowBuffer();
    let failure;
    try {
      this.run(call, records);
    } catch (error) {
      failure = { error };
    }
    const value = result(call, records, failure);
    returnBuffer(records);
    return value;
  }

  private finishInsertion(first: Outcome, records: RecordBuffer, end: End, ms: number): boolean {
    keepLentText(records);
    this.engine.store.memory.requireFit(records.words[records.read]);
    if (!mustWait(first, ms)) return wasInserted(this.engine, first, ms);
    keepLent(records);
    return wasInserted(this.engine, this.run(new Call(this.engine, Side.Put, end, ms), records), ms);
  }

  private removeRecords(records: RecordBuffer, max: number, end: End, ms: number, method: string): void {
    if (canBlock === false && ms !== 0) refuseToBlock(method);
    const { engine } = this;
    const { store } = engine;
    stopCutShortCall();
    const paces = store.elementsLeft === 0 && ms !== 0 && max === 1 && records.target === undefined;
    if (paces) pause(this.forElements.stride);
    const outcome = engine.remove(records, max, end, 0);
    if (outcome !== Outcome.Done) this.finishRemoval(outcome, records, max, end, ms);
    else if (paces) this.forElements.learn(store.elementsLeft + 1);
  }

  private finishRemoval(first: Outcome, records: RecordBuffer, max: number, end: End, ms: number): void {
    if (mustWait(first, ms)) this.run(new Call(this.engine, Side.Take, end, ms, max), records);
  }

  /** Steps a call to its end, and parks the thread between steps. */
  run(call: Call, records: RecordBuffer): Outcome {
    const { registry } = this.engine;
    const spinner = call.side === Side.Put ? this.forRoom : this.forElements;
    stopCutShortCall();
    useResource(RUNNING_CALL);
    try {
      for (;;) {
        running = call;
        // Read before the call looks, so that any later unpark ends the wait below.
        const unparks = registry.unparks();
        const step = call.step(records, spinner);
        if (step === Step.Finished) return call.outcome;
        running = call;
        this.unparks = unparks;
        if (step === Step.Park && this.engine.policy.matches && this.forUnpark.wait()) continue;
        park(registry, unparks, Math.min(call.deadline, step === Step.Park ? call.wakeAt : call.retryAt()));
      }
    } catch (error) {
      if (call.stop(records)) return call.outcome;
      throw error;
    } finally {
      call.stop(records);
      running = undefined;
      RUNNING_CALL.users--;
      if (call.outcome !== Outcome.Done) call.batch?.abandon();
    }
  }
}

/** The blocking call that this thread began last, until it ends. It is not registered while it runs the user's code. */
let running: Call | undefined;

const RUNNING_CALL: Resource = { users: 0, abandon: stopCutShortCall };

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

export function refuseToBlock(method: string): never {
  if (!hasTimers) refuseToWait();
  throw new IllegalStateError(`This thread cannot block, as a browser's main thread cannot. Use ${method}Async().`);
}
