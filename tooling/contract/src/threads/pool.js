import assert from "node:assert/strict";
import { Worker } from "node:worker_threads";

const PATIENCE_MS = 30_000;

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Resolves once `condition` holds. */
export async function until(condition) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!condition()) {
    assert.ok(Date.now() < deadline, `this never came true: ${condition}`);
    await pause(1);
  }
}

export const sharedWords = (length) => new Int32Array(new SharedArrayBuffer(4 * length));

/** Lets go of the threads that tasks have parked on `gate`. */
export function open(gate) {
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
}

/** A worker that is attached to one queue at a time and runs the tasks of tasks.js on it. */
class Thread {
  #worker;
  #pending = new Map();
  #nextId = 0;
  #sleeps = sharedWords(1);

  constructor(subject) {
    const workerData = { subject: subject.portable, sleeps: this.#sleeps };
    this.#worker = new Worker(new URL("./worker.js", import.meta.url), { workerData });
    this.#worker.on("message", ({ id, value, error }) => {
      const { resolve, reject } = this.#pending.get(id);
      this.#pending.delete(id);
      if (error) reject(Object.assign(new Error(), error));
      else resolve(value);
    });
    this.#worker.on("error", (error) => this.#pending.forEach(({ reject }) => reject(error)));
  }

  /** How often this thread has called `Atomics.wait`. */
  get sleeps() {
    return Atomics.load(this.#sleeps, 0);
  }

  get busy() {
    return this.#pending.size > 0;
  }

  run(task, ...args) {
    const id = this.#nextId++;
    const result = new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
    // A scenario often awaits the result only after the step that makes it fail.
    result.catch(() => {});
    this.#worker.postMessage({ id, task, args });
    return result;
  }

  /** Calls a method of the queue on this thread. */
  call(method, ...args) {
    return this.run("call", method, ...args);
  }

  /** Starts a task and resolves, to `{ result }`, once the thread has gone to sleep in it. */
  async park(task, ...args) {
    const before = this.sleeps;
    let settled = false;
    const result = this.run(task, ...args);
    const settle = () => (settled = true);
    result.then(settle, settle);
    await until(() => settled || this.sleeps > before);
    if (this.sleeps === before) assert.fail(`${task}(${args}) should have waited, but returned ${await result}`);
    return { result };
  }

  /** Like `call`, and resolves to `{ result }` once the call is waiting, whether it blocks or is async. */
  async wait(method, ...args) {
    if (!method.endsWith("Async")) return this.park("call", method, ...args);
    const result = this.call(method, ...args);
    // Messages are handled in order, so the call has been made by the time this one is answered.
    await this.call("isClosed");
    return { result };
  }

  terminate() {
    return this.#worker.terminate();
  }
}

/** Lends threads to one scenario after another, since starting them costs more than most scenarios do. */
export class Pool {
  #subject;
  #threads = [];

  constructor(subject) {
    this.#subject = subject;
  }

  /**
   * Runs `scenario(attach)`. Each `await attach(queue, functions?)` gives one more thread, attached to `queue`.
   * `functions` is "any" for a queue from `createAny`, or the URL of a module whose exports are the attach options.
   */
  async run(scenario) {
    let lent = 0;
    let timer;
    const attach = async (queue, functions) => {
      const thread = (this.#threads[lent++] ??= new Thread(this.#subject));
      await thread.run("attach", queue.share(), functions && String(functions));
      return thread;
    };
    const stuck = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error("The scenario is stuck.")), PATIENCE_MS + 5000);
    });
    try {
      await Promise.race([scenario(attach), stuck]);
      assert.ok(!this.#threads.some((thread) => thread.busy), "the scenario left a thread at work");
    } catch (error) {
      await this.close();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  async close() {
    await Promise.all(this.#threads.splice(0).map((thread) => thread.terminate()));
  }
}
