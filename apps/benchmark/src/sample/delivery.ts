import { isDeepStrictEqual } from "node:util";
import type { Cargo } from "./cargo.js";

/** What one consumer received in one pass. */
export interface Receipt {
  count: number;
  /** The sum of the ids' hashes, which is the same in any order and however consumers share the elements. */
  digest: number;
  /** How often an id was not the successor of the one before. */
  jumps: number;
  /** Whether the last element equals, in depth, the one that was sent. */
  intact: boolean;
}

function hash(id: number): number {
  const spread = Math.imul(id + 1, 0x85ebca6b);
  return spread ^ (spread >>> 15);
}

/** Consumes elements, the same way for every contender. */
export class Tally {
  count = 0;
  private digest = 0;
  private jumps = 0;
  private next = 0;
  private last: unknown = null;

  constructor(private readonly cargo: Cargo) {}

  accept(element: unknown): void {
    const id = this.cargo.read(element);
    this.count++;
    this.digest = (this.digest + hash(id)) & 0x3fffffff;
    if (id !== this.next) this.jumps++;
    this.next = id + 1;
    this.last = element;
  }

  receipt(equals: (a: unknown, b: unknown) => boolean = isDeepStrictEqual): Receipt {
    const { count, digest, jumps } = this;
    return { count, digest, jumps, intact: equals(this.last, this.cargo.make(this.next - 1)) };
  }
}

export function drain(queue: { poll(): unknown }, cargo: Cargo): Tally {
  const tally = new Tally(cargo);
  for (let element; (element = queue.poll()) !== undefined;) tally.accept(element);
  return tally;
}

export function failDelivery(what: string): never {
  throw new Error(`Delivery check failed: ${what}.`);
}

/** Throws unless the receipts together hold each id below `count` once. */
export function checkDelivery(receipts: Receipt[], count: number, ordered: boolean): void {
  let arrived = 0;
  let balance = 0;
  for (const receipt of receipts) {
    arrived += receipt.count;
    balance += receipt.digest;
  }
  for (let id = 0; id < count; id++) balance = (balance - hash(id)) & 0x3fffffff;
  if (arrived !== count) failDelivery(`${arrived} of ${count} elements arrived`);
  if (balance !== 0) failDelivery("elements were lost, repeated or changed");
  if (!receipts.every(({ intact }) => intact)) failDelivery("an element arrived damaged");
  if (ordered && receipts.some(({ jumps }) => jumps > 0)) failDelivery("elements arrived out of order");
}
