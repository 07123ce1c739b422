import { Intent, producerOf, type Entries } from "./ledger.js";

/** What one thread did. `takes` is set if it removed only at the head. */
export interface Account extends Entries {
  takes: boolean;
}

export interface Balance {
  delivered: number;
  /** How many elements were lost with a removal whose thread died. */
  lost: number;
}

/**
 * Balances the pages of a round that left the queue empty, and throws unless deaths explain every difference.
 * A call that is still open is one that its thread died in:
 *
 * - each element of an open insertion may come out once or never;
 * - an open removal may have lost as many elements as it asked for;
 * - an open eviction is an insertion and then a removal, each of one element;
 * - an open removal of a given element may have lost that element alone.
 *
 * @param ordered Whether each thread must receive each producer's elements in order.
 */
export function audit(pages: Account[], ordered: boolean): Balance {
  const owed = new Set(pages.flatMap((page) => page.inserted));
  const inDoubt = new Set<number>();
  const targets = new Set<number>();
  let allowance = 0;
  for (const { intent, id, count } of pages.flatMap((page) => page.open ?? [])) {
    if (intent === Intent.Insert) for (let i = 0; i < count; i++) inDoubt.add(id + i);
    if (intent === Intent.RemoveOne && count > 0) targets.add(id);
    if (intent === Intent.Remove) allowance += count;
    if (intent === Intent.Evict && count > 0) inDoubt.add(id);
    if (intent === Intent.Evict && count >= 0) allowance++;
  }

  const delivered = new Set<number>();
  for (const id of pages.flatMap((page) => page.removed)) {
    if (delivered.has(id)) throw new Error(`Element ${id} was delivered twice.`);
    if (!owed.delete(id) && !inDoubt.has(id)) throw new Error(`Element ${id} was delivered, but never inserted.`);
    delivered.add(id);
  }

  const lost = [...owed].filter((id) => !targets.has(id));
  if (lost.length > allowance) {
    throw new Error(`${lost.length} elements were lost, and deaths explain ${allowance}: ${lost.slice(0, 10)}.`);
  }
  for (const page of pages) if (ordered && page.takes) requireOrder(page.removed);
  return { delivered: delivered.size, lost: owed.size };
}

function requireOrder(ids: number[]): void {
  const latest: number[] = [];
  for (const id of ids) {
    const before = latest[producerOf(id)];
    if (before > id) throw new Error(`Element ${id} was delivered out of order, after ${before}.`);
    latest[producerOf(id)] = id;
  }
}
