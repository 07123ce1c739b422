/*
 * Holds all of one thread's pending async calls on the queues of one roster.
 *
 * Each call waits on its own record, so a delivery costs the same however many others are pending. `Atomics.waitAsync`
 * does not keep a process alive, so a timer runs for exactly as long as any call is pending.
 */
import { perThread, Timer } from "@threadq/blocking-api";
import { LAYOUT_VERSION } from "../memory/layout.js";
import { Side } from "../sync/lines.js";
import type { Roster } from "../threads/roster.js";
import { Backlog } from "./backlog.js";
import type { PendingCall } from "./pending-call.js";

export class Dispatcher {
  /** By {@link backlogKey}. None is empty. */
  private readonly backlogs = new Map<number, Backlog>();
  private readonly keepAlive = new Timer(() => {});
  private isListening = false;

  constructor(private readonly roster: Roster) {}

  static of(roster: Roster): Dispatcher {
    const all = perThread(`dispatchers.${LAYOUT_VERSION}`, () => new WeakMap<Roster, Dispatcher>());
    if (!all.has(roster)) all.set(roster, new Dispatcher(roster));
    return all.get(roster)!;
  }

  /** Whether earlier calls of this thread are pending on that side of that queue. */
  hasBacklog(identity: number, side: Side): boolean {
    return this.backlogs.size !== 0 && this.backlogs.has(backlogKey(identity, side));
  }

  submit(pending: PendingCall): void {
    const { backlogs } = this;
    const key = backlogKey(pending.call.context.site.identity, pending.call.side);
    // Read before the call looks, so that no later alarm is missed.
    const alarms = this.roster.alarms();
    if (!backlogs.has(key)) backlogs.set(key, new Backlog(() => this.forget(key)));
    backlogs.get(key)!.add(pending);
    this.listen(alarms);
  }

  private forget(key: number): void {
    this.backlogs.delete(key);
    if (this.backlogs.size === 0) this.keepAlive.clear();
  }

  /** That wait cannot be cancelled, so there is at most one. Without `waitAsync`, calls poll. */
  private listen(alarms: number): void {
    if (this.backlogs.size === 0) return;
    this.keepAlive.setBy(Infinity);
    if (this.isListening || typeof Atomics.waitAsync !== "function") return;
    void this.roster.nextAlarm(alarms).then(() => {
      const seen = this.roster.alarms();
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
