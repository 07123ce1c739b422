import { FailFastIterator } from "@threadq/queue-api";
import type { Chain, Place } from "./chain.js";

export class ChainIterator<E> extends FailFastIterator<E> {
  readonly #chain: Chain<E>;
  readonly #forwards: boolean;
  /** Just beyond the element that was last visited. A step that finds nothing leaves it there. */
  readonly #gap: Place<E>;

  constructor(chain: Chain<E>, forwards: boolean) {
    super(chain.changes);
    this.#chain = chain;
    this.#forwards = forwards;
    const block = forwards ? chain.first : chain.last;
    this.#gap = { block, slot: forwards ? block.start : block.end };
  }

  protected changes(): number {
    return this.#chain.changes;
  }

  protected step(): E | undefined {
    return this.#forwards ? stepForwards(this.#gap) : stepBackwards(this.#gap);
  }

  protected removeStepped(): void {
    const gap = this.#gap;
    const slot = this.#forwards ? gap.slot - 1 : gap.slot;
    gap.block.spend(slot);
    this.#chain.remove(gap.block, slot, gap);
  }
}

function stepForwards<E>(gap: Place<E>): E | undefined {
  if (gap.slot >= gap.block.end) {
    if (gap.block.next === undefined) return undefined;
    gap.block = gap.block.next;
    gap.slot = gap.block.start;
  }
  const { elements } = gap.block;
  while (elements[gap.slot] === undefined) gap.slot++;
  return elements[gap.slot++];
}

function stepBackwards<E>(gap: Place<E>): E | undefined {
  if (gap.slot <= gap.block.start) {
    if (gap.block.previous === undefined) return undefined;
    gap.block = gap.block.previous;
    gap.slot = gap.block.end;
  }
  const { elements } = gap.block;
  while (elements[--gap.slot] === undefined);
  return elements[gap.slot];
}
