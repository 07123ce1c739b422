/* Natural order as ranks. Numbers and dates are their own rank. Bigints and strings are decoded when ranks tie. */
import { naturalKind, type NaturalKind } from "@threadq/queue-api";

/** In the order of their codes in the buffer. */
export const KINDS: readonly NaturalKind[] = ["number", "date", "bigint", "string"];

export function naturalKindCode(element: unknown): number {
  return typeof element === "number" && element === element ? 0 : KINDS.indexOf(naturalKind(element));
}

/** Whether elements of this kind are equal whenever their ranks are. */
export function isRankExact(kind: number): boolean {
  return kind < 2;
}

/** Never contradicts the natural order of two elements of one kind. */
export function naturalRank(element: unknown): number {
  if (typeof element !== "string") return typeof element === "number" ? element : Number(element);
  let rank = 0;
  for (let i = 0; i < 3; i++) rank = rank * 0x10000 + (i < element.length ? element.charCodeAt(i) : 0);
  return rank;
}
