// One link of the list: a short run of neighbouring elements. The collector has far fewer objects to trace and move
// than with a node for each element, which is most of what a long list would cost.
//
// - A removal leaves a hole, and so moves nothing. The first and last slots of a run are never holes.
// - A slot without an element holds `undefined`, and a spent token refers to nothing, so neither keeps anything alive.

export const enum Slots {
  /** Bounds the work of any one operation on a block. */
  All = 128,
  Half = All / 2,
  Quarter = All / 4,
}

// Its copies are not sparse, and are of one kind of array whatever they come to hold.
const EMPTY: undefined[] = /* @__PURE__ */ Array.from({ length: Slots.All });

export class Token<E> {
  /** Stands for the list without keeping it alive. */
  readonly issuer: symbol;
  /** `undefined` once the element is gone. */
  block: Block<E> | undefined;
  slot: number;

  /** The token's block itself. Read through a deep proxy of the token, it would come wrapped. */
  static blockOf<E>(token: Token<E>): Block<E> | undefined {
    return #block in token
      ? token.#block()
      : (Object.getOwnPropertyDescriptor(token, "block")?.value as Block<E> | undefined);
  }

  #block(): Block<E> | undefined {
    return this.block;
  }

  constructor(issuer: symbol, block: Block<E>, slot: number) {
    this.issuer = issuer;
    this.block = block;
    this.slot = slot;
  }
}

export class Block<E> {
  /** The run is from slot `start` to just before slot `end`, and holds `count` elements. */
  start = 0;
  end = 0;
  count = 0;
  previous: Block<E> | undefined = undefined;
  next: Block<E> | undefined = undefined;
  readonly elements: (E | undefined)[] = EMPTY.slice();
  /** Slot for slot with `elements`, from the first token on. A spent token may stay until its slot is wanted. */
  private tokens: (Token<E> | undefined)[] | undefined = undefined;

  issue(issuer: symbol, slot: number): Token<E> {
    return ((this.tokens ??= EMPTY.slice())[slot] = new Token(issuer, this, slot));
  }

  spend(slot: number): void {
    const token = this.tokens?.[slot];
    if (token !== undefined) token.block = undefined;
  }

  /** The slot of the element that has `rank` others before it. */
  slotOf(rank: number): number {
    if (this.count === this.end - this.start) return this.start + rank;
    let slot = this.start;
    for (let left = rank; left > 0;) if (this.elements[++slot] !== undefined) left--;
    return slot;
  }

  countBefore(slot: number): number {
    let count = 0;
    for (let i = this.start; i < slot; i++) if (this.elements[i] !== undefined) count++;
    return count;
  }

  /** Removes an element whose token, if it has one, is spent. */
  remove(slot: number): E {
    const { elements } = this;
    const element = elements[slot] as E;
    elements[slot] = undefined;
    if (--this.count === 0) this.start = this.end = slot;
    else if (slot === this.start) while (elements[++this.start] === undefined);
    else if (slot === this.end - 1) while (elements[--this.end - 1] === undefined);
    return element;
  }

  /** Inserts before the element in `slot` of a block that is not full, by moving elements towards the nearest room. */
  insert(slot: number, element: E): void {
    const { elements } = this;
    let before = slot - 1;
    let behind = slot + 1;
    while (
      !(before >= 0 && elements[before] === undefined) &&
      !(behind < Slots.All && elements[behind] === undefined)
    ) {
      before--;
      behind++;
    }
    if (before >= 0 && elements[before] === undefined) {
      this.start = Math.min(this.start, before);
      for (; before < slot - 1; before++) this.move(before + 1, this, before);
      elements[before] = element;
    } else {
      this.end = Math.max(this.end, behind + 1);
      for (; behind > slot; behind--) this.move(behind - 1, this, behind);
      elements[slot] = element;
    }
    this.count++;
  }

  /** Moves the elements from `slot` on to the back of `target`, without holes. The slot before is not a hole. */
  giveFrom(slot: number, target: Block<E>): void {
    const { end } = target;
    for (let i = slot; i < this.end; i++) if (this.elements[i] !== undefined) this.move(i, target, target.end++);
    target.count += target.end - end;
    this.count -= target.end - end;
    this.end = slot;
  }

  private move(from: number, target: Block<E>, to: number): void {
    target.elements[to] = this.elements[from];
    this.elements[from] = undefined;
    const token = this.tokens?.[from];
    if (token?.block === undefined) return;
    this.tokens![from] = undefined;
    (target.tokens ??= EMPTY.slice())[to] = token;
    token.block = target;
    token.slot = to;
  }
}
