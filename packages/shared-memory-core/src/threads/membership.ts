/*
 * This thread's rosters, and the reporting of its workers' deaths to them. Loading this module starts the reporting,
 * which must be in place before a worker is.
 */
import { isNode, perThread } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import { LAYOUT_VERSION } from "../memory/layout.js";
import { bequeath, inherit, type Ancestors } from "./heritage.js";
import { exitIsFinal, workerThreads } from "./host.js";
import { joinRoster, Roster, ROSTER_BYTES, rosterIdentity } from "./roster.js";
import { onWorker, WorkerWatch, type AnyWorker, type WatchedWorker } from "./workers.js";

class Membership {
  /** Ids outlive the roster objects, so that attaching again and again takes one slot. */
  private readonly rosters = new Map<number, { id: number; roster: WeakRef<Roster> }>();
  /** By thread number. `kept` holds rosters that nothing else in this thread may keep alive until the report. */
  private readonly workers = new Map<number, { watch: WorkerWatch; kept: Set<Roster | undefined> }>();
  private readonly thread = exitIsFinal ? (workerThreads?.threadId ?? 0) : 0;
  private readonly ancestors: Ancestors = [0, 0];
  private own: Roster | undefined;

  constructor() {
    if (!workerThreads || typeof SharedArrayBuffer === "undefined") return;
    const { roster, ancestors } = inherit();
    this.ancestors = ancestors;
    if (roster) this.own = this.join(roster);
    bequeath(this.home().buffer, this.thread);
    onWorker((worker) => this.watch(worker));
  }

  /** The roster of the queues that this thread creates. */
  home(): Roster {
    return (this.own ??= this.join(new SharedArrayBuffer(ROSTER_BYTES)));
  }

  join(buffer: SharedArrayBuffer): Roster {
    const identity = rosterIdentity(buffer);
    const known = this.rosters.get(identity);
    let roster = known?.roster.deref();
    if (roster) return roster;
    roster = new Roster(buffer, known?.id ?? joinRoster(buffer, this.thread, this.ancestors));
    this.rosters.set(identity, { id: roster.self, roster: new WeakRef(roster) });
    return roster;
  }

  /** Reports the worker's end to every roster that this thread has joined, `roster` among them. */
  watch(worker: WatchedWorker, roster?: Roster): void {
    // The number is gone by the time of the exit, and already gone if the worker has exited.
    const thread = worker.threadId;
    if (!exitIsFinal || thread <= 0) return;
    if (!this.workers.has(thread)) {
      this.workers.set(thread, { watch: new WorkerWatch(worker, () => this.reportExit(thread)), kept: new Set() });
    }
    this.workers.get(thread)!.kept.add(roster);
  }

  /**
   * Reports the workers that have stopped, for a thread that waits for a lock and so cannot hear their exit events.
   * Their own workers may still run, and are reported with the exit.
   */
  reportStopped(roster: Roster): void {
    for (const [thread, { watch }] of this.workers) if (watch.hasStopped()) roster.bury(thread);
  }

  private reportExit(thread: number): void {
    const rosters = Array.from(this.rosters.values(), ({ roster }) => roster.deref());
    this.workers.delete(thread);
    const dead = new Set([thread]);
    for (const each of dead) for (const roster of rosters) roster?.bury(each).forEach((child) => dead.add(child));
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
