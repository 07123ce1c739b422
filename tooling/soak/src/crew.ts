import { once } from "node:events";
import { SHARE_ENV, Worker } from "node:worker_threads";
import type { PreparedSubject } from "@threadq/contract/subject";
import type { Assignment } from "./roles.js";

const EVENTS = ["exit", "error", "message"] as const;
export const PLACEMENTS = ["on", "prependListener"] as const;
export type WorkerEvent = (typeof EVENTS)[number];
export type Placement = (typeof PLACEMENTS)[number];

/** A user's listeners, which are added right after the worker's construction and do nothing until they are armed. */
class Listeners {
  readonly #worker: Worker;
  readonly #actions = new Map<string, () => void>();

  constructor(worker: Worker) {
    this.#worker = worker;
    for (const event of EVENTS) {
      for (const placement of PLACEMENTS) worker[placement](event, () => this.#actions.get(placement + event)?.());
    }
  }

  arm(event: WorkerEvent, placement: Placement, action: () => void): void {
    this.#actions.set(placement + event, action);
  }

  removeAll(): void {
    this.#worker.removeAllListeners();
  }
}

export interface Thread {
  /** Only a {@link Crew}'s threads have them. */
  listeners?: Listeners;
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
    const listeners = new Listeners(worker);
    this.#workers.add(worker);
    const ready = once(worker, "message").then((): Thread => ({
      work(assignment) {
        worker.postMessage(assignment);
        return once(worker, "message");
      },
      terminate: () => worker.terminate().then(() => this.#workers.delete(worker)),
      listeners,
    }));
    // A spare's failure is reported when it is hired.
    ready.catch(() => {});
    return ready;
  }
}
