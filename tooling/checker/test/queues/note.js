import { Toy } from "./toy.js";

const [FENCE, SLOT] = [0, 1];

/** Holds one element, which a compare-exchange publishes. It is correct only while its calls do not overlap. */
export class Note extends Toy {
  offer(element) {
    this.words[SLOT] = element;
    Atomics.compareExchange(this.words, FENCE, this.flaw === "fails to exchange" ? 1 : 0, 0);
    return true;
  }

  peek() {
    Atomics.load(this.words, FENCE);
    const element = this.words[SLOT];
    Atomics.store(this.words, FENCE, 0);
    return element || undefined;
  }

  poll() {
    const element = this.peek();
    this.words[SLOT] = 0;
    return element;
  }
}
