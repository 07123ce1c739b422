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
      if (!this.#isReady(READY + head)) {
        if (this.flaw === "gives up") return undefined;
      } else if (Atomics.compareExchange(words, HEAD, head, head + 1) === head) return words[SLOTS + head];
    }
  }

  #isReady(at) {
    if (this.flaw === "looks plainly") return this.words[at] !== 0;
    if (this.flaw !== "looks widely") return Atomics.load(this.words, at) !== 0;
    return (Atomics.load(new BigInt64Array(this.words.buffer), at >> 1) >> BigInt(32 * (at & 1))) % 2n !== 0n;
  }
}
