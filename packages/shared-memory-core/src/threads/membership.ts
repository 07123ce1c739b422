/*
 * This thread's rosters, and the reporting of its workers' deaths to them. Loading this module starts the reporting,
 * which must be in place before a worker is.
 *
 * A death is reported only on proof, and a browser gives none. A Web Lock cannot stand in: a worker that blocks before
 * its event loop next runs never gets one, and no standard says that its script has stopped when it loses one.
 */
import { describeValue } from "@threadq/queue-api";
import { bequeath, inherit, type Ancestors } from "./heritage.js";
import { exitIsFinal, workerThreads } from "./host.js";
import { perThread } from "./per-thread.js";
import { joinRoster, Roster, ROSTER_BYTES, rosterIdentity } from "./roster.js";

/** A `Worker` of `node:worker_threads`, as far as `watch` needs it. */
export interface WatchedWorker {
  /** The runtime's number for the thread. */
  readonly threadId: number;
  /** Registers a listener for the end of the thread. */
  once(event: "exit", listener: () => void): unknown;
}

/** Bun's Web Worker has a number too, and announces its end as "close". */
type AnyWorker = Partial<WatchedWorker & Pick<EventTarget, "addEventListener">>;

class Membership {
  /** Ids outlive the roster objects, so that attaching again and again takes one slot. */
  readonly #rosters = new Map<number, { id: number; roster: WeakRef<Roster> }>();
  readonly #watched = new WeakSet<WatchedWorker>();
  readonly #thread = exitIsFinal ? (workerThreads?.threadId ?? 0) : 0;
  readonly #ancestors: Ancestors = [0, 0];
  #home: Roster | undefined;

  constructor() {
    if (!workerThreads || typeof SharedArrayBuffer === "undefined") return;
    const { roster, ancestors } = inherit();
    this.#ancestors = ancestors;
    if (roster) this.#home = this.join(roster);
    bequeath(this.home().buffer, this.#thread);
    process.on("worker", (worker) => this.watch(worker));
  }

  /** The roster of the queues that this thread creates. */
  home(): Roster {
    return (this.#home ??= this.join(new SharedArrayBuffer(ROSTER_BYTES)));
  }

  join(buffer: SharedArrayBuffer): Roster {
    const identity = rosterIdentity(buffer);
    const known = this.#rosters.get(identity);
    let roster = known?.roster.deref();
    if (roster) return roster;
    roster = new Roster(buffer, known?.id ?? joinRoster(buffer, this.#thread, this.#ancestors));
    this.#rosters.set(identity, { id: roster.self, roster: new WeakRef(roster) });
    return roster;
  }

  /** Reports the worker's end to every roster, and to `roster` even if nothing else keeps that in this thread. */
  watch(worker: WatchedWorker, roster?: Roster): void {
    const { threadId: thread, once, addEventListener } = Object(worker) as AnyWorker;
    if (typeof thread !== "number" || typeof (once ?? addEventListener) !== "function") {
      throw new TypeError(
        `watch() takes a Worker of node:worker_threads, not ${describeValue(worker)}. ` +
          "A Web Worker does not report its end, so stop it with close() or interrupt() instead of terminate().",
      );
    }
    // The number is gone by the time of the exit, and already gone if the worker has exited.
    if (!exitIsFinal || thread <= 0) return;
    if (this.#watched.has(worker) && (roster ?? this.#home) === this.#home) return;
    this.#watched.add(worker);
    const report = (): void => this.#report(thread, roster);
    if (once) worker.once("exit", report);
    else addEventListener?.call(worker, "close", report);
  }

  #report(thread: number, kept: Roster | undefined): void {
    const rosters = new Set([kept, ...Array.from(this.#rosters.values(), ({ roster }) => roster.deref())]);
    const dead = new Set([thread]);
    for (const each of dead) for (const roster of rosters) roster?.bury(each).forEach((child) => dead.add(child));
  }
}

export const membership: Membership = perThread("membership", () => new Membership());
