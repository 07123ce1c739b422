/*
 * A death at a random time mostly falls in a wait or a long copy, and seldom between two steps of an update.
 * A tripwire stops a thread at a random entry to, or return from, one of the queue's inner methods instead.
 */

/** A method's nth passage trips with odds of 1 in `n * ODDS`, so rare ones, such as those of a repair, get their share. */
const ODDS = 200;

const isBuiltIn = (prototype) => String(prototype.constructor).includes("[native code]");

/** The prototypes of the objects that `root` is made of, as far as properties lead. The codec's hold no shared state. */
function prototypesOf(root) {
  const objects = new Set([root]);
  const prototypes = new Set();
  for (const object of objects) {
    if (isBuiltIn(Object.getPrototypeOf(object) ?? Object.prototype)) continue;
    for (let p = Object.getPrototypeOf(object); !isBuiltIn(p); p = Object.getPrototypeOf(p)) prototypes.add(p);
    for (const name of Object.getOwnPropertyNames(object)) {
      if (name !== "coder" && typeof object[name] === "object" && object[name] !== null) objects.add(object[name]);
    }
  }
  return prototypes;
}

/** Makes the calling thread run `trip`, which must not return, at some point of its use of `queue`. */
export function layTripwire(queue, random, trip) {
  for (const prototype of prototypesOf(queue)) {
    for (const [name, { value: method }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (name === "constructor" || typeof method !== "function") continue;
      let passages = 0;
      prototype[name] = function (...args) {
        const odds = ++passages * ODDS;
        if (random.below(odds) === 0) trip();
        const result = method.apply(this, args);
        if (random.below(odds) === 0) trip();
        return result;
      };
    }
  }
}
