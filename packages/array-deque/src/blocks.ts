// This file has no imports, which lets the bundler inline its constants.

export const BLOCK_SHIFT = 7;
export const BLOCK_LENGTH = 1 << BLOCK_SHIFT;
export const SLOT_MASK = BLOCK_LENGTH - 1;
/** Below this, shrinking would save too little to be worth growing again. */
export const MIN_SHRUNK_BLOCKS = 16;

/**
 * A run of `BLOCK_LENGTH` slots. One without an element holds `undefined`, so what is removed can be collected. A
 * further slot is never filled, so that one test finds both the end of the block and the end of the deque.
 */
export type Block<E> = (E | undefined)[];

// Its copies have no holes to check for, and are of one kind of array whatever they come to hold.
const EMPTY_BLOCK = /* @__PURE__ */ Array.from({ length: BLOCK_LENGTH + 1 });

export function newBlock<E>(): Block<E> {
  return EMPTY_BLOCK.slice() as Block<E>;
}
