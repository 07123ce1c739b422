import { IllegalStateError } from "@threadq/queue-api";
import { ignore, type Argument } from "../connection/driver.js";
import type { Wait } from "./call.js";
import { ChoreLane } from "./chore-lane.js";
import { Grants } from "./grants.js";
import { JoinLane } from "./join-lane.js";
import type { LaneOwner } from "./lane.js";
import { PutLane } from "./put-lane.js";
import type { Operation } from "./scripts.js";
import { Session } from "./session.js";
import { TakeLane } from "./take-lane.js";
import type { Reply, Target } from "./target.js";
import { Watcher } from "./watcher.js";

/** How long a handle tries to tidy up on the server. What it leaves expires by itself. */
const LEAVE_MS = 1000;

export interface Settings {
  capacity: number;
  replicas: number;
  maxAttempts: number;
  leaseMs: number;
}

/** One opening of a queue: its lanes, its leases and what wakes it. All five classes are fronts for this. */
export class Handle implements LaneOwner {
  readonly grants: Grants;
  readonly puts: PutLane;
  readonly takes: TakeLane;
  readonly joins: JoinLane;
  private readonly chores: ChoreLane;
  private readonly watcher: Watcher;
  private leaving: Promise<void> | undefined = undefined;

  constructor(
    readonly target: Target,
    readonly settings: Settings,
  ) {
    this.grants = new Grants(target, settings.leaseMs);
    this.puts = new PutLane(this, settings.replicas, settings.capacity);
    this.takes = new TakeLane(this, this.grants);
    this.joins = new JoinLane(this);
    this.chores = new ChoreLane(this, [this.puts, this.takes]);
    this.watcher = new Watcher(
      target,
      new Map(Object.entries({ putters: this.puts, takers: this.takes, joiners: this.joins })),
    );
  }

  get isDisconnected(): boolean {
    return this.leaving !== undefined;
  }

  /** Saves the first insertion and the first removal a round trip each. */
  startSessions(): Promise<void> {
    return Session.start([this.puts.session, this.takes.session], { failsFast: true });
  }

  sleeping(): void {
    this.watcher.start();
  }

  requireConnected(): void {
    if (this.leaving) throw this.disconnectedError();
  }

  chore(operation: Operation, args: Argument[], wait: Wait): Promise<Reply> {
    return this.chores.ask({ operation, args }, wait);
  }

  disconnect(): Promise<void> {
    return (this.leaving ??= this.target.link.holding(this.leave()));
  }

  private async leave(): Promise<void> {
    const { puts, takes, joins, chores, target } = this;
    const error = this.disconnectedError();
    const tried = [puts, takes].map(
      (lane) => new Promise<void>((resolve) => lane.raise({ reached: resolve, broken: () => resolve() })),
    );
    await Promise.all([...tried, chores.finished()]);
    await Promise.all([puts, takes, joins].map((lane) => lane.cancelAll(error)));
    this.watcher.stop();

    const briefly = { outageMs: Math.min(target.outageMs, LEAVE_MS), failsFast: true };
    const sessions = [puts, takes, chores].flatMap(({ session }) => [session.id, session.abandoned]);
    await Promise.all([
      this.grants.surrender(briefly).catch(ignore),
      target.ask("leave", sessions.filter(Boolean), briefly).catch(ignore),
    ]);
    target.link.removeHandle();
  }

  private disconnectedError(): Error {
    return new IllegalStateError(
      `This handle of the queue ${this.target.title} is disconnected. Call open() for another.`,
    );
  }
}
