import { Toy } from "./toy.js";

const [HEAD, TAIL, USED, NEXT, VALUE] = [0, 1, 16, 32, 48];
const nodeOf = (link) => link & 15;

/** Michael and Scott's lock-free queue, which reuses the lowest free node. A link is a node and a count of changes. */
export class LinkedQueue extends Toy {
  constructor(options) {
    super(options);
    if (!options.buffer) this.words[HEAD] = this.words[TAIL] = this.words[USED + 1] = 1;
  }

  offer(element) {
    const { words } = this;
    let node = 1;
    while (Atomics.exchange(words, USED + node, 1) === 1) node++;
    words[VALUE + node] = element;
    this.#swing(NEXT + node, Atomics.load(words, NEXT + node), 0);
    for (;;) {
      const tail = Atomics.load(words, TAIL);
      const next = Atomics.load(words, NEXT + nodeOf(tail));
      if (tail !== Atomics.load(words, TAIL)) continue;
      if (nodeOf(next) !== 0) this.#swing(TAIL, tail, nodeOf(next));
      else if (this.#swing(NEXT + nodeOf(tail), next, node)) return true;
    }
  }

  poll() {
    const { words } = this;
    for (;;) {
      const head = Atomics.load(words, HEAD);
      const tail = Atomics.load(words, TAIL);
      const next = nodeOf(Atomics.load(words, NEXT + nodeOf(head)));
      const element = Atomics.load(words, VALUE + next);
      if (head !== Atomics.load(words, HEAD)) continue;
      if (next === 0) return undefined;
      if (nodeOf(head) === nodeOf(tail)) this.#swing(TAIL, tail, next);
      else if (this.#swing(HEAD, head, next)) {
        if (this.flaw === "frees plainly") words[USED + nodeOf(head)] = 0;
        else Atomics.store(words, USED + nodeOf(head), 0);
        return element;
      }
    }
  }

  #swing(at, seen, node) {
    const count = this.flaw === "counts nothing" ? 0 : seen - nodeOf(seen) + 16;
    return Atomics.compareExchange(this.words, at, seen, count + node) === seen;
  }
}
