import { Worker } from "node:worker_threads";
import { sharedWords, until } from "../contract.js";

const SCRIPT = new URL("./helper-worker.js", import.meta.url);
const hired = [];

/** Whether a thread can be made to hold the class's lock, from inside `equals`. */
export const canHoldLock = (subject) => subject.is("BlockingQueue") && subject.stores;

/** A thread that, unlike those of the contract's pool, may be stopped in the middle of a role of helper-worker.js. */
export class Helper {
  #subject;
  #error;
  /** A holder stays in its call until this opens. */
  gate;
  #pulse;

  /** @param type The class of the worker, if not that of `node:worker_threads`. */
  constructor(subject, type = Worker) {
    this.#subject = subject;
    this.worker = new type(SCRIPT, { type: "module" });
    this.worker.on?.("error", (error) => (this.#error = error));
    hired.push(this);
  }

  /** Changes for as long as the thread runs in its role. */
  get pulse() {
    return Atomics.load(this.#pulse, 0);
  }

  /** Resolves once the thread has got to the point of the role. */
  async play(role, queue) {
    [this.gate, this.#pulse] = [sharedWords(1), sharedWords(1)];
    const { portable } = this.#subject;
    this.worker.postMessage({ role, portable, handle: queue.share(), gate: this.gate, pulse: this.#pulse });
    await until(() => this.#error || this.pulse > 0);
    if (this.#error) throw this.#error;
    return this;
  }
}

export async function dismissHelpers() {
  const helpers = hired.splice(0);
  // Not every platform stops a script that is running.
  for (const { gate } of helpers) if (gate) Atomics.store(gate, 0, 1);
  await Promise.all(helpers.map(({ worker }) => worker.terminate()));
}
