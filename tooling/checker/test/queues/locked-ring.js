import { Toy } from "./toy.js";

const [LOCK, HEAD, TAIL, SLOTS] = [0, 2, 3, 4];
export const CHANGES = 1;
const self = process.getBuiltinModule("node:worker_threads").threadId + 1;

/** A blocking ring under one lock, which the parent frees when its owner dies. Each change commits by one store. */
export class LockedRing extends Toy {
  constructor(options) {
    super(options);
    process
      .getBuiltinModule("node:diagnostics_channel")
      .subscribe("worker_threads", ({ worker }) => worker.once("exit", () => this.#markDead(worker.threadId + 1)));
  }

  offer(element, ms = 0) {
    return this.#attempt(() => this.#insert(element), ms) === true;
  }

  put(element) {
    this.#attempt(() => this.#insert(element), Infinity);
  }

  poll(ms = 0) {
    return this.#attempt(() => this.#extract(), ms);
  }

  take() {
    return this.#attempt(() => this.#extract(), Infinity);
  }

  #insert(element) {
    const { words, capacity } = this;
    const tail = words[TAIL];
    if (tail - words[HEAD] === capacity) return undefined;
    if (this.flaw === "commits first") words[TAIL] = tail + 1;
    words[SLOTS + (tail % capacity)] = element;
    words[TAIL] = tail + 1;
    return true;
  }

  #extract() {
    const { words } = this;
    return words[HEAD] === words[TAIL] ? undefined : words[SLOTS + (words[HEAD]++ % this.capacity)];
  }

  #attempt(action, ms) {
    const { words } = this;
    const start = performance.now();
    for (;;) {
      for (let owner; (owner = Atomics.compareExchange(words, LOCK, 0, self)) !== 0;) {
        const waited = performance.now() - start;
        if (ms > 0 && waited >= ms && this.flaw !== "outstays") return undefined;
        const timed = ms > 0 && ms < Infinity;
        if (!timed && waited >= 10_000) throw Object.assign(new Error(), { name: "QueueStalledError" });
        Atomics.wait(words, LOCK, owner, 10);
      }
      const result = action();
      let changes = Atomics.load(words, CHANGES);
      if (result !== undefined) this.#announce();
      this.#unlock(self);
      const left = start + ms - performance.now();
      if (result !== undefined || left <= 0) return result;
      if (this.flaw === "looks late") changes = Atomics.load(words, CHANGES);
      Atomics.wait(words, CHANGES, changes, left);
    }
  }

  #unlock(owner) {
    if (this.flaw === "unlocks plainly") this.words[LOCK] = 0;
    else Atomics.compareExchange(this.words, LOCK, owner, 0);
    Atomics.notify(this.words, LOCK);
  }

  #announce() {
    Atomics.add(this.words, CHANGES, 1);
    Atomics.notify(this.words, CHANGES);
  }

  #markDead(thread) {
    this.#unlock(thread);
    if (this.flaw !== "marks dead quietly") this.#announce();
  }
}
