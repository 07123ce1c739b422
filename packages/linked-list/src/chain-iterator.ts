import { FailFastIterator } from "@threadq/queue-api";
import type { Chain, Node } from "./chain.js";

export class ChainIterator<E> extends FailFastIterator<E, Chain<E>> {
  readonly #forwards: boolean;
  #current: Node<E> | undefined;
  #next: Node<E> | undefined;

  constructor(chain: Chain<E>, forwards: boolean) {
    super(chain);
    this.#forwards = forwards;
    this.#next = forwards ? chain.first : chain.last;
  }

  protected step(): E | undefined {
    const node = this.#next;
    if (node === undefined) return undefined;
    this.#current = node;
    this.#next = this.#forwards ? node.next : node.previous;
    return node.element;
  }

  protected removeStepped(): void {
    this.storage.unlink(this.#current!);
  }
}
