/*
 * Keeps a pool's workers, and replaces those that end.
 *
 * Two kinds are not replaced, since that could go on for ever: one whose script throws while it loads, and the last of a
 * series that all ended without beginning a task. If the script has ever loaded, the fault may pass, so a task that comes
 * after a pause tries again.
 */
import { clock } from "@threadq/blocking-api";
import type { Shared } from "../shared/protocol.js";
import type { PoolWorker } from "../shared/types.js";
import { Thread, type ThreadListener } from "./thread.js";

/** The length of that series. A worker that is terminated while it starts looks like one whose script exits. */
const enum Series {
  NeverLoaded = 3,
  HasLoaded = 16,
}

const PAUSE_MS = 1000;

export interface SupervisorListener {
  /** The worker will finish no more tasks. This comes again when it exits. */
  lost(id: number, cause: unknown): void;
  /** A lease may have gone back to the queue, or become a dead letter. */
  leasesReturned(): void;
  /** No worker is left. */
  deserted(cause: unknown): void;
}

export class Supervisor implements ThreadListener {
  restarts = 0;
  /** By index. */
  private readonly threads: (Thread | undefined)[];
  private readonly fruitless: number[];
  private readonly idle: Int32Array;
  private readonly streaks = new Int32Array(new SharedArrayBuffer(4));
  private readonly stopping = new Set<Promise<void>>();
  private lastId = 0;
  private hasLoaded = false;
  /** Set while some place is empty. */
  private vacancy: { cause: unknown; retryAt: number } | undefined = undefined;

  constructor(
    count: number,
    private readonly launch: () => PoolWorker,
    private readonly shared: Shared,
    private readonly listener: SupervisorListener,
  ) {
    this.threads = new Array<undefined>(count).fill(undefined);
    this.fruitless = new Array<number>(count).fill(0);
    this.idle = new Int32Array(new SharedArrayBuffer(count * 4));
    try {
      for (let index = 0; index < count; index++) this.start(index);
    } catch (error) {
      void this.stop();
      throw error;
    }
  }

  size(): number {
    return this.threads.filter((thread) => thread !== undefined).length;
  }

  /** Fills the empty places if it is time to, and throws the reason if there is still no worker. */
  requireWorker(): void {
    if (this.vacancy === undefined) return;
    if (clock.now() >= this.vacancy.retryAt) {
      this.vacancy = undefined;
      this.threads.forEach((thread, index) => thread ?? this.restart(index));
    }
    if (this.size() === 0) throw this.vacancy!.cause;
  }

  /** Tells of a new request those workers that do not sleep on the queue. */
  announce(): void {
    if (this.shared.concurrency > 1) for (const thread of this.threads) thread?.wakeIfWanted();
  }

  /** Returns whether the worker is still one of the pool's. */
  wake(id: number): boolean {
    const thread = this.find(id);
    thread?.wake();
    return thread !== undefined;
  }

  /** Does not wait for the worker to stop, which one in a native call may not do for long. */
  replace(id: number, cause: unknown): void {
    const thread = this.find(id);
    if (thread) this.lose(thread, cause, false);
  }

  async stop(): Promise<void> {
    for (const thread of this.threads) if (thread) this.dismiss(thread);
    await Promise.all(this.stopping);
  }

  ready(thread: Thread): void {
    if (!this.has(thread) || thread.isReady) return;
    try {
      thread.setUp({ ...this.shared, idle: this.idle, streaks: this.streaks });
    } catch (error) {
      return this.lose(thread, error, true);
    }
    this.hasLoaded = true;
    if (this.vacancy?.retryAt === Infinity) this.vacancy.retryAt = clock.now() + PAUSE_MS;
    if (this.restarts > 0) this.listener.leasesReturned();
  }

  crashed(thread: Thread, error: unknown): void {
    if (this.has(thread)) this.lose(thread, error, !thread.isReady);
  }

  exited(thread: Thread, exitCode: number | undefined): void {
    const when = thread.isReady ? "" : " before its task file had loaded, or its script had called serve()";
    const cause = Object.assign(new Error(`A worker ended with exit code ${exitCode}${when}.`), { exitCode });
    if (this.has(thread)) this.lose(thread, cause, false);
    else this.listener.lost(thread.id, cause);
    this.listener.leasesReturned();
  }

  private has(thread: Thread): boolean {
    return this.threads[thread.index] === thread;
  }

  private find(id: number): Thread | undefined {
    return this.threads.find((thread) => thread?.id === id);
  }

  private start(index: number): void {
    const { launch } = this;
    this.threads[index] = new Thread(++this.lastId, index, launch(), this);
  }

  private restart(index: number): void {
    try {
      this.start(index);
      this.restarts++;
    } catch (error) {
      this.giveUp(error);
    }
  }

  private dismiss(thread: Thread): void {
    this.threads[thread.index] = undefined;
    const forget = (): void => void this.stopping.delete(stopped);
    const stopped: Promise<void> = thread.dismiss().then(forget, forget);
    this.stopping.add(stopped);
    Atomics.store(this.idle, thread.index, 0);
  }

  private lose(thread: Thread, cause: unknown, cannotLoad: boolean): void {
    const { index } = thread;
    this.dismiss(thread);
    this.listener.lost(thread.id, cause);
    this.fruitless[index] = thread.hasBegunTask() ? 0 : this.fruitless[index] + 1;
    if (cannotLoad || this.fruitless[index] >= (this.hasLoaded ? Series.HasLoaded : Series.NeverLoaded)) {
      this.giveUp(cause);
    } else this.restart(index);
  }

  private giveUp(cause: unknown): void {
    this.vacancy = { cause, retryAt: this.hasLoaded ? clock.now() + PAUSE_MS : Infinity };
    if (this.size() === 0) this.listener.deserted(cause);
  }
}
