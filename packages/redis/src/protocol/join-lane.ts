import { Call } from "./call.js";
import { DONE, Lane, type Outcome } from "./lane.js";
import type { Message } from "./session.js";
import type { Reply } from "./target.js";

/** Waits until nothing is queued or leased. The result is whether that came in time. */
export class Join extends Call<boolean> {
  override timeOut(): void {
    this.resolve(false);
  }
}

/** One request serves all of a handle's joins. It changes nothing, so they are never in flight. */
export class JoinLane extends Lane<Join> {
  protected nextMessage(): Message | undefined {
    return this.isEmpty ? undefined : { operation: "join", args: [] };
  }

  protected receive(reply: Reply): Outcome {
    const [isDrained, dueIn] = reply.result as number[];
    if (reply.state === "failed") this.endAll((call) => call.fail(this.target.endedError(reply)));
    else if (isDrained) this.endAll((call) => call.resolve(true));
    else return dueIn;
    return DONE;
  }
}
