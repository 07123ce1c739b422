// Keeps a handle's leases alive. Those that one request made are a grant: they are renewed together, and lost together.
import { clock } from "@threadq/blocking-api";
import { IllegalStateError } from "@threadq/queue-api";
import type { Request } from "../connection/link.js";
import { backgroundTimer, HEARTBEAT_MS } from "../connection/timers.js";
import { MAX_ELEMENTS } from "./scripts.js";
import type { Target } from "./target.js";

export class Grant {
  /** Why it was lost, if it was. */
  loss: Error | undefined = undefined;
  /** Those of its unsettled leases whose signals have been read. */
  controllers: Set<AbortController> | undefined = undefined;
  /** How many of its unsettled leases have a settlement under way. */
  settling = 0;

  constructor(
    readonly id: string,
    public unsettled: number,
    /** About when the server ends it, on `clock.now()`. */
    public deadline: number,
  ) {}
}

export class Grants {
  private readonly held = new Set<Grant>();
  private readonly renewal = backgroundTimer(() => void this.renew());
  // A turn later, so that the reply to a renewal is read first if it is waiting.
  private readonly expiry = backgroundTimer(() => clock.nextTurn(() => this.expire()));
  private readonly intervalMs: number;
  private isRenewing = false;

  constructor(
    private readonly target: Target,
    readonly leaseMs: number,
  ) {
    this.intervalMs = Math.min(HEARTBEAT_MS, leaseMs / 3);
  }

  /** `askedAt` is when the request was first sent. If it was long under way, the grant is renewed at once. */
  add(id: string, count: number, askedAt: number): Grant {
    const grant = new Grant(id, count, clock.now() + this.leaseMs);
    this.held.add(grant);
    this.renewal.setBy(askedAt + this.intervalMs);
    this.expiry.setBy(grant.deadline);
    return grant;
  }

  /** Records that a settlement has ended, so that its lease needs no more renewal. */
  settled(grant: Grant): void {
    grant.settling--;
    if (--grant.unsettled === 0) this.held.delete(grant);
  }

  lose(grant: Grant, why: string): void {
    this.held.delete(grant);
    if (grant.loss) return;
    grant.loss = new Error(`The lease is lost: ${why}. Its element may be delivered again.`);
    for (const controller of grant.controllers ?? []) controller.abort(grant.loss);
  }

  /** Gives every lease back. */
  async surrender(settings: Partial<Request>): Promise<void> {
    const grants = [...this.held];
    for (const grant of grants) this.lose(grant, "its handle was disconnected");
    this.renewal.clear();
    this.expiry.clear();
    await this.extend(grants, 0, settings);
  }

  private async extend(grants: Grant[], ms: number, settings: Partial<Request>): Promise<void> {
    for (let from = 0; from < grants.length; from += MAX_ELEMENTS) {
      const some = grants.slice(from, from + MAX_ELEMENTS);
      let sentAt = 0;
      const compose: Request["compose"] = () => {
        sentAt = clock.now();
        return this.target.command("renew", [`${ms}`, ...some.map(({ id }) => id)]);
      };
      const reply = await this.target.ask("renew", [], { ...settings, compose });
      reply?.result.forEach((isHeld, i) => {
        if (isHeld) some[i].deadline = Math.max(some[i].deadline, sentAt + ms);
        // A grant also ends with its last settlement, whose reply may come after this one.
        else if (some[i].unsettled > some[i].settling) this.lose(some[i], "it was not renewed in time");
      });
    }
  }

  private async renew(): Promise<void> {
    if (this.isRenewing || this.held.size === 0) return;
    this.isRenewing = true;
    const next = clock.now() + this.intervalMs;
    try {
      await this.extend([...this.held], this.leaseMs, { isWanted: () => this.held.size > 0 });
    } catch (error) {
      // After any other error the next renewal tries again, for as long as the deadlines allow.
      if (error instanceof IllegalStateError) for (const grant of this.held) this.lose(grant, "its queue was deleted");
    }
    this.isRenewing = false;
    if (this.held.size > 0) this.renewal.setBy(next);
  }

  /** A holder that cannot reach the server must learn of its loss too. */
  private expire(): void {
    const now = clock.now();
    for (const grant of this.held) {
      if (grant.deadline <= now) this.lose(grant, "it was not renewed in time");
      else this.expiry.setBy(grant.deadline);
    }
  }
}
