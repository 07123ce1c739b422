/*
 * This thread's registries, and the reporting of its workers' deaths to them. Loading this module starts the reporting,
 * which must be in place before a worker is.
 */
import { isNode, perThread } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import { LAYOUT_VERSION } from "../memory/layout.js";
import { createEndings, readEnding, recordOwnEnding } from "./endings.js";
import { exitIsFinal, workerThreads } from "./host.js";
import { inherit, passDown, type Ancestors } from "./inherited-context.js";
import { joinRegistry, REGISTRY_BYTES, registryIdentity, ThreadRegistry } from "./registry.js";
import { holdLifeLock, watchLifeLocks } from "./web-locks.js";
import { onWorker, WorkerWatch, type AnyWorker, type WatchedWorker } from "./workers.js";

class Membership {
  /** Ids outlive the registry objects, so that attaching again and again takes one slot. */
  private readonly registries = new Map<number, { id: number; registry: WeakRef<ThreadRegistry> }>();
  private readonly watches = new WeakMap<AnyWorker, WorkerWatch>();
  /** The workers that have not exited, with registries that nothing else in this thread may keep alive until then. */
  private readonly running = new Map<WorkerWatch, Set<ThreadRegistry | undefined>>();
  private readonly thread = exitIsFinal ? (workerThreads?.threadId ?? 0) : 0;
  private readonly ancestors: Ancestors = [0, 0];
  private readonly endings: Int32Array | undefined = undefined;
  private own: ThreadRegistry | undefined;
  private lifeLock: Promise<number> | undefined;

  constructor() {
    if (!workerThreads || typeof SharedArrayBuffer === "undefined") return;
    const { registry, endings = createEndings(), ancestors } = inherit();
    this.ancestors = ancestors;
    if (registry) this.own = this.join(registry);
    this.endings = endings && new Int32Array(endings);
    const announce = (): void => this.joined().forEach((each) => each.advanceEpoch());
    if (registry && endings) recordOwnEnding(endings, workerThreads.threadId, announce);
    passDown(this.home().buffer, endings, this.thread);
    onWorker((worker) => this.watch(worker));
  }

  /** The registry of the queues that this thread creates. */
  home(): ThreadRegistry {
    return (this.own ??= this.join(new SharedArrayBuffer(REGISTRY_BYTES)));
  }

  join(buffer: SharedArrayBuffer): ThreadRegistry {
    const identity = registryIdentity(buffer);
    const known = this.registries.get(identity);
    let registry = known?.registry.deref();
    if (registry) return registry;
    registry = new ThreadRegistry(buffer, known?.id ?? joinRegistry(buffer, this.thread, this.ancestors));
    this.registries.set(identity, { id: registry.self, registry: new WeakRef(registry) });
    watchLifeLocks(registry);
    return registry;
  }

  /** In a browser's worker, has the threads of `registry` learn of this one's death. One lock serves all registries. */
  async enrol(registry: ThreadRegistry): Promise<void> {
    const thread = await (this.lifeLock ??= holdLifeLock());
    if (thread === 0) return;
    registry.enrol(thread);
    this.registries.get(registryIdentity(registry.buffer))!.id = registry.self;
  }

  /**
   * Reports the worker's end to every registry that this thread has joined, `registry` among them. Returns `undefined`
   * for a worker that ended unwatched.
   */
  watch(worker: AnyWorker, registry?: ThreadRegistry): WorkerWatch | undefined {
    if (!this.watches.has(worker) && worker.threadId !== -1) {
      const created: WorkerWatch = new WorkerWatch(worker, () => this.reportExit(created));
      this.watches.set(worker, created);
      if (created.thread > 0) this.running.set(created, new Set());
    }
    const watch = this.watches.get(worker);
    if (watch) this.running.get(watch)?.add(registry);
    return watch;
  }

  /**
   * Reports the workers that have stopped, for a thread that is blocked and so cannot hear their exit events.
   * Their own workers may still run, and are reported with the exit.
   */
  reportStopped(registry: ThreadRegistry): void {
    for (const watch of this.running.keys()) {
      if (registry.has(watch.thread) && watch.hasStopped()) registry.markDead(watch.thread);
    }
  }

  /**
   * Tells the listeners of workers that have written down their end, for a thread that is about to park. Returns
   * whether one of those has yet to stop: its other exit listeners may still use a queue.
   */
  noticeEndings(): boolean {
    let isStopping = false;
    for (const watch of this.running.keys()) {
      const ending = watch.listeners.length > 0 && this.endings && readEnding(this.endings, watch.thread);
      if (!ending) continue;
      if (watch.hasStopped() === false) isStopping = true;
      else watch.end(ending);
    }
    return isStopping;
  }

  hasWorkers(): boolean {
    return isNode && this.running.size > 0;
  }

  private joined(): ThreadRegistry[] {
    return Array.from(this.registries.values(), ({ registry }) => registry.deref()).filter(
      (each) => each !== undefined,
    );
  }

  private reportExit(watch: WorkerWatch): void {
    const registries = this.joined();
    if (!this.running.delete(watch) || !exitIsFinal) return;
    const dead = new Set([watch.thread]);
    for (const each of dead)
      for (const registry of registries) registry.markDead(each).forEach((child) => dead.add(child));
  }
}

export function requireWorker(worker: WatchedWorker): void {
  const { threadId, once, addEventListener } = Object(worker) as AnyWorker;
  if (typeof threadId === "number" && typeof (once ?? addEventListener) === "function") return;
  throw new TypeError(
    `watch() takes a Worker of node:worker_threads, not ${describeValue(worker)}. ` +
      "A Web Worker does not report its end, so have it use attachAsync(), or stop it with close() or interrupt().",
  );
}

// Jest gives each test file a new global object. A subscription for each would keep them all alive.
export const membership: Membership = perThread(
  `membership.${LAYOUT_VERSION}`,
  () => new Membership(),
  isNode ? workerThreads : undefined,
);
