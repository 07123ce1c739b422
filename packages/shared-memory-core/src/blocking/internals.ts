import type { Coder } from "@threadq/codec/internal";
import type { Attachment } from "../attach/attachment.js";
import { End } from "../attach/end.js";
import { INTERNALS } from "../attach/shared-queue.js";
import { AsyncCalls } from "./calls/async-calls.js";
import { BlockingCalls } from "./calls/blocking-calls.js";
import { putResult } from "./calls/results.js";
import { Contents } from "./contents.js";
import { Engine } from "./engine/engine.js";
import type { WaiterPolicy } from "./engine/waiter-policy.js";

/** The parts of one attachment to a blocking queue. */
export class BlockingInternals<E> {
  readonly engine: Engine;
  readonly calls: BlockingCalls<E>;
  readonly promises: AsyncCalls<E>;
  readonly contents: Contents<E>;
  /** Where elements leave and enter. A deque's reversed view has them swapped. */
  front: End = End.First;
  back: End = End.Last;

  constructor(
    readonly attachment: Attachment<E>,
    policy: WaiterPolicy,
    coder: Coder<E>,
  ) {
    this.engine = new Engine(policy);
    this.calls = new BlockingCalls(this.engine, coder);
    this.promises = new AsyncCalls(this.engine, coder);
    this.contents = new Contents(this.engine, coder);
    const items = attachment.takeItems();
    if (items.length > 0) this.calls.insertMany(items, End.Last, 0, "addAll", putResult);
  }

  /** Fills a new, empty queue that has this one's options with its elements, still encoded. */
  copyInto<Q extends { readonly [INTERNALS]: BlockingInternals<E> }>(clone: Q): Q {
    const { records } = this.contents.snapshot(End.First, Infinity);
    clone[INTERNALS].attachment.shapes.copyFrom(this.attachment.shapes);
    clone[INTERNALS].calls.insertRecords(records, End.Last, 0);
    return clone;
  }
}
