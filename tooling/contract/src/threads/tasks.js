// What a worker can be asked to do. Each task gets the attached queue first.
import assert from "node:assert/strict";

export { audit, consume, produce } from "./traffic.js";

export function call(queue, method, ...args) {
  return queue[method](...args);
}

export function consumeAll(queue) {
  return [...queue.consume()];
}

/** Keeps the thread, and so its event loop, from doing anything until the gate opens. */
export function stall(_queue, gate) {
  Atomics.wait(gate, 0, 0);
}

/** Stops in the middle of an insertion until the gate opens. */
export function stallInOffer(queue, gate) {
  return queue.offer({
    get late() {
      stall(queue, gate);
      return true;
    },
  });
}

/** Returns once both parties have reached step `step`. It spins first, so that they leave close together. */
function meet(arrivals, step) {
  if (Atomics.add(arrivals, 0, 1) === 2 * step - 1) return void Atomics.notify(arrivals, 0);
  for (let spins = 0; Atomics.load(arrivals, 0) < 2 * step; spins++) {
    if (spins > 1000) Atomics.wait(arrivals, 0, 2 * step - 1);
  }
}

/** One side of a race. The side that is given `initial` resets the queue to it before each round. */
export function race(queue, { arrivals, rounds, calls, initial, stride }) {
  const outcomes = [];
  for (let round = 0; round < rounds; round++) {
    if (initial) {
      queue.pollMany(Infinity);
      queue.addAll(initial);
    }
    meet(arrivals, 2 * round + 1);
    // Each side starts late by another amount, so that the calls overlap in many ways.
    for (let spins = (round * stride) % 61; spins > 0; spins--) Atomics.load(arrivals, 0);
    outcomes.push(calls.map(([method, ...args]) => queue[method](...args)));
    meet(arrivals, 2 * round + 2);
  }
  return outcomes;
}

/** An element whose every part tells its number, so that a torn copy shows. */
export const lapElement = (lap) => ({ lap, text: String(lap).repeat(1 + (lap % 23)) });

/** Replaces the head `laps` times. `progress[0]` is the head's number, at most one behind. */
export function lap(queue, progress, laps) {
  for (let head = 0; head < laps; head++) {
    assert.equal(queue.poll().lap, head);
    Atomics.store(progress, 0, head + 1);
    queue.add(lapElement(head + 2));
  }
}

export function peekDuringLaps(queue, progress, laps) {
  for (let before = 0; before < laps;) {
    before = Atomics.load(progress, 0);
    const head = queue.peek();
    const after = Atomics.load(progress, 0);
    assert.ok(head.lap >= before && head.lap <= after + 1, `saw ${head.lap} between ${before} and ${after}`);
    assert.equal(head.text, lapElement(head.lap).text);
  }
}

/** Removes batches until the queue is empty, starting together with the other party. */
export function drainInBatches(queue, arrivals, max) {
  meet(arrivals, 1);
  const drained = [];
  while (queue.drainTo(drained, max) > 0);
  return drained;
}

/** Offers the numbers below `count` in turn, each as soon as `turn[0]` reaches it. */
export function offerOnCue(queue, turn, count) {
  const accepted = [];
  for (let i = 0; i < count; i++) {
    for (let now; (now = Atomics.load(turn, 0)) <= i;) Atomics.wait(turn, 0, now);
    if (queue.offer(i)) accepted.push(i);
  }
  return accepted;
}
