import { Call, Outcome, Side, type BlockingInternals } from "@threadq/shared-memory-core/internal";

/** A call that takes nothing. It waits as a watcher, and is done once a removal from its queue might succeed. */
export class Watch extends Call {
  override readonly watches = true;
  private hasTriedToRegister = false;

  constructor({ engine, front }: BlockingInternals<unknown>, ms: number) {
    super(engine, Side.Take, front, ms);
  }

  /** A call comes back here after a registration that was needless or has ended, or that lacked a lock or memory. */
  protected override attempt(): Outcome {
    const isReady = this.hasTriedToRegister && this.outcome === Outcome.Blocked;
    this.hasTriedToRegister = true;
    return isReady ? Outcome.Done : Outcome.Blocked;
  }
}
