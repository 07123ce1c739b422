import { Call, Outcome, Side } from "@threadq/shared-memory-core/internal";
import type { Source } from "./source.js";

/** A call that takes nothing. It waits as a watcher, and is done once a removal from its queue might succeed. */
export class Watch extends Call {
  override readonly watches = true;
  override readonly interrupts: number | undefined;
  readonly endedAt: number | undefined;
  private hasTriedToRegister = false;

  constructor({ engine, internals, interrupts, endedAt }: Source, ms: number) {
    super(engine, Side.Take, internals.front, ms);
    this.interrupts = interrupts;
    this.endedAt = endedAt;
  }

  /** A call comes back here after a registration that was needless or has ended, or that lacked a lock or memory. */
  protected override attempt(): Outcome {
    const isReady = this.hasTriedToRegister && this.outcome === Outcome.Blocked;
    this.hasTriedToRegister = true;
    return isReady ? Outcome.Done : Outcome.Blocked;
  }
}
