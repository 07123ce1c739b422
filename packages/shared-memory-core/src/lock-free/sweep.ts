/*
 * Takes back what dead threads held. It runs in place of growing the heap, beside other threads' calls and sweeps.
 *
 * A death, or a stack overflow, can leave two things. One is a pinned block, which names the thread. The other is a
 * node that is in use but not linked: it was about to be linked, or was unlinked and not yet released. An unpinned node
 * is never linked again, so one that a later traversal does not meet is rubbish. Releasing it is safe even if a live
 * thread is about to do the same, because every removal copies the element before it commits.
 */
import { Header } from "../memory/layout.js";
import type { ThreadRegistry } from "../threads/registry.js";
import type { Blocks } from "./blocks.js";
import { Block, Shared } from "./layout.js";

export interface Traceable {
  /** Visits at least every node that was linked before the call and cannot yet be released when it returns. */
  trace(visit: (node: number) => void): void;
}

/** Sweeps if a thread has ended since the last sweep. Returns whether that freed anything. */
export function sweep(blocks: Blocks, registry: ThreadRegistry, structure: Traceable): boolean {
  const epoch = registry.epoch();
  if (Atomics.load(blocks.words, Shared.Swept) === epoch) return false;
  const { freed, complete } = reclaim(blocks, registry.self, structure, (owner) => registry.isDead(owner));
  if (complete) Atomics.store(blocks.words, Shared.Swept, epoch);
  return freed;
}

/**
 * Frees the blocks of the owners that have abandoned them, and the nodes that are not linked. It is not `complete` if
 * it had to pass over a node that another thread has pinned.
 */
export function reclaim(
  blocks: Blocks,
  self: number,
  structure: Traceable,
  hasAbandoned: (owner: number) => boolean,
): { freed: boolean; complete: boolean } {
  let freed = breakPins(blocks, self, hasAbandoned);

  const size = coverHeap(blocks);
  const { words } = blocks;
  let complete = true;
  const suspects = new Int32Array(size / Block.Words);
  for (let block = blocks.heapStart; block < size; block += Block.Words) {
    const generation = Atomics.load(words, block + Block.Generation);
    if ((generation & 1) === 0) continue;
    const owner = Atomics.load(words, block + Block.Owner);
    if (owner === 0) suspects[block / Block.Words] = generation;
    else if (owner !== self) complete = false;
  }
  structure.trace((node) => {
    if (node < size) suspects[node / Block.Words] = 0;
  });
  for (let block = blocks.heapStart; block < size; block += Block.Words) {
    const generation = suspects[block / Block.Words];
    if (generation === 0 || !blocks.isLive(block, generation)) continue;
    blocks.release(block, generation);
    freed = true;
  }
  return { freed, complete };
}

/** Unpins abandoned blocks. Returns whether there were any. */
function breakPins(blocks: Blocks, self: number, hasAbandoned: (owner: number) => boolean): boolean {
  let size = coverHeap(blocks);
  let { words } = blocks;
  const adopted: number[] = [];
  // The chain of a node that is not in use may be half made or half cut, so its blocks are found by their owner.
  const broken = new Set<number>();
  for (let block = blocks.heapStart; block < size; block += Block.Words) {
    const owner = words[block + Block.Owner];
    if (owner <= 0 || !hasAbandoned(owner)) continue;
    if (Atomics.compareExchange(words, block + Block.Owner, owner, self) !== owner) continue;
    adopted.push(block);
    if ((Atomics.load(words, block + Block.Generation) & 1) === 0) broken.add(block);
  }
  // A thread may have grown the heap, and died, since the size was read.
  size = coverHeap(blocks);
  words = blocks.words;
  for (let block = blocks.heapStart; block < size && broken.size > 0; block += Block.Words) {
    if (broken.has(block)) words[block + Block.Chain] = 0;
    else if (broken.has(~words[block + Block.Owner])) {
      words[block + Block.Chain] = 0;
      Atomics.store(words, block + Block.Owner, 0);
    }
  }
  for (const block of adopted) Atomics.store(words, block + Block.Owner, 0);
  return adopted.length > 0;
}

function coverHeap(blocks: Blocks): number {
  return blocks.cover(Atomics.load(blocks.words, Header.Size) - 1) + 1;
}
