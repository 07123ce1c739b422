import { describeValue } from "@threadq/queue-api";
import type { Worker } from "node:worker_threads";
import { asMessage, Status, type Message, type Setup } from "../shared/protocol.js";
import type { PoolWorker } from "../shared/types.js";

type AnyWorker = PoolWorker &
  Partial<Pick<Worker, "on" | "unref" | "stdout" | "stderr"> & Pick<EventTarget, "addEventListener">>;

export interface ThreadListener {
  ready(thread: Thread): void;
  /** An uncaught error. In a browser the worker goes on after it. */
  crashed(thread: Thread, error: unknown): void;
  /** A browser never tells of this. */
  exited(thread: Thread, code: number | undefined): void;
}

/** One worker, Node's or the Web's. It does not keep the process alive. */
export class Thread {
  isReady = false;
  private readonly worker: AnyWorker;
  private readonly status = new Int32Array(new SharedArrayBuffer(Status.Words * 4));
  private hasExited = false;

  constructor(
    readonly id: number,
    readonly index: number,
    made: PoolWorker,
    listener: ThreadListener,
  ) {
    const worker = (this.worker = Object(made) as AnyWorker);
    if (typeof worker.terminate !== "function" || !(worker.on ?? worker.addEventListener)) {
      throw new TypeError(`A pool's function must return a new Worker, not ${describeValue(made)}.`);
    }
    const receive = (data: unknown): void => {
      if (asMessage(data)?.threadq === "ready") listener.ready(this);
    };
    const exit = (code: number | undefined): void => {
      this.hasExited = true;
      listener.exited(this, code);
    };
    if (worker.on) {
      worker.on("message", receive);
      worker.on("error", (error) => listener.crashed(this, error));
      worker.on("exit", exit);
    } else {
      worker.addEventListener!("message", (event) => receive((event as { data?: unknown }).data));
      worker.addEventListener!("close", (event) => exit((event as { code?: number }).code));
      worker.addEventListener!("error", (event) => {
        const { error, message } = event as { error?: unknown; message?: string };
        event.preventDefault();
        listener.crashed(this, error ?? new Error(message ?? "A worker's script could not be loaded."));
      });
    }
    worker.unref?.();
  }

  hasBegunTask(): boolean {
    return Atomics.load(this.status, Status.HasBegunTask) === 1;
  }

  setUp(setup: Omit<Setup, "id" | "index" | "status" | "isRead">): void {
    const { id, index, status, worker } = this;
    const isRead: Setup["isRead"] = [!!worker.stdout?.readableFlowing, !!worker.stderr?.readableFlowing];
    worker.postMessage({ threadq: "setup", setup: { ...setup, id, index, status, isRead } } satisfies Message);
    this.isReady = true;
  }

  wake(): void {
    this.worker.postMessage({ threadq: "wake" } satisfies Message);
  }

  wakeIfWanted(): void {
    if (Atomics.exchange(this.status, Status.WantsWaking, 0) === 1) this.wake();
  }

  /** Resolves when the worker has stopped, where the runtime tells. */
  async dismiss(): Promise<void> {
    Atomics.store(this.status, Status.IsDismissed, 1);
    if (!this.hasExited) await this.worker.terminate();
  }
}
