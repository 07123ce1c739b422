/*
 * The shape of the four-way heap in a rank index, and ways to have its memory in the cache before a removal needs it.
 *
 * Each step of a sift depends on the last, so its waits for memory would come one after another. JavaScript has no
 * prefetch, but accesses that depend on nothing overlap. Those below change no value that is read, and need the lock.
 */
import { Cell, Node } from "../../heap/layout.js";

export const enum Entry {
  /** A float. */
  Rank = 0,
  Node = 2,
  /** The chain of nodes that wait behind this one, or 0. */
  Chain = 3,
  Words = 4,
}

export const enum Cached {
  /** The top of the heap is read so often that it stays in the cache. */
  Entries = 1024,
  /** A queue of this many elements fits a core's own cache, nodes and all. */
  Elements = 4096,
}

/** Whether the node's element was removed while the index still refers to the node. */
export function isTombstone(w: Int32Array, node: number): boolean {
  return w[node + (Node.Cell + Cell.Length)] < 0;
}

export function parentOf(position: number): number {
  return (position + 2) >> 2;
}

export function firstChildOf(position: number): number {
  return ((position << 2) - 2) | 0;
}

/** The word that lies `position` entries after `index`. Here and around, `| 0` spares a check for overflow. */
export function entryAt(index: number, position: number): number {
  return (index + (position << 2)) | 0;
}

export function moveEntry(w: Int32Array, floats: Float64Array, from: number, to: number): void {
  floats[to >> 1] = floats[from >> 1];
  w[(to + Entry.Node) | 0] = w[(from + Entry.Node) | 0];
  w[(to + Entry.Chain) | 0] = w[(from + Entry.Chain) | 0];
}

/**
 * Which of the four entries whose ranks start at float `at` has the least, or -1 if a tie may decide it. Arithmetic
 * stands in for branches that no processor can predict, and all six pairs are compared so that none waits for another.
 */
export function leastOfFour(floats: Float64Array, at: number): number {
  const a = floats[at];
  const b = floats[(at + 2) | 0];
  const c = floats[(at + 4) | 0];
  const d = floats[(at + 6) | 0];
  const left = Number(b < a);
  const right = Number(d < c);
  const isRight = (Number(c < a) | Number(d < a)) & (Number(c < b) | Number(d < b));
  if (a === b || c === d || floats[(at + (left << 1)) | 0] === floats[(at + 4 + (right << 1)) | 0]) return -1;
  return (isRight << 1) | (left ^ ((left ^ right) & isRight));
}

/** Reads the 16 grandchildren that start at word `at`, four of which come next. */
export function touch(w: Int32Array, at: number): number {
  return w[at] ^ w[at + 16] ^ w[at + 32] ^ w[at + 48] ^ w[at + 60];
}

/**
 * In a large queue, fetches the nodes of the root's children, one of which leaves next. It stores the rank that each
 * already has, since a store, unlike a load, holds nothing up while its cache line arrives.
 */
export function claimNextNodes(w: Int32Array, floats: Float64Array, index: number): void {
  for (let entry = index + 2 * Entry.Words; entry <= index + 5 * Entry.Words; entry += Entry.Words) {
    floats[(w[entry + Entry.Node] + Node.Rank) >> 1] = floats[(entry + Entry.Rank) >> 1];
  }
}
