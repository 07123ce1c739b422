/*
 * Drives all of one thread's pending async calls on the queues of one roster.
 *
 * `Atomics.waitAsync` cannot be cancelled and does not keep a process alive. So there is at most one such wait,
 * whatever the number of calls that came and went, and a timer runs for exactly as long as any call is pending.
 */
import { Side } from "../sync/lines.js";
import { perThread } from "../threads/per-thread.js";
import type { Roster } from "../threads/roster.js";
import { Backlog, type Request } from "./backlog.js";
import { retryDelay } from "./call.js";
import { Timer } from "./timer.js";

export class Dispatcher {
  /** By {@link backlogKey}. None is empty. */
  private readonly backlogs = new Map<number, Backlog>();
  private readonly timer = new Timer(() => this.run());
  private listening = false;
  /** Without `waitAsync`: the looks since the bell last changed, and its value. */
  private idleLooks = 0;
  private lastRung = 0;

  constructor(private readonly roster: Roster) {}

  static of(roster: Roster): Dispatcher {
    const all = perThread("dispatchers", () => new WeakMap<Roster, Dispatcher>());
    if (!all.has(roster)) all.set(roster, new Dispatcher(roster));
    return all.get(roster)!;
  }

  /** Whether earlier calls of this thread are pending on that side of that queue. */
  hasBacklog(identity: number, side: Side): boolean {
    return this.backlogs.size !== 0 && this.backlogs.has(backlogKey(identity, side));
  }

  submit(request: Request): void {
    const key = backlogKey(request.call.context.site.identity, request.call.side);
    const rung = this.bell();
    const backlog = this.backlogs.get(key) ?? new Backlog(this.roster, () => this.run());
    this.backlogs.set(key, backlog);
    backlog.add(request);
    this.review(key, backlog);
    this.listen(rung);
  }

  private bell(): number {
    return Atomics.load(this.roster.words, this.roster.asyncBell);
  }

  private run(): void {
    const rung = this.bell();
    for (const [key, backlog] of this.backlogs) {
      backlog.advance();
      this.review(key, backlog);
    }
    this.listen(rung);
  }

  private review(key: number, backlog: Backlog): void {
    if (!backlog.isEmpty()) this.timer.setBy(backlog.wakeAt);
    else if (this.backlogs.get(key) === backlog) this.backlogs.delete(key);
  }

  /** Arranges to run once the bell differs from `rung`, which was read before the calls last looked. */
  private listen(rung: number): void {
    if (this.backlogs.size === 0) {
      this.idleLooks = 0;
      return this.timer.clear();
    }
    if (this.listening) {
      // A call made by a callback may have begun that wait after a ring that the other calls have yet to hear.
      if (this.bell() !== rung) this.timer.setBy(0);
      return;
    }
    if (typeof Atomics.waitAsync !== "function") {
      if (rung !== this.lastRung) this.idleLooks = 0;
      this.lastRung = rung;
      return this.timer.setBy(performance.now() + retryDelay(this.idleLooks++));
    }
    this.listening = true;
    void Promise.resolve(Atomics.waitAsync(this.roster.words, this.roster.asyncBell, rung).value).then(() => {
      this.listening = false;
      this.run();
    });
  }
}

function backlogKey(identity: number, side: Side): number {
  return side === Side.Put ? identity : -identity;
}
