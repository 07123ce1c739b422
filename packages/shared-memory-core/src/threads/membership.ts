/*
 * This thread's registries, and the reporting of its workers' deaths to them. Loading this module starts the reporting,
 * which must be in place before a worker is.
 */
import { isNode, perThread } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import { LAYOUT_VERSION } from "../memory/layout.js";
import { exitIsFinal, workerThreads } from "./host.js";
import { inherit, passDown, type Ancestors } from "./inherited-context.js";
import { joinRegistry, REGISTRY_BYTES, registryIdentity, ThreadRegistry } from "./registry.js";
import { onWorker, WorkerWatch, type AnyWorker, type WatchedWorker } from "./workers.js";

class Membership {
  /** Ids outlive the registry objects, so that attaching again and again takes one slot. */
  private readonly registries = new Map<number, { id: number; registry: WeakRef<ThreadRegistry> }>();
  /** By thread number. `kept` holds registries that nothing else in this thread may keep alive until the report. */
  private readonly workers = new Map<number, { watch: WorkerWatch; kept: Set<ThreadRegistry | undefined> }>();
  private readonly thread = exitIsFinal ? (workerThreads?.threadId ?? 0) : 0;
  private readonly ancestors: Ancestors = [0, 0];
  private own: ThreadRegistry | undefined;

  constructor() {
    if (!workerThreads || typeof SharedArrayBuffer === "undefined") return;
    const { registry, ancestors } = inherit();
    this.ancestors = ancestors;
    if (registry) this.own = this.join(registry);
    passDown(this.home().buffer, this.thread);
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
    return registry;
  }

  /** Reports the worker's end to every registry that this thread has joined, `registry` among them. */
  watch(worker: WatchedWorker, registry?: ThreadRegistry): void {
    // The number is gone by the time of the exit, and already gone if the worker has exited.
    const thread = worker.threadId;
    if (!exitIsFinal || thread <= 0) return;
    if (!this.workers.has(thread)) {
      this.workers.set(thread, { watch: new WorkerWatch(worker, () => this.reportExit(thread)), kept: new Set() });
    }
    this.workers.get(thread)!.kept.add(registry);
  }

  /**
   * Reports the workers that have stopped, for a thread that waits for a lock and so cannot hear their exit events.
   * Their own workers may still run, and are reported with the exit.
   */
  reportStopped(registry: ThreadRegistry): void {
    for (const [thread, { watch }] of this.workers)
      if (registry.has(thread) && watch.hasStopped()) registry.markDead(thread);
  }

  private reportExit(thread: number): void {
    const registries = Array.from(this.registries.values(), ({ registry }) => registry.deref());
    this.workers.delete(thread);
    const dead = new Set([thread]);
    for (const each of dead)
      for (const registry of registries) registry?.markDead(each).forEach((child) => dead.add(child));
  }
}

export function requireWorker(worker: WatchedWorker): void {
  const { threadId, once, addEventListener } = Object(worker) as AnyWorker;
  if (typeof threadId === "number" && typeof (once ?? addEventListener) === "function") return;
  throw new TypeError(
    `watch() takes a Worker of node:worker_threads, not ${describeValue(worker)}. ` +
      "A Web Worker does not report its end, so stop it with close() or interrupt() instead of terminate().",
  );
}

// Jest gives each test file a new global object. A subscription for each would keep them all alive.
export const membership: Membership = perThread(
  `membership.${LAYOUT_VERSION}`,
  () => new Membership(),
  isNode ? workerThreads : undefined,
);
