import { checkTimeout } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import {
  Call,
  Outcome,
  Side,
  Status,
  type Engine,
  type RecordBuffer,
  Step,
} from "@threadq/shared-memory-core/internal";
import { JOIN } from "./lease-policy.js";
import type { LeaseStore } from "./lease-store.js";

/** The takers' spinner returns as soon as there are elements, so with it a `join` would never park. */
const NO_SPIN = { wait: (): boolean => false };

/** A call that is done once nothing is queued or leased. */
export class JoinCall extends Call {
  override readonly watches: boolean = true;

  constructor(engine: Engine, options: { timeout?: number | undefined } | undefined) {
    if (options !== undefined && Object(options) !== options) {
      throw new TypeError(`join takes options such as { timeout: 1000 }, not ${describeValue(options)}.`);
    }
    super(engine, Side.Take, JOIN, options?.timeout === undefined ? Infinity : checkTimeout(options.timeout));
  }

  override step(records: RecordBuffer, spinner?: typeof NO_SPIN): Step {
    // A watcher sleeps between tries for the lock. The plain form must also work in a thread that cannot sleep.
    if (spinner && this.ms === 0 && (this.outcome = this.attempt(records, Infinity)) !== Outcome.Busy)
      return Step.Finished;
    return super.step(records, spinner && NO_SPIN);
  }

  protected override attempt(_records: RecordBuffer, lockMs: number): Outcome {
    const { engine } = this;
    const store = engine.store as LeaseStore;
    let outcome = Outcome.Busy;
    engine.tryExclusively(lockMs, () => {
      store.reclaim();
      outcome = store.isIdle() ? Outcome.Done : Outcome.Blocked;
    });
    if (engine.waiters.status() & Status.Failed) throw engine.closedError();
    return outcome;
  }
}
