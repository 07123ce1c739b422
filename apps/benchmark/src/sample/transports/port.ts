import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { BATCH, type Route } from "../job.js";
import { backOff } from "../sleep.js";
import { makeBatch, type Transport } from "./transport.js";

/** `postMessage`. Each pair of threads has a channel of its own, so nothing is relayed and nothing contended. */
export function portTransport({ calls }: Route & { via: "port" }): Transport {
  return {
    ordered: true,
    open: (pairs) =>
      Array.from({ length: pairs }, () => {
        const { port1, port2 } = new MessageChannel();
        return [{ port: port1 }, { port: port2 }];
      }),

    sender(end, cargo) {
      const port = end.port!;
      if (calls === "batch") {
        return (from, to) => {
          for (let id = from; id < to; id += BATCH) port.postMessage(makeBatch(cargo, id, Math.min(to, id + BATCH)));
        };
      }
      if (calls === "transfer") {
        return (from, to) => {
          for (let id = from; id < to; id++) {
            const array = cargo.make(id) as Uint8Array<ArrayBuffer>;
            port.postMessage(array, [array.buffer]);
          }
        };
      }
      return (from, to) => {
        for (let id = from; id < to; id++) port.postMessage(cargo.make(id));
      };
    },

    receiver(end) {
      const port = end.port!;
      if (calls === "poll") {
        return (tally, count) => {
          for (let misses = 0; tally.count < count;) {
            const received = receiveMessageOnPort(port);
            if (received) tally.accept(received.message);
            backOff((misses = received ? 0 : misses + 1));
          }
        };
      }
      return (tally, count) =>
        new Promise((resolve) => {
          port.on("message", function listener(message) {
            if (calls === "batch") for (const element of message) tally.accept(element);
            else tally.accept(message);
            if (tally.count < count) return;
            // Without a listener the port stops, and keeps the next pass's messages.
            port.off("message", listener);
            resolve();
          });
        });
    },
  };
}
