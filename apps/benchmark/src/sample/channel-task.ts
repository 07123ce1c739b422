// What the workers of the `multithreading` package's own pool run.
import type { Receiver, Sender } from "multithreading";
import { type CargoName, cargoes } from "./cargo.js";
import { Tally } from "./delivery.js";
import type { Arrival } from "./flow.js";
import { now } from "./passes.js";

export function send(sender: Sender<unknown>, name: CargoName, count: number): number {
  const cargo = cargoes[name];
  const startedAt = now();
  for (let id = 0; id < count; id++) {
    const result = sender.blockingSend(cargo.make(id));
    if (!result.ok) throw result.error;
  }
  return startedAt;
}

export function receive(receiver: Receiver<unknown>, name: CargoName, count: number): Arrival {
  const tally = new Tally(cargoes[name]);
  while (tally.count < count) {
    const result = receiver.blockingRecv();
    if (!result.ok) throw result.error;
    tally.accept(result.value);
  }
  // Objects arrive as proxies, which a strict comparison would refuse.
  return { endedAt: now(), ...tally.receipt((a, b) => JSON.stringify(a) === JSON.stringify(b)) };
}
