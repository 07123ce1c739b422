import { clock } from "@threadq/blocking-api";
import type { Argument } from "../connection/driver.js";
import { OutcomeUnknownError } from "../connection/errors.js";
import { Call, type Wait } from "./call.js";
import type { Grant, Grants } from "./grants.js";
import { DONE, Lane, type LaneOwner, type Outcome } from "./lane.js";
import type { Side } from "./put-lane.js";
import { MAX_ELEMENTS } from "./scripts.js";
import type { Message } from "./session.js";
import type { Reply } from "./target.js";

/** An element that has left the queue, or is leased if it has a grant. */
export interface Delivery {
  bytes: Buffer;
  grant: Grant | undefined;
  /** Its place in the grant, counting from 1. */
  index: number;
  attempt: number;
}

/** A batch had removed some elements when a later request of it met an outage. */
export class PartialRemoval {
  constructor(
    readonly deliveries: Delivery[],
    readonly cause: unknown,
  ) {}
}

/** Removes or leases up to `max` elements. The result is empty after a timeout, or if the queue is closed and empty. */
export class Removal extends Call<Delivery[]> {
  readonly deliveries: Delivery[] = [];

  constructor(
    wait: Wait,
    readonly side: Side,
    readonly max: number,
    readonly leases: boolean,
  ) {
    super(wait);
  }

  override timeOut(): void {
    this.resolve(this.deliveries);
  }

  override fail(error: unknown): void {
    if (this.deliveries.length > 0) this.resolve(this.deliveries);
    else this.reject(error);
  }

  override lose(error: unknown): void {
    const mayHaveLost = error instanceof OutcomeUnknownError && !this.leases && this.deliveries.length > 0;
    if (mayHaveLost) this.reject(new PartialRemoval(this.deliveries, error));
    else this.fail(error);
  }
}

const UNTIL_ANSWERED: Wait = { deadline: Infinity, signal: undefined, keepsAlive: true };

/** Ends a lease. The result is whether it still held. */
export class Settlement extends Call<boolean> {
  constructor(
    readonly grant: Grant,
    readonly index: number,
    readonly verb: "ack" | "nack" | "bury",
    readonly reason: Argument,
  ) {
    super(UNTIL_ANSWERED);
  }
}

type TakeResult = [
  elements: Buffer[],
  attempts: number[],
  settled: number[],
  blocked: number,
  ended: number,
  dueIn: number,
];

/** A handle's removals and leases. Settlements ride on the next request. */
export class TakeLane extends Lane<Removal> {
  private removals: Removal[] = [];
  /** Each group has one result: acknowledgements in one grant hold or fail together. */
  private groups: Settlement[][] = [];
  private composedAt = 0;

  constructor(
    owner: LaneOwner,
    private readonly grants: Grants,
  ) {
    super(owner);
  }

  settle(settlement: Settlement): Promise<boolean> {
    return this.enlist(this.riders, settlement);
  }

  protected nextMessage(): Message | undefined {
    const first = this.calls.head;
    let wanted = 0;
    this.removals = [];
    for (let call = first; call && call.id <= this.horizon && wanted < MAX_ELEMENTS; call = call.next) {
      if (call.side !== first!.side || call.leases !== first!.leases) break;
      this.board(call);
      this.removals.push(call);
      wanted = Math.min(MAX_ELEMENTS, wanted + call.max - call.deliveries.length);
    }
    const args: Argument[] = [first?.side ?? "first", `${wanted}`, first?.leases ? `${this.grants.leaseMs}` : "0"];
    this.addSettlements(args);
    this.composedAt = clock.now();
    return wanted > 0 || this.groups.length > 0 ? { operation: "take", args } : undefined;
  }

  private addSettlements(args: Argument[]): void {
    this.groups = [];
    let group: Settlement[] | undefined;
    let call = this.riders.head as Settlement | undefined;
    for (let count = 0; call && call.id <= this.horizon && count < MAX_ELEMENTS; call = call.next, count++) {
      this.board(call);
      if (call.verb === "ack" && group?.[0].verb === "ack" && group[0].grant === call.grant) group.push(call);
      else this.groups.push((group = [call]));
    }
    for (const each of this.groups) {
      const [{ grant, index, verb, reason }] = each;
      if (verb !== "ack") args.push(grant.id, verb, `${grant.id}.${index}`, reason);
      else {
        args.push(grant.id, verb, `${each.length}`);
        for (const ack of each) args.push(`${grant.id}.${ack.index}`);
      }
    }
  }

  protected receive(reply: Reply): Outcome {
    const [elements, attempts, settled, blocked, ended, dueIn] = reply.result as TakeResult;
    const { removals, groups } = this;
    this.removals = this.groups = [];
    this.moved += elements.length;
    groups.forEach((group, i) => group.forEach((settlement) => settlement.resolve(settled[i] === 1)));

    const isLeased = elements.length > 0 && removals[0].leases;
    const grant = isLeased ? this.grants.add(this.session.grant, elements.length, this.composedAt) : undefined;
    let at = 0;
    for (const call of removals) {
      const { deliveries, max } = call;
      for (; at < elements.length && deliveries.length < max; at++) {
        deliveries.push({ bytes: elements[at], grant, index: at + 1, attempt: (attempts[at] ?? 0) + 1 });
      }
      // A batch that only the size of a reply has cut short goes on with the next request.
      if (deliveries.length === max || (deliveries.length > 0 && (blocked || ended))) call.resolve(deliveries);
    }
    if (ended)
      this.endAll((call) => (reply.state === "failed" ? call.fail(this.target.endedError(reply)) : call.timeOut()));
    if (!blocked) return DONE;
    if (this.riders.head) this.wake();
    return dueIn;
  }
}
