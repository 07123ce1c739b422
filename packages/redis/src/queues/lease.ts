import { TimeSlice, type AsyncLease } from "@threadq/blocking-api";
import type { Grant } from "../protocol/grants.js";
import type { Handle } from "../protocol/handle.js";
import { encodeReason } from "../protocol/reasons.js";
import { Settlement, type Delivery } from "../protocol/take-lane.js";

/** Ends a lease on the server. Resolves to whether it still held. */
export async function settle(
  handle: Handle,
  delivery: Delivery,
  verb: Settlement["verb"],
  reason?: unknown,
): Promise<boolean> {
  const grant = delivery.grant!;
  if (grant.loss || handle.isDisconnected) return TimeSlice.get().resolve(false);
  // Only a dead letter keeps its reason.
  const isLast = verb === "bury" || (verb === "nack" && delivery.attempt >= handle.settings.maxAttempts);
  const settlement = new Settlement(grant, delivery.index, verb, isLast ? encodeReason(reason) : "");
  grant.settling++;
  try {
    const held = await handle.takes.settle(settlement);
    if (!held) handle.grants.lose(grant, "it was not renewed in time");
    return held;
  } finally {
    handle.grants.settled(grant);
  }
}

export class Lease<E> implements AsyncLease<E> {
  readonly value: E;
  readonly attempt: number;
  readonly #handle: Handle;
  readonly #delivery: Delivery;
  readonly #grant: Grant;
  #controller: AbortController | undefined = undefined;
  #state: "out" | "settling" | "settled" = "out";

  constructor(handle: Handle, delivery: Delivery, value: E) {
    this.value = value;
    this.attempt = delivery.attempt;
    this.#handle = handle;
    this.#delivery = delivery;
    this.#grant = delivery.grant!;
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (this.#state === "settled") return this.#controller.signal;
      if (this.#grant.loss) this.#controller.abort(this.#grant.loss);
      else (this.#grant.controllers ??= new Set()).add(this.#controller);
    }
    return this.#controller.signal;
  }

  ackAsync(): Promise<boolean> {
    return this.#settle("ack");
  }

  nackAsync(reason?: unknown): Promise<boolean> {
    return this.#settle("nack", reason);
  }

  async #settle(verb: Settlement["verb"], reason?: unknown): Promise<boolean> {
    if (this.#state !== "out") return TimeSlice.get().resolve(false);
    this.#state = "settling";
    const held = await settle(this.#handle, this.#delivery, verb, reason);
    if (held) {
      this.#state = "settled";
      if (this.#controller) this.#grant.controllers?.delete(this.#controller);
    }
    return held;
  }
}
