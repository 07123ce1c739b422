/*
 * Learns of the end of this thread's workers. A death is reported only on proof, and a browser gives none.
 */
import { builtIn, isNode } from "@threadq/blocking-api";
import { workerThreads } from "./host.js";
import type { Worker } from "node:worker_threads";

/** A `Worker` of `node:worker_threads`, as far as `watch` needs it. */
export interface WatchedWorker {
  /** The runtime's number for the thread. */
  readonly threadId: number;
  /** Registers a listener for the end of the thread. */
  once(event: "exit", listener: () => void): unknown;
}

/** Bun's Web Worker has a number too, and announces its end as "close". */
export type AnyWorker = Partial<WatchedWorker & Pick<EventTarget, "addEventListener">>;

/** Tells `listener` of each worker that this thread starts. In Node that happens inside the worker's constructor. */
export function onWorker(listener: (worker: Worker) => void): void {
  // Under Jest `process` is a copy that never emits, but the channel is real.
  if (!isNode) return void process.on("worker", listener);
  const channels = builtIn("node:diagnostics_channel")!;
  channels.subscribe("worker_threads", (message) => listener((message as { worker: Worker }).worker));
}

/** Watches one worker until it ends. */
export class WorkerWatch {
  private readonly worker: Worker | undefined;

  constructor(worker: AnyWorker, onExit: () => void) {
    if (!(worker instanceof workerThreads!.Worker)) {
      if (worker.once) worker.once("exit", onExit);
      else worker.addEventListener?.("close", onExit);
      return;
    }
    this.worker = worker;
    // A listener could be removed, or run after one of the user's that needs the news.
    const { emit } = worker;
    const value = (event: string, ...args: unknown[]): boolean => {
      if (event === "exit") onExit();
      return Reflect.apply(emit, worker, [event, ...args]) as boolean;
    };
    Object.defineProperty(worker, "emit", { value, writable: true, configurable: true });
  }

  /**
   * Whether a worker that has begun its script will run no more code, although its exit may not have been emitted.
   *
   * Node's handle of the thread gives an idle time of -1 once the script has stopped. The public `eventLoopUtilization`
   * withholds that until the parent's event loop has run. Without the handle, the news waits for the exit event.
   */
  hasStopped(): boolean {
    const { worker } = this;
    if (worker === undefined || !isNode) return false;
    const key = Object.getOwnPropertySymbols(worker).find(({ description }) => description === "kHandle");
    const handle = key && (Reflect.get(worker, key) as { loopIdleTime?(): number } | null);
    return worker.threadId === -1 || handle?.loopIdleTime?.() === -1;
  }
}
