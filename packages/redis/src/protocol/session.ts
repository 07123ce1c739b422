/*
 * Makes a request take effect once, however often it is sent. A session has one request in flight, and numbers each. The
 * script stores the number and its reply in the same step as the effect (numbered.lua), so a copy gets the same reply,
 * and a copy that arrives after the next request is refused.
 *
 * The server keeps a session for longer than a request can be retried. If it has forgotten one, a request that is not in
 * doubt moves to a new session, and one that is in doubt cannot be decided.
 */
import { builtIn } from "@threadq/blocking-api";
import { IllegalStateError, QueueMemoryError } from "@threadq/queue-api";
import type { Argument } from "../connection/driver.js";
import type { Request } from "../connection/link.js";
import { OutcomeUnknownError, replyCode, textOf } from "../connection/errors.js";
import { isNumbered, type Operation } from "./scripts.js";
import type { Reply, Target } from "./target.js";

const SPARE_MS = 60_000;
const LONGEST_KEEP_MS = 86_400_000;

export interface Message {
  operation: Operation;
  args: Argument[];
}

/** Composes a message when a connection is ready, and takes it back if it has surely had no effect. */
export interface Sender extends Required<Pick<Request, "withdraw" | "isWanted">> {
  compose(): Message | undefined;
}

export const randomId = (): string => builtIn("node:crypto")!.randomBytes(12).toString("base64url");

export class Session {
  /** Empty while the server has none. A request then meets NOSESSION, which starts one. */
  id = "";
  /** The number of the request in flight, or else of the last one that was answered. */
  private number = 0;
  /** A session with a request that was given up on, of which a copy may still be on its way. */
  abandoned = "";
  private readonly keepMs: string;

  constructor(
    private readonly target: Target,
    private readonly replicas: number,
  ) {
    this.keepMs = `${Math.ceil(Math.min(2 * target.outageMs, LONGEST_KEEP_MS)) + SPARE_MS}`;
  }

  /** Starts several sessions with one request. */
  static async start(sessions: Session[], settings?: Partial<Request>): Promise<void> {
    const [{ target, keepMs, abandoned }] = sessions;
    const ids = sessions.map(randomId);
    if (!(await target.ask("enter", [keepMs, abandoned, ...ids], settings))) return;
    sessions.forEach((session, i) => Object.assign(session, { id: ids[i], number: 0, abandoned: "" }));
  }

  /** What take.lua calls the grant of the request that was last answered. */
  get grant(): string {
    return `${this.id}.${this.number}`;
  }

  /** Resolves to the reply, or to `undefined` if nothing was sent. */
  async exchange(sender: Sender): Promise<Reply | undefined> {
    const { target, replicas } = this;
    const header = [this.id, `${this.number + 1}`, this.keepMs];
    let numbered = false;
    const request: Request = {
      slot: target.slot,
      outageMs: target.outageMs,
      replicas,
      inDoubt: false,
      compose() {
        const message = sender.compose();
        if (!message) return undefined;
        numbered = isNumbered(message.operation);
        return target.command(message.operation, numbered ? header : [], message.args);
      },
      withdraw: () => sender.withdraw(),
      isWanted: () => sender.isWanted(),
    };
    let failure: unknown;
    try {
      const reply = await target.run(request);
      if (reply && numbered) this.number++;
      return reply;
    } catch (error) {
      failure = error;
    }
    if (!numbered) throw failure;

    const code = replyCode(failure);
    const inDoubt = request.inDoubt && this.id !== "";
    if (code === "OOM" && inDoubt) {
      // A full server refuses even the replay of a put that has run.
      const compose = (): ReturnType<Request["compose"]> => target.command("receipt", header);
      const reply = await target.run({ ...request, compose }).catch((error: unknown) => this.giveUp(error, true));
      this.number++;
      if (!reply || reply.result.length > 0) return reply;
    }
    if (code === "OOM") {
      throw new QueueMemoryError(
        `The server has reached its maxmemory, so nothing more was inserted in the queue ${target.title}. ` +
          "Elements can still be taken.",
        { cause: failure },
      );
    }
    if (code !== "NOSESSION" || inDoubt) this.giveUp(failure, Boolean(inDoubt));
    sender.withdraw();
    await Session.start([this], { isWanted: request.isWanted });
    return undefined;
  }

  private giveUp(error: unknown, inDoubt: boolean): never {
    this.abandoned = this.id || this.abandoned;
    this.id = "";
    if (!inDoubt || error instanceof OutcomeUnknownError || error instanceof IllegalStateError) throw error;
    throw new OutcomeUnknownError(
      `The connection dropped, and the server cannot tell whether the call took effect (${textOf(error)}).`,
      { cause: error },
    );
  }
}
