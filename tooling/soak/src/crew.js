import { once } from "node:events";
import { SHARE_ENV, Worker } from "node:worker_threads";

/** Starting a thread takes longer than a round, so this many start ahead of need. */
const SPARES = 2;

/** Supplies worker threads that have loaded a subject's package. */
export class Crew {
  #subject;
  #workers = new Set();
  #spares = [];

  constructor(subject) {
    this.#subject = subject;
  }

  /** Resolves to a thread: `work(assignment)` settles when its role ends, and `terminate()` once it is dead. */
  hire() {
    while (this.#spares.length <= SPARES) this.#spares.push(this.#start());
    return this.#spares.shift();
  }

  async close() {
    await Promise.all(Array.from(this.#workers, (worker) => worker.terminate()));
  }

  #start() {
    const worker = new Worker(new URL("./worker.js", import.meta.url), {
      workerData: this.#subject.portable,
      env: SHARE_ENV,
      execArgv: [],
    });
    this.#workers.add(worker);
    worker.once("exit", () => this.#workers.delete(worker));
    const ready = once(worker, "message").then(() => ({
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
