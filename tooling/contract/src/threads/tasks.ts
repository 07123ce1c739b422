// What a worker can be asked to do. Each task gets the attached queue first.
import assert from "node:assert/strict";
import { invoke, type AnyQueue, type Method } from "../any-queue.js";
import { load, range, type PortableSubject } from "../subject.js";

export { audit, consume, produce } from "./traffic.js";

export type Call = [method: Method, ...args: unknown[]];

export function call(queue: AnyQueue<unknown>, method: string, ...args: unknown[]): unknown {
  return invoke(queue, method, ...args);
}

export function consumeAll(queue: AnyQueue<unknown>): unknown[] {
  return [...queue.consume()];
}

/** Keeps the thread, and so its event loop, from doing anything until the gate opens. */
export function stall(_queue: unknown, gate: Int32Array): void {
  Atomics.wait(gate, 0, 0);
}

/** Stops in the middle of an insertion until the gate opens. */
export function stallInOffer(queue: AnyQueue<unknown>, gate: Int32Array): boolean {
  return queue.offer({
    get late() {
      stall(queue, gate);
      return true;
    },
  });
}

/** Returns once both parties have reached step `step`. It spins first, so that they leave close together. */
function meet(arrivals: Int32Array, step: number): void {
  if (Atomics.add(arrivals, 0, 1) === 2 * step - 1) return void Atomics.notify(arrivals, 0);
  for (let spins = 0; Atomics.load(arrivals, 0) < 2 * step; spins++) {
    if (spins > 1000) Atomics.wait(arrivals, 0, 2 * step - 1);
  }
}

interface Side {
  arrivals: Int32Array;
  rounds: number;
  calls: Call[];
  /** The side that is given this resets the queue to it before each round. */
  initial?: number[];
  stride: number;
}

/** Runs one side of a race, and returns the results of each round. */
export function race(queue: AnyQueue, { arrivals, rounds, calls, initial, stride }: Side): unknown[][] {
  const outcomes = [];
  for (let round = 0; round < rounds; round++) {
    if (initial) {
      queue.pollMany(Infinity);
      queue.addAll(initial);
    }
    meet(arrivals, 2 * round + 1);
    // Each side starts late by another amount, so that the calls overlap in many ways.
    for (let spins = (round * stride) % 61; spins > 0; spins--) Atomics.load(arrivals, 0);
    outcomes.push(calls.map(([method, ...args]) => invoke(queue, method, ...args)));
    meet(arrivals, 2 * round + 2);
  }
  return outcomes;
}

interface LapElement {
  lap: number;
  text: string;
}

/** An element whose every part tells its number, so that a torn copy shows. */
export const lapElement = (lap: number): LapElement => ({ lap, text: String(lap).repeat(1 + (lap % 23)) });

/** Replaces the head `laps` times. `progress[0]` is the head's number, at most one behind. */
export function lap(queue: AnyQueue<LapElement>, progress: Int32Array, laps: number): void {
  for (let head = 0; head < laps; head++) {
    assert.equal(queue.poll()!.lap, head);
    Atomics.store(progress, 0, head + 1);
    queue.add(lapElement(head + 2));
  }
}

export function peekDuringLaps(queue: AnyQueue<LapElement>, progress: Int32Array, laps: number): void {
  for (let before = 0; before < laps;) {
    before = Atomics.load(progress, 0);
    const head = queue.peek()!;
    const after = Atomics.load(progress, 0);
    assert.ok(head.lap >= before && head.lap <= after + 1, `saw ${head.lap} between ${before} and ${after}`);
    assert.equal(head.text, lapElement(head.lap).text);
  }
}

/** Removes batches until the queue is empty, starting together with the other party. */
export function drainInBatches(queue: AnyQueue, arrivals: Int32Array, max: number): number[] {
  meet(arrivals, 1);
  const drained: number[] = [];
  while (queue.drainTo(drained, max) > 0);
  return drained;
}

/** Offers the numbers below `count` in turn, each as soon as `turn[0]` reaches it. */
export function offerOnCue(queue: AnyQueue, turn: Int32Array, count: number): number[] {
  const accepted = [];
  for (let i = 0; i < count; i++) {
    for (let now; (now = Atomics.load(turn, 0)) <= i;) Atomics.wait(turn, 0, now);
    if (queue.offer(i)) accepted.push(i);
  }
  return accepted;
}

/** Fails the queue at the same moment as the other party, and returns the cause that it then reports. */
export function failTogether(queue: AnyQueue, arrivals: Int32Array, cause: string): unknown {
  meet(arrivals, 1);
  queue.fail(cause);
  try {
    return queue.take();
  } catch (error) {
    return (error as Error).cause;
  }
}

/** Returns every batch, and then the name of the error that ended them, if one did. */
export function consumeInBatches(queue: AnyQueue, max: number): unknown[] {
  const seen: unknown[] = [];
  try {
    for (const batch of queue.consumeBatches(max, Infinity)) seen.push(batch);
  } catch (error) {
    seen.push((error as Error).name);
  }
  return seen;
}

/** Holds the lock of a queue that is not empty, from setting `gate[1]` until the gate opens. Returns this thread's id. */
export async function holdLock(
  queue: AnyQueue,
  subject: PortableSubject,
  gate: Int32Array,
): Promise<number | undefined> {
  const equals = (): boolean => (Atomics.store(gate, 1, 1), stall(queue, gate), true);
  (await load(subject)).type.attach(queue.share(), { equals }).contains(0);
  return globalThis.process?.getBuiltinModule("node:worker_threads").threadId;
}

/** Offers `count` numbers with `offerEvicting`, and returns what they evicted. */
export function evict(queue: AnyQueue, from: number, count: number): number[] {
  return range(count, from).flatMap((element) => queue.offerEvicting(element) ?? []);
}
