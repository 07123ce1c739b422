import type { Channel } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";

/** Refuses at once what would otherwise fail only at the stream's first element, or at its end. */
export function checkChannel<E>(channel: Channel<E>): Channel<E> {
  if (typeof (channel as Partial<Channel<E>> | undefined)?.failAsync === "function") return channel;
  throw new TypeError(
    `A stream needs a Channel, such as a blocking queue, not ${describeValue(channel)}. ` +
      "Attach a handle, or await a queue that is being opened, first.",
  );
}
