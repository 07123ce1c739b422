// What a thread does for one round. A victim goes on until it is terminated; a survivor ends after the deaths.
import { load } from "@threadq/contract/subject";
import { CALLS } from "./calls.js";
import { elementOf, FUNCTIONS, STOP, verify } from "./elements.js";
import { firstIdOf, Intent, Ledger } from "./ledger.js";
import { Random } from "./random.js";
import { layTripwire } from "./tripwire.js";

const MAX_BATCH = 8;
/** How many elements the surviving producer must get through after the last death. */
const AFTERMATH = 16;
/** A producer slows down after this many elements, so that a round that drags on cannot fill the ledger. */
const PLENTY = 20_000;

const never = new Int32Array(new SharedArrayBuffer(4));
const rest = (ms) => Atomics.wait(never, 0, 0, ms);

class Shift {
  constructor(subject, { handle, functions, ledger, seat, seed, fate }) {
    this.queue = subject.type.attach(handle, FUNCTIONS[functions]);
    this.ledger = new Ledger(ledger);
    this.page = this.ledger.pages[seat];
    this.random = new Random(seed);
    this.nextId = firstIdOf(seat);
    this.survives = fate === "survives";
    if (fate === "trips") layTripwire(this.queue, new Random(~seed), () => this.page.trip());
    this.calls = {};
    for (const call of CALLS) if (!call.needs || subject.is(call.needs)) (this.calls[call.kind] ??= []).push(call);
  }

  get ending() {
    return this.survives && this.ledger.settled;
  }

  pick(kind) {
    return this.random.pick(this.calls[kind]);
  }

  async producer() {
    for (let left = AFTERMATH; left > 0;) {
      const { ending } = this;
      const count = await this.insert(this.pick("insertion"));
      if (ending) left -= count;
      if (count === 0) rest(0.05);
      if (this.page.length > PLENTY) rest(1);
    }
  }

  /** Returns how many elements went in. */
  async insert(call) {
    const { page, nextId: id } = this;
    const offered = call.batch ? 1 + this.random.below(MAX_BATCH) : 1;
    const elements = Array.from({ length: offered }, (_, i) => elementOf(id + i));
    const kept = { id };
    let count = 0;
    // The id of a refused element is not used again, so the audit sees it if it turns up after all.
    this.nextId += offered;
    page.open(Intent.Insert, call.index, offered, id);
    try {
      count = Number((await call.run(this.queue, call.batch ? elements : elements[0], kept)) ?? offered);
    } catch (error) {
      if (error.name !== "QueueMemoryError") throw error;
    }
    for (let i = 0; i < count; i++) page.inserted(id + i);
    page.close();
    if (kept.token !== undefined) this.removeOne(this.pick("redemption"), kept);
    return count;
  }

  async consumer() {
    const { page } = this;
    for (let ids = []; !ids.includes(STOP);) {
      const call = this.pick("removal");
      const max = call.batch ? 1 + this.random.below(MAX_BATCH) : 1;
      page.open(Intent.Remove, call.index, max);
      ids = [(await call.run(this.queue, max)) ?? []].flat().map(verify);
      for (const id of ids) if (id !== STOP) page.removed(id);
      page.close();
      if (ids.length === 0) rest(0.05);
    }
  }

  /** Walks part of the queue, looks at it, and removes an element from its middle. */
  remover() {
    for (let ending = false; !ending;) {
      ending = this.ending;
      const target = this.traverse(this.pick("traversal"), 1 + this.random.below(24));
      const look = this.pick("look");
      this.page.open(Intent.Look, look.index);
      const seen = look.run(this.queue, target?.element ?? STOP);
      if (seen !== undefined) verify(seen);
      this.page.close();
      if (target) this.removeOne(this.pick("targeted"), target);
      if (this.survives) rest(0.2);
    }
  }

  /** Takes up to `steps` steps, and returns the last element that it saw. */
  traverse(call, steps) {
    this.page.open(Intent.Look, call.index);
    const iterator = call.run(this.queue);
    const seen = new Set();
    let target;
    for (let step; seen.size < steps && !(step = iterator.next()).done;) {
      target = { id: verify(step.value), element: step.value, iterator };
      if (seen.has(target.id)) throw new Error(`An iterator yielded element ${target.id} twice.`);
      seen.add(target.id);
    }
    this.page.close();
    return target;
  }

  removeOne(call, target) {
    this.page.open(Intent.RemoveOne, call.index, 1, target.id);
    if (call.run(this.queue, target)) this.page.removed(target.id);
    this.page.close();
  }
}

export const ROLES = ["producer", "consumer", "remover"];

/** Loads a subject's package, and returns the function that carries out an assignment on its queues. */
export async function prepareWork(portable) {
  const subject = await load(portable);
  return (assignment) => new Shift(subject, assignment)[assignment.role]();
}
