import { Toy } from "./toy.js";

const [HEAD, TAIL, READY, SLOTS] = [0, 1, 2, 64];

/** Producers draw a ticket, fill its slot and mark it ready. No slot is used twice. */
export class TicketRing extends Toy {
  offer(element) {
    const { words } = this;
    const ticket = Atomics.add(words, TAIL, 1);
    if (this.flaw === "publishes first") Atomics.store(words, READY + ticket, 1);
    words[SLOTS + ticket] = element;
    Atomics.store(words, READY + ticket, 1);
    return true;
  }

  poll() {
    const { words } = this;
    for (;;) {
      const head = Atomics.load(words, HEAD);
      if (head === Atomics.load(words, TAIL)) return undefined;
      if (Atomics.load(words, READY + head) === 0) {
        if (this.flaw === "gives up") return undefined;
      } else if (Atomics.compareExchange(words, HEAD, head, head + 1) === head) return words[SLOTS + head];
    }
  }
}
