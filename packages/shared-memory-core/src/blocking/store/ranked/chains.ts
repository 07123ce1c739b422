/*
 * A chain is a sequence of nodes that is read once, from the front.
 *
 * Chains fill the index from its end down, in chunks, each given back as soon as it has been read. A chain is known
 * by the offset of its next node from `end`, the end of the index, so that it survives a move to a larger index.
 */
import { Node } from "../../heap/layout.js";
import { Word } from "./words.js";

/** A chunk holds nodes, then a 0 if they do not fill it. */
const enum Chunk {
  /** The next chunk, or 0. */
  Link = 15,
  Words = 16,
}

/** Makes a chain of `nodes` from `from` up to `to`. For 15 or more, that takes less memory than their entries would. */
export function createChain(w: Int32Array, end: number, nodes: Int32Array, from: number, to: number): number {
  const chain = takeChunk(w, end);
  for (let chunk = chain, i = from; chunk !== 0;) {
    let at = end + chunk;
    const link = at + Chunk.Link;
    while (i < to && at < link) w[at++] = nodes[i++];
    w[at] = chunk = i < to ? takeChunk(w, end) : 0;
  }
  return chain;
}

/** The chain without its first node. */
export function restOfChain(w: Int32Array, end: number, chain: number): number {
  const next = w[end + chain + 1];
  // Nodes are positive, and links are not.
  if (next > 0) return chain + 1;
  const chunk = chain & -Chunk.Words;
  w[end + chunk] = w[Word.FreeChunk];
  w[Word.FreeChunk] = chunk;
  if (--w[Word.Chunks] === 0) forgetChains(w);
  return next;
}

/** If the chain starts a chunk, reads that chunk's nodes, so that their waits for memory overlap. */
export function touchChunk(w: Int32Array, end: number, chain: number): number {
  let touched = 0;
  if ((chain & Chunk.Link) !== 0) return touched;
  for (let at = end + chain; w[at] > 0; at++) touched ^= w[w[at] + Node.Next];
  return touched;
}

export function forgetChains(w: Int32Array): void {
  w[Word.Chunks] = w[Word.LowestChunk] = w[Word.FreeChunk] = 0;
}

function takeChunk(w: Int32Array, end: number): number {
  w[Word.Chunks]++;
  const chunk = w[Word.FreeChunk];
  if (chunk === 0) return (w[Word.LowestChunk] -= Chunk.Words);
  w[Word.FreeChunk] = w[end + chunk];
  return chunk;
}
