import { Worker } from "node:worker_threads";
import { sharedWords, until } from "@threadq/contract/pool";
import type { PreparedSubject } from "@threadq/contract/subject";
import type { QueueHandle } from "@threadq/shared-memory-core";
import type { Request } from "./helper-worker.js";

/** What a worker of `node:worker_threads` and a Web Worker have in common. */
interface AnyWorker {
  postMessage(request: Request): void;
  on?(event: "error" | "message", listener: (value: unknown) => void): unknown;
  terminate(): unknown;
}

export type WorkerClass = new (script: URL, options: object) => AnyWorker;

const SCRIPT = new URL("./helper-worker.js", import.meta.url);
const hired: Helper[] = [];

/** Whether a thread can be made to hold the class's lock, from inside `equals`. */
export const canHoldLock = (subject: PreparedSubject): boolean => subject.is("BlockingQueue") && subject.stores;

/** A thread that, unlike those of the contract's pool, may be stopped in the middle of a role of helper-worker.ts. */
export class Helper {
  readonly worker: AnyWorker;
  #subject: PreparedSubject;
  #error: Error | undefined;
  /** A holder stays in its call until this opens. */
  gate = sharedWords(1);
  #pulse = sharedWords(1);

  /** @param type The class of the worker, if not that of `node:worker_threads`. */
  constructor(subject: PreparedSubject, type: WorkerClass = Worker) {
    this.#subject = subject;
    this.worker = new type(SCRIPT, { type: "module" });
    this.worker.on?.("error", (error) => (this.#error = error as Error));
    hired.push(this);
  }

  /** Changes for as long as the thread runs in its role. */
  get pulse(): number {
    return Atomics.load(this.#pulse, 0);
  }

  /** Resolves once the thread has got to the point of the role. */
  async play(
    role: Request["role"],
    queue: { share(): QueueHandle<unknown> },
    opening: Request["opening"] = "attach",
    gate = sharedWords(1),
  ): Promise<this> {
    [this.gate, this.#pulse] = [gate, sharedWords(1)];
    const { portable } = this.#subject;
    this.worker.postMessage({
      role,
      opening,
      portable,
      handle: queue.share() as QueueHandle<number>,
      gate,
      pulse: this.#pulse,
    });
    await until(() => this.#error || this.pulse > 0);
    if (this.#error) throw this.#error;
    return this;
  }
}

export async function dismissHelpers(): Promise<void> {
  const helpers = hired.splice(0);
  // Not every platform stops a script that is running.
  for (const { gate } of helpers) Atomics.store(gate, 0, 1);
  await Promise.all(helpers.map(({ worker }) => worker.terminate()));
}
