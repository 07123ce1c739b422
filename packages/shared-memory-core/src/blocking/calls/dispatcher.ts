/*
 * Holds all of one thread's pending async calls on the queues of one registry.
 *
 * Each call waits on its own waiter, so a delivery costs the same however many others are pending. `Atomics.waitAsync`
 * does not keep a process alive, so a timer runs for exactly as long as any call that should is pending.
 */
import { perThread, Timer } from "@threadq/blocking-api";
import { LAYOUT_VERSION } from "../../memory/layout.js";
import type { ThreadRegistry } from "../../threads/registry.js";
import { Side } from "../sync/wait-queues.js";
import { Backlog } from "./backlog.js";
import type { PendingCall } from "./pending-call.js";

export class Dispatcher {
  /** By {@link backlogKey}. None is empty. */
  private readonly backlogs = new Map<number | PendingCall, Backlog>();
  private readonly keepAlive = new Timer(() => {});
  /** The pending calls that keep the process alive. */
  private refs = 0;
  private isListening = false;

  constructor(private readonly registry: ThreadRegistry) {}

  static of(registry: ThreadRegistry): Dispatcher {
    const all = perThread(`dispatchers.${LAYOUT_VERSION}`, () => new WeakMap<ThreadRegistry, Dispatcher>());
    if (!all.has(registry)) all.set(registry, new Dispatcher(registry));
    return all.get(registry)!;
  }

  /** Whether earlier calls of this thread are pending on that side of that queue. */
  hasBacklog(identity: number, side: Side): boolean {
    return this.backlogs.size !== 0 && this.backlogs.has(backlogKey(identity, side));
  }

  unregistered(identity: number, side: Side): number {
    return this.backlogs.get(backlogKey(identity, side))?.unregistered() ?? 0;
  }

  submit(pending: PendingCall): void {
    const { backlogs } = this;
    const { engine, side, watches } = pending.call;
    // A watcher takes nothing, so it has no place in the order of calls.
    const key = watches ? pending : backlogKey(engine.store.memory.identity, side);
    // Read before the call looks, so that no later epoch is missed.
    const epoch = this.registry.epoch();
    if (!backlogs.has(key)) backlogs.set(key, new Backlog((ended, isLast) => this.forget(ended, isLast && key)));
    if (pending.ref) this.refs++;
    backlogs.get(key)!.add(pending);
    this.listen(epoch);
  }

  private forget(pending: PendingCall, emptied: number | PendingCall | false): void {
    if (emptied !== false) this.backlogs.delete(emptied);
    if (pending.ref && --this.refs === 0) this.keepAlive.clear();
  }

  /** That wait cannot be cancelled, so there is at most one. Without `waitAsync`, calls poll. */
  private listen(epoch: number): void {
    if (this.backlogs.size === 0) return;
    if (this.refs > 0) this.keepAlive.setBy(Infinity);
    if (this.isListening || typeof Atomics.waitAsync !== "function") return;
    void this.registry.nextEpoch(epoch).then(() => {
      const seen = this.registry.epoch();
      for (const backlog of this.backlogs.values()) backlog.wakeAll();
      this.isListening = false;
      this.listen(seen);
    });
    this.isListening = true;
  }
}

function backlogKey(identity: number, side: Side): number {
  return side === Side.Put ? identity : -identity;
}
