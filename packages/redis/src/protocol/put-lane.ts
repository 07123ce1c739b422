import { captureAsyncContext, type AsyncContext } from "@threadq/blocking-api";
import type { Argument } from "../connection/driver.js";
import { OutcomeUnknownError } from "../connection/errors.js";
import { Call, type Wait } from "./call.js";
import { DONE, Lane, type LaneOwner, type Outcome } from "./lane.js";
import { MAX_ELEMENTS } from "./scripts.js";
import type { Message } from "./session.js";
import type { Reply } from "./target.js";

export type Side = "first" | "last";

/** A request takes no further element once it has this many bytes. */
const REQUEST_BYTES = 1024 * 1024;

/** An element as it is sent. Only the sorted stores take a rank. */
export interface Entry {
  bytes: Buffer;
  rank: string | undefined;
}

/** Inserts one element. The result is how many went in. */
export class Insertion extends Call<number> {
  protected inserted = 0;

  constructor(
    wait: Wait,
    readonly side: Side,
    /** Those that are encoded and not yet in. */
    public entries: Entry[],
  ) {
    super(wait);
  }

  /** Encodes more entries, if it has more, until there are `count` or they take `bytes`. Returns whether that is all. */
  fill(_count: number, _bytes: number): boolean {
    return true;
  }

  /** Records that the first `count` entries are in. Returns whether the call has ended. */
  advance(count: number): boolean {
    if (count > 0) this.resolve(count);
    return count > 0;
  }

  override timeOut(): void {
    this.resolve(this.inserted);
  }
}

/** Inserts what an iterator yields, and reads only as far ahead as one request takes. */
export class BatchInsertion<E> extends Insertion {
  private isExhausted = false;
  /** What the iterator or the encoding threw. It is reported once the elements before it are in. */
  private failure: { error: unknown } | undefined = undefined;
  private readonly context: AsyncContext = captureAsyncContext();

  constructor(
    wait: Wait,
    private readonly source: Iterator<E>,
    private readonly encode: (element: E) => Entry,
    /** Whether it reports a count rather than an error, once anything is in. */
    private readonly isResumable: boolean,
  ) {
    super(wait, "last", []);
  }

  override fill(count: number, bytes: number): boolean {
    return this.context.runInAsyncScope(() => {
      for (const entry of this.entries) bytes -= entry.bytes.length;
      try {
        while (!this.isExhausted && !this.failure && !this.cancellation && this.entries.length < count && bytes > 0) {
          // An iterator that throws is finished, and must not be closed.
          this.isExhausted = true;
          const step = this.source.next();
          if (step.done) break;
          this.isExhausted = false;
          const entry = this.encode(step.value);
          this.entries.push(entry);
          bytes -= entry.bytes.length;
        }
      } catch (error) {
        this.failure = { error };
      }
      return this.isExhausted || this.failure !== undefined;
    }, this);
  }

  override advance(count: number): boolean {
    this.inserted += count;
    this.entries = this.entries.slice(count);
    // Finding the end now keeps a batch that is complete from reporting an abort or a close.
    if (this.entries.length === 0) this.fill(1, 1);
    if (this.entries.length > 0) return false;
    if (this.failure) this.fail(this.failure.error);
    else if (this.isExhausted) this.resolve(this.inserted);
    return !this.list;
  }

  override fail(error: unknown): void {
    if (this.isResumable && this.inserted > 0) this.resolve(this.inserted);
    else this.reject(error);
  }

  override lose(error: unknown): void {
    if (error instanceof OutcomeUnknownError) this.reject(error);
    else this.fail(error);
  }

  protected override end(): boolean {
    if (!super.end()) return false;
    try {
      if (!this.isExhausted) this.context.runInAsyncScope(() => this.source.return?.(), this);
    } catch {
      // The call has a result of its own.
    }
    return true;
  }
}

/** A handle's insertions. */
export class PutLane extends Lane<Insertion> {
  /** How many elements to send. It follows what the queue accepts, so that a full one is not sent many over and over. */
  private window: number;
  private readonly widest: number;
  private sent: { call: Insertion; count: number }[] = [];
  private sentCount = 0;

  constructor(owner: LaneOwner, replicas: number, capacity: number) {
    super(owner, replicas);
    // One more than fits, so that the reply also says whether the next must wait.
    this.window = this.widest = Math.min(MAX_ELEMENTS, capacity + 1);
  }

  /** Encodes a request's worth at once, so that the caller of a small batch may change its elements straight away. */
  addBatch<E>(call: BatchInsertion<E>): Promise<number> {
    call.fill(this.widest, REQUEST_BYTES);
    return this.add(call);
  }

  protected nextMessage(): Message | undefined {
    const first = this.calls.head;
    if (!first || first.id > this.horizon) return undefined;
    const args: Argument[] = [first.side, "", ""];
    let [total, bytes, longest] = [0, 0, 0];
    this.sent = [];
    for (
      let call: Insertion | undefined = first;
      call?.side === first.side && call.id <= this.horizon;
      call = call.next
    ) {
      if (total >= this.window || bytes >= REQUEST_BYTES) break;
      this.board(call);
      const isWhole = call.fill(this.window - total, REQUEST_BYTES - bytes);
      const count = Math.min(call.entries.length, this.window - total);
      for (let i = 0; i < count; i++) {
        const entry = call.entries[i];
        if (entry.rank !== undefined) args.push(entry.rank);
        args.push(entry.bytes);
        bytes += entry.bytes.length;
        longest = Math.max(longest, entry.bytes.length);
      }
      total += count;
      this.sent.push({ call, count });
      if (!isWhole) break;
    }
    args[1] = `${longest}`;
    args[2] = `${(this.sentCount = total)}`;
    return { operation: "put", args };
  }

  protected receive(reply: Reply): Outcome {
    const { sent } = this;
    this.sent = [];
    if (reply.state !== "open") {
      this.endAll((call) => call.fail(this.target.endedError(reply)));
      return DONE;
    }
    const accepted = reply.result[0] as number;
    this.moved += accepted;
    let left = accepted;
    for (const { call, count } of sent) {
      const share = Math.min(count, left);
      left -= share;
      if (!call.advance(share)) break;
    }
    const isFull = accepted < this.sentCount;
    this.window = Math.min(this.widest, isFull ? Math.max(2 * accepted, this.window >> 1, 8) : 2 * this.window);
    return isFull ? -1 : DONE;
  }
}
