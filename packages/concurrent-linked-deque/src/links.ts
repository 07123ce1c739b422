import type { End } from "@threadq/shared-memory-core/internal";

/** Offsets of the links in a block. */
export const enum Link {
  Previous = 12,
  Next = 14,
}

/** The link that points towards `side`. */
export function outward(side: End): number {
  return Link.Previous + 2 * side;
}

/** The link that points away from `side`. */
export function inward(side: End): number {
  return Link.Next - 2 * side;
}

export function opposite(side: End): End {
  return side ^ 1;
}
