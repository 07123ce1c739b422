/* Learns of the end of this thread's workers. A browser tells only of their errors. */
import { builtIn, isNode } from "@threadq/blocking-api";
import { endingByCode, type Ending } from "./endings.js";
import { workerThreads } from "./host.js";

import type { Worker } from "node:worker_threads";

/** A `Worker` of `node:worker_threads`, as far as `watch` needs it. */
export interface WatchedWorker {
  /** The runtime's number for the thread. */
  readonly threadId: number;
  /**
   * Registers a listener for the end of the thread.
   * @param event - The one event that a queue listens for.
   * @param listener - Called when the thread has ended.
   * @example
   * ```ts
   * import { Worker } from "node:worker_threads";
   *
   * const worker: WatchedWorker = new Worker("", { eval: true });
   * worker.once("exit", () => console.log("ended")); // ended
   * ```
   */
  once(event: "exit", listener: () => void): unknown;
}

/** Any kind of worker. Bun's Web Worker has a number too, and announces its end as "close". */
export type AnyWorker = Partial<Pick<Worker, "threadId" | "once"> & Pick<EventTarget, "addEventListener">>;

/** Tells `listener` of each worker that this thread starts. In Node that happens inside the worker's constructor. */
export function onWorker(listener: (worker: Worker) => void): void {
  // Under Jest `process` is a copy that never emits, but the channel is real.
  if (!isNode) return void process.on("worker", listener);
  const channels = builtIn("node:diagnostics_channel")!;
  channels.subscribe("worker_threads", (message) => listener((message as { worker: Worker }).worker));
}

/** Tells `listener` of each call of a worker's method, before the method runs. */
function intercept(worker: Worker, name: "emit" | "terminate", listener: (...args: unknown[]) => unknown): void {
  const method = worker[name];
  const value = (...args: unknown[]): unknown => {
    listener(...args);
    return Reflect.apply(method, worker, args);
  };
  Object.defineProperty(worker, name, { value, writable: true, configurable: true });
}

/** Watches one worker until it ends. */
export class WorkerWatch {
  /** The worker forgets its number when it exits. */
  readonly thread: number;
  ending: Ending | undefined = undefined;
  /** Each is told of the ending once. */
  readonly listeners: ((ending: Ending) => void)[] = [];
  private isOnline = false;
  private isTerminated = false;

  /** @param onExit Runs before any listener of the user's. */
  constructor(
    private readonly worker: AnyWorker,
    private readonly onExit: () => void,
  ) {
    this.thread = worker.threadId ?? 0;
    if (workerThreads && worker instanceof workerThreads.Worker) {
      // A listener could be removed, or run after one of the user's that needs the news.
      intercept(worker, "emit", (event, detail) => this.hear(event as string, detail));
      intercept(worker, "terminate", () => (this.isTerminated = true));
    } else if (worker.once) worker.once("exit", (code) => this.hear("exit", code));
    else worker.addEventListener?.("close", (event) => this.hear("exit", (event as { code?: number }).code));
  }

  /** Listens for the worker's error, which then no longer counts as unhandled. */
  handleErrors(): void {
    const { worker } = this;
    if (worker.once) return void worker.once("error", (error) => this.hear("error", error));
    worker.addEventListener?.("error", (event) => {
      const { error, message = "A worker could not start." } = event as { error?: unknown; message?: string };
      event.preventDefault();
      this.hear("error", error ?? new Error(message));
    });
  }

  end(ending: Ending): void {
    this.ending ??= ending;
    for (const listener of this.listeners.splice(0)) listener(this.ending);
  }

  /**
   * Whether a worker that has begun its script will run no more code, although its exit may not have been emitted. The
   * answer is `undefined` where only that event can tell.
   *
   * Node's handle of the thread gives an idle time of -1 once the script has stopped. The public `eventLoopUtilization`
   * withholds that until the parent's event loop has run.
   */
  hasStopped(): boolean | undefined {
    const { worker } = this;
    const key = Object.getOwnPropertySymbols(worker).find(({ description }) => description === "kHandle");
    if (!isNode || key === undefined) return undefined;
    const handle = Reflect.get(worker, key) as { loopIdleTime?(): number } | null;
    return worker.threadId === -1 || (handle?.loopIdleTime && handle.loopIdleTime() === -1);
  }

  private hear(event: string, detail: unknown): void {
    if (event === "error") this.end({ failure: { cause: detail } });
    if (event === "online") this.isOnline = true;
    if (event !== "exit") return;
    this.onExit();
    // A worker that is terminated before it has started exits with 0, as if it had done its work.
    const neverRan = this.isTerminated && !this.isOnline;
    this.end(endingByCode((detail as number) || +neverRan));
  }
}
