// A doubly linked chain of nodes. An unlinked node and its token refer to no element and to no other node, so an old
// iterator or token keeps nothing that was removed alive.

/** Keeps `changes` a small integer in every engine. */
const CHANGES_MASK = 0x3fffffff;

export class Node<E> {
  element: E | undefined;
  previous: Node<E> | undefined;
  next: Node<E> | undefined;
  token: Token<E> | undefined;

  constructor(element: E, previous: Node<E> | undefined, next: Node<E> | undefined) {
    this.element = element;
    this.previous = previous;
    this.next = next;
  }

  /** Puts `element` in place of the present one, which it returns and whose token it spends. */
  exchange(element: E | undefined): E {
    const old = this.element as E;
    this.element = element;
    if (this.token !== undefined) this.token = this.token.node = undefined;
    return old;
  }
}

export class Token<E> {
  /** Stands for the list without keeping it alive. */
  readonly issuer: symbol;
  /** `undefined` once the element is gone. */
  node: Node<E> | undefined;

  constructor(issuer: symbol, node: Node<E>) {
    this.issuer = issuer;
    this.node = node;
    node.token = this;
  }
}

export class Chain<E> {
  first: Node<E> | undefined;
  last: Node<E> | undefined;
  count = 0;
  changes = 0;

  /** Inserts before `next`, or at the back if that is `undefined`. */
  link(element: E, next: Node<E> | undefined): Node<E> {
    const previous = next === undefined ? this.last : next.previous;
    const node = new Node(element, previous, next);
    if (previous === undefined) this.first = node;
    else previous.next = node;
    if (next === undefined) this.last = node;
    else next.previous = node;
    this.count++;
    this.changes = (this.changes + 1) & CHANGES_MASK;
    return node;
  }

  unlink(node: Node<E>): E {
    const { previous, next } = node;
    if (previous === undefined) this.first = next;
    else previous.next = next;
    if (next === undefined) this.last = previous;
    else next.previous = previous;
    node.previous = node.next = undefined;
    this.count--;
    this.changes = (this.changes + 1) & CHANGES_MASK;
    return node.exchange(undefined);
  }

  /** Walks from the nearer end. Returns `undefined` unless 0 <= index < count. */
  nodeAt(index: number): Node<E> | undefined {
    if (index < 0 || index >= this.count) return undefined;
    const forwards = index < this.count / 2;
    let node = (forwards ? this.first : this.last)!;
    for (let steps = forwards ? index : this.count - 1 - index; steps > 0; steps--) {
      node = (forwards ? node.next : node.previous)!;
    }
    return node;
  }
}
