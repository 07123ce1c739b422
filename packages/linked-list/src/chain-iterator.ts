import { FailFastIterator } from "@threadq/queue-api";
import type { Chain, Node } from "./chain.js";

export class ChainIterator<E> extends FailFastIterator<E> {
  readonly #chain: Chain<E>;
  readonly #forwards: boolean;
  #current: Node<E> | undefined;
  #next: Node<E> | undefined;

  constructor(chain: Chain<E>, forwards: boolean) {
    super(chain.changes);
    this.#chain = chain;
    this.#forwards = forwards;
    this.#next = forwards ? chain.first : chain.last;
  }

  protected changes(): number {
    return this.#chain.changes;
  }

  protected step(): E | undefined {
    const node = this.#next;
    if (node === undefined) return undefined;
    this.#current = node;
    this.#next = this.#forwards ? node.next : node.previous;
    return node.element;
  }

  protected removeStepped(): void {
    this.#chain.unlink(this.#current!);
  }
}
