import { QueueClosedError, QueueFailedError } from "@threadq/blocking-api";
import { IllegalStateError } from "@threadq/queue-api";
import type { Argument } from "../connection/driver.js";
import type { Command, Link, Request } from "../connection/link.js";
import { slotOf } from "../connection/slot.js";
import { replyCode } from "../connection/errors.js";
import type { Kind } from "./format.js";
import { decodeReason } from "./reasons.js";
import { scriptFor, type Operation } from "./scripts.js";

export interface Reply {
  state: "open" | "closed" | "failed";
  /** The encoded cause of a failure. */
  cause: Buffer;
  /** What the operation's script returned. */
  result: unknown[];
}

/** The queue that a handle has opened, and the way to it. */
export class Target {
  readonly slot: number;
  readonly channel: string;
  private readonly leading: Argument[];

  constructor(
    readonly link: Link,
    readonly kind: Kind,
    readonly name: string,
    keys: string[],
    /** Tells this queue from an earlier or later one of the same name. */
    id: string,
    readonly outageMs: number,
  ) {
    this.channel = keys[0];
    this.slot = slotOf(keys[0]);
    this.leading = [`${keys.length}`, ...keys, id];
  }

  command(operation: Operation, ...args: Argument[][]): Command {
    return { script: scriptFor(this.kind, operation), args: this.leading.concat(...args) };
  }

  /** Runs an operation that does no harm if it is repeated. */
  ask(operation: Operation, args: Argument[], settings?: Partial<Request>): Promise<Reply | undefined> {
    const { slot, outageMs } = this;
    return this.run({ slot, outageMs, compose: () => this.command(operation, args), ...settings });
  }

  async run(request: Request): Promise<Reply | undefined> {
    let raw: [Buffer, Buffer, number, unknown[]] | undefined;
    try {
      raw = (await this.link.run(request)) as typeof raw;
    } catch (error) {
      if (replyCode(error) !== "GONE") throw error;
      throw new IllegalStateError(
        `The queue ${this.title} is no longer on the server: it was destroyed, its keys were deleted or evicted, or ` +
          "the server restarted without persistence. Call open() to make a new one.",
      );
    }
    if (!raw) return undefined;
    const [state, cause, rolledBack, result] = raw;
    if (rolledBack) {
      process.emitWarning(`The server has lost recent changes to the queue ${this.title}, as a failover can.`, {
        code: "THREADQ_ROLLBACK",
      });
    }
    return { state: state.toString() as Reply["state"], cause, result };
  }

  /** The error of a call that cannot go on because the queue is closed or has failed. */
  endedError(reply?: Reply): Error {
    if (reply?.state !== "failed") {
      return new QueueClosedError(
        `The queue ${this.title} is closed, for every process and until destroy(). ` +
          "Use consumeAsync() or pollAsync() to drain it without an error.",
      );
    }
    return new QueueFailedError(`The queue ${this.title} has failed. This error's cause is the reason.`, {
      cause: decodeReason(reply.cause),
    });
  }

  get title(): string {
    return JSON.stringify(this.name);
  }
}
