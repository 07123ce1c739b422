import { Call, type Wait } from "./call.js";
import { DONE, Lane, type Fence, type LaneOwner, type Outcome } from "./lane.js";
import type { Message } from "./session.js";
import type { Reply } from "./target.js";

type Fenced = Pick<Lane<Call<unknown>>, "raise" | "lift">;

/** One request that never waits on the server, such as a close or a size. */
class Chore extends Call<Reply> {
  readonly fences = new Map<Fenced, Fence>();

  constructor(
    wait: Wait,
    readonly message: Message,
  ) {
    super(wait);
  }

  override get isHarmless(): boolean {
    return this.message.operation === "inspect" || this.message.operation === "peek";
  }

  protected override end(): boolean {
    if (!super.end()) return false;
    for (const [lane, fence] of this.fences) lane.lift(fence);
    return true;
  }
}

/**
 * A handle's other calls. Each comes after the first try of every insertion and removal that was called before it, and
 * before those called after it, so that a program need not await a put before it closes.
 */
export class ChoreLane extends Lane<Chore> {
  private sent: Chore | undefined = undefined;

  constructor(
    owner: LaneOwner,
    private readonly others: Fenced[],
  ) {
    super(owner);
  }

  ask(message: Message, wait: Wait): Promise<Reply> {
    const chore = new Chore(wait, message);
    const listener = { reached: () => this.wake(), broken: (error: unknown) => chore.cancel(error) };
    for (const lane of this.others) chore.fences.set(lane, lane.raise(listener));
    return this.add(chore);
  }

  override settled(call: Call<unknown>): void {
    super.settled(call);
    this.wake();
  }

  protected nextMessage(): Message | undefined {
    const chore = this.calls.head;
    if (!chore || [...chore.fences.values()].some(({ isReached }) => !isReached)) return undefined;
    this.board((this.sent = chore));
    return chore.message;
  }

  protected receive(reply: Reply): Outcome {
    this.sent!.resolve(reply);
    this.sent = undefined;
    return DONE;
  }
}
