import assert from "node:assert/strict";
import { Worker } from "node:worker_threads";
import type { QueueHandle } from "@threadq/shared-memory-core";
import type { PreparedSubject } from "../subject.js";
import type { Reply, Request, TaskArguments, TaskName, TaskResult, WorkerData } from "./messages.js";

export type { InsertStyle, RemoveStyle } from "./traffic.js";

const PATIENCE_MS = 30_000;

/**
 * Gives one more thread, attached to `queue`. `functions` is "any" for a queue from `createAny`, or the URL of a module
 * whose exports are the attach options.
 */
export type Attach = (queue: { share(): QueueHandle<unknown> }, functions?: "any" | URL) => Promise<Thread>;

export type Scenario = (attach: Attach) => Promise<void>;

export type AddScenario = (title: string, scenario: Scenario) => void;

/** A result that is still to come, wrapped so that an async function can return it without waiting for it. */
interface Pending<T> {
  result: Promise<T>;
}

export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Resolves once `condition` holds. */
export async function until(condition: () => unknown): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!condition()) {
    assert.ok(Date.now() < deadline, `this never came true: ${condition}`);
    await pause(1);
  }
}

export const sharedWords = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));

/** Lets go of the threads that tasks have parked on `gate`. */
export function open(gate: Int32Array): void {
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
}

/** A worker that is attached to one queue at a time and runs the tasks of tasks.ts on it. */
export class Thread {
  #worker: Worker;
  #pending = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  #nextId = 0;
  #sleeps = sharedWords(1);

  constructor(subject: PreparedSubject) {
    const workerData: WorkerData = { subject: subject.portable, sleeps: this.#sleeps };
    this.#worker = new Worker(new URL("./worker.js", import.meta.url), { workerData });
    this.#worker.on("message", ({ id, value, error }: Reply) => {
      const { resolve, reject } = this.#pending.get(id)!;
      this.#pending.delete(id);
      if (error) reject(Object.assign(new Error(), error));
      else resolve(value);
    });
    this.#worker.on("error", (error) => this.#pending.forEach(({ reject }) => reject(error)));
  }

  /** How often this thread has called `Atomics.wait`. */
  get sleeps(): number {
    return Atomics.load(this.#sleeps, 0);
  }

  get busy(): boolean {
    return this.#pending.size > 0;
  }

  run<T extends TaskName>(task: T, ...args: TaskArguments<T>): Promise<TaskResult<T>> {
    const id = this.#nextId++;
    const result = new Promise<TaskResult<T>>((resolve, reject) => this.#pending.set(id, { resolve, reject }));
    // A scenario often awaits the result only after the step that makes it fail.
    result.catch(() => {});
    this.#worker.postMessage({ id, task, args } satisfies Request);
    return result;
  }

  /** Calls a method of the queue on this thread. */
  call(method: string, ...args: unknown[]): Promise<unknown> {
    return this.run("call", method, ...args);
  }

  /** Starts a task and resolves, to `{ result }`, once the thread has gone to sleep in it. */
  async park<T extends TaskName>(task: T, ...args: TaskArguments<T>): Promise<Pending<TaskResult<T>>> {
    const before = this.sleeps;
    let settled = false;
    const result = this.run(task, ...args);
    const settle = (): boolean => (settled = true);
    result.then(settle, settle);
    await until(() => settled || this.sleeps > before);
    if (this.sleeps === before) assert.fail(`${task}(${args}) should have waited, but returned ${await result}`);
    return { result };
  }

  /** Like `call`, and resolves to `{ result }` once the call is waiting, whether it blocks or is async. */
  async wait(method: string, ...args: unknown[]): Promise<Pending<unknown>> {
    if (!method.endsWith("Async")) return this.park("call", method, ...args);
    const result = this.call(method, ...args);
    // Messages are handled in order, so the call has been made by the time this one is answered.
    await this.call("isClosed");
    return { result };
  }

  terminate(): Promise<number> {
    return this.#worker.terminate();
  }
}

/** Lends threads to one scenario after another, since starting them costs more than most scenarios do. */
export class Pool {
  #subject: PreparedSubject;
  #threads: Thread[] = [];

  constructor(subject: PreparedSubject) {
    this.#subject = subject;
  }

  /** Runs a scenario, and fails if it gets stuck or leaves a thread at work. */
  async run(scenario: Scenario): Promise<void> {
    let lent = 0;
    let timer: NodeJS.Timeout | undefined;
    const attach: Attach = async (queue, functions) => {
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

  async close(): Promise<void> {
    await Promise.all(this.#threads.splice(0).map((thread) => thread.terminate()));
  }
}
