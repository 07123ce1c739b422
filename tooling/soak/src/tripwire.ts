/*
 * A death at a random time mostly falls in a wait or a long copy, and seldom between two steps of an update.
 * A tripwire stops a thread just before or after a random step instead. A step is a call of one of the queue's inner
 * methods or closures, or an atomic operation on its buffer, which also shows the progress of plain functions.
 */
import type { PreparedSubject } from "@threadq/contract/subject";
import { LOCK_WORDS } from "./layout.js";
import type { Random } from "./random.js";
import { hasLocks, type AnyQueue } from "./subject.js";

export type Wire = "anywhere" | "under a lock";

type Step = (this: unknown, ...args: unknown[]) => unknown;
type Place = [holder: object, key: PropertyKey];

/**
 * A step's nth passage trips with odds of 1 in `n * ODDS`, so rare ones, such as those of a repair, get their share.
 */
const ODDS = 200;
/** A wire under a lock trips at one of the first so many passages that the thread makes while it holds one. */
const LOCKED_PASSAGES = 100;
const WRITES = ["add", "and", "compareExchange", "exchange", "or", "store", "sub", "xor"];
/** A codec writes no shared state, and its many small steps would take most of the trips. */
const CODEC = /code[cr]/i;

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const isBuiltIn = (prototype: object): boolean => String(prototype.constructor).includes("[native code]");

/** The methods and closures of `root` and of the objects that it is made of, under keys of any kind. */
function stepsOf(root: object): Place[] {
  const holders = new Set([root]);
  const places: Place[] = [];
  for (const holder of holders) {
    const prototype: object | null = Object.getPrototypeOf(holder);
    if (prototype && !isBuiltIn(prototype)) holders.add(prototype);
    for (const key of Reflect.ownKeys(holder)) {
      const { value, writable } = Reflect.getOwnPropertyDescriptor(holder, key)!;
      if (typeof value === "function") {
        if (writable && !String(value).startsWith("class") && key !== "constructor") places.push([holder, key]);
      } else if (isObject(value) && !ArrayBuffer.isView(value) && !CODEC.test(String(key))) holders.add(value);
    }
  }
  return places;
}

/** Replaces the function at a place with what `wrap` makes of it. */
function replace([holder, key]: Place, wrap: (step: Step) => Step): void {
  Reflect.set(holder, key, wrap(Reflect.get(holder, key)));
}

/** Returns a function that tells whether this thread holds a lock in `buffer`. */
function trackLocks(buffer: SharedArrayBuffer): () => boolean {
  const held = new Set<unknown>();
  for (const name of WRITES) {
    replace([Atomics, name], (write) => (...args) => {
      const before = write(...args);
      const [words, index, expected] = args as [Int32Array, number, number];
      if (words.buffer !== buffer || !LOCK_WORDS.includes(index)) return before;
      if (name === "compareExchange" && before !== expected) return before;
      if (name === "compareExchange" && before === 0) held.add(index);
      else held.delete(index);
      return before;
    });
  }
  return () => held.size > 0;
}

/** Makes the calling thread run `trip` once, at some point of its use of `queue`. */
export function layTripwire(
  subject: PreparedSubject,
  queue: AnyQueue,
  wire: Wire,
  random: Random,
  trip: (locked: boolean) => void,
): void {
  const steps = stepsOf(queue);
  if (steps.every(([holder]) => holder === queue || Object.prototype.isPrototypeOf.call(holder, queue))) {
    throw new Error("The tripwire finds no method inside the queue.");
  }
  const { buffer } = queue.share();
  const isLocked = hasLocks(subject) ? trackLocks(buffer) : (): boolean => false;
  let lockedPassagesLeft = random.below(LOCKED_PASSAGES);
  let sprung = false;

  function pass(passages: number): void {
    if (sprung) return;
    sprung = wire === "anywhere" ? random.below(passages * ODDS) === 0 : isLocked() && lockedPassagesLeft-- === 0;
    if (sprung) trip(isLocked());
  }

  for (const place of steps) {
    let passages = 0;
    replace(
      place,
      (step) =>
        function (...args) {
          pass(++passages);
          const result = step.apply(this, args);
          pass(passages);
          return result;
        },
    );
  }
  for (const name of [...WRITES, "load", "notify"]) {
    let passages = 0;
    replace([Atomics, name], (operation) => (...args) => {
      // The ledger is in shared memory too.
      if ((args[0] as Int32Array).buffer !== buffer) return operation(...args);
      pass(++passages);
      const result = operation(...args);
      pass(passages);
      return result;
    });
  }
}
