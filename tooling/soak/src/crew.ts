import { once } from "node:events";
import { SHARE_ENV, Worker } from "node:worker_threads";
import type { PreparedSubject } from "@threadq/contract/subject";
import type { Assignment } from "./roles.js";

export interface Thread {
  /** Settles when the thread's role ends. */
  work(assignment: Assignment): Promise<unknown>;
  /** Settles once the thread is dead. */
  terminate(): Promise<unknown>;
}

/** Starting a thread takes longer than a round, so this many start ahead of need. */
const SPARES = 2;

/** Supplies worker threads that have loaded a subject's package. */
export class Crew {
  readonly #subject: PreparedSubject;
  readonly #workers = new Set<Worker>();
  readonly #spares: Promise<Thread>[] = [];

  constructor(subject: PreparedSubject) {
    this.#subject = subject;
  }

  hire(): Promise<Thread> {
    while (this.#spares.length <= SPARES) this.#spares.push(this.#start());
    return this.#spares.shift()!;
  }

  async close(): Promise<void> {
    await Promise.all(Array.from(this.#workers, (worker) => worker.terminate()));
  }

  #start(): Promise<Thread> {
    const worker = new Worker(new URL("./worker.js", import.meta.url), {
      workerData: this.#subject.portable,
      env: SHARE_ENV,
      execArgv: [],
    });
    this.#workers.add(worker);
    worker.once("exit", () => this.#workers.delete(worker));
    const ready = once(worker, "message").then((): Thread => ({
      work(assignment) {
        worker.postMessage(assignment);
        return once(worker, "message");
      },
      terminate: () => worker.terminate(),
    }));
    // A spare's failure is reported when it is hired.
    ready.catch(() => {});
    return ready;
  }
}
