// The contract of `Channel`, through its async methods alone, so that it also runs on a queue on a server.
import { describe } from "vitest";
import { batches } from "./batches.js";
import { closing, failing, refusing } from "./endings.js";
import { elements, waiting } from "./flow.js";
import { channelsOf, type ChannelSubject } from "./subject.js";

/** Registers with vitest the suite of `Channel`. */
export function describeChannel(subject: ChannelSubject): void {
  const channels = channelsOf(subject);
  describe(`${subject.title} as a Channel`, () => {
    describe("elements", () => elements(channels));
    describe("waiting", () => waiting(channels));
    describe("consumeBatchesAsync", () => batches(channels));
    describe("closeAsync", () => {
      closing(channels);
      refusing(channels, (queue) => queue.closeAsync(), { name: "QueueClosedError" });
    });
    describe("failAsync", () => {
      failing(channels);
      refusing(channels, (queue) => queue.failAsync("broken"), { name: "QueueFailedError", cause: "broken" });
    });
  });
}
