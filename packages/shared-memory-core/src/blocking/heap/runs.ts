// The heap's two lists of free runs, the supply and the freed list, and the extents that are cut from the first.
import { copyWords } from "@threadq/codec/internal";
import { Header } from "../../memory/layout.js";
import { Ahead, claimLines } from "./cache-lines.js";
import { Area, Node } from "./layout.js";

export const enum Run {
  Next = 0,
  Words = 1,
  Data = 2,
}

/** A payload in more extents than this counts towards the next merging of free memory. */
const TOLERATED_EXTENTS = 4;
/** In a small heap every run counts too, as this many extents. */
const RUN_WEIGHT = 16;
const SMALL_HEAP_WORDS = 2 ** 20;
/** A count that no heap's words exceed. */
export const MANY = 2 ** 29;

/** The length of an extent that holds `count` words of payload. */
export function extentWords(count: number): number {
  return (count + (Run.Data + Node.Words - 1)) & -Node.Words;
}

/** Makes a payload's last extent so far from the open run, which starts at `at`. */
export function startExtent(w: Int32Array, at: number, words: number): void {
  use(w, at, words);
  w[at + Run.Next] = 0;
  w[at + Run.Words] = words;
}

export function allocateNode(w: Int32Array): number {
  if (w[Area.RunAt] === w[Area.RunEnd]) openRun(w);
  const node = w[Area.RunAt];
  use(w, node, Node.Words);
  return node;
}

/** Makes as many extents as `left` words take, and returns the first. */
export function allocateExtents(w: Int32Array, left: number): number {
  let first = 0;
  for (let previous = 0, extents = 0; left > 0; extents++) {
    if (w[Area.RunAt] === w[Area.RunEnd]) openRun(w);
    const at = w[Area.RunAt];
    const words = Math.min(w[Area.RunEnd] - at, extentWords(left));
    startExtent(w, at, words);
    if (previous === 0) first = at;
    else w[previous + Run.Next] = at;
    if (extents >= TOLERATED_EXTENTS) w[Area.Fragments]++;
    previous = at;
    left -= words - Run.Data;
  }
  return first;
}

/** Cuts `words` off the open run, which starts at `at`. */
function use(w: Int32Array, at: number, words: number): void {
  const next = at + words;
  w[Area.RunAt] = next;
  w[Area.SupplyWords] -= words;
  if ((at ^ next) >= Ahead.Words) claimLines(w, next, w[Area.RunEnd]);
}

/** Starts cutting from the next run of the supply. */
function openRun(w: Int32Array): void {
  const at = w[Area.Supply];
  // Each lap cuts the runs shorter, until the processor can no longer fetch ahead. A small heap is quick to merge.
  if (w[Header.Size] <= SMALL_HEAP_WORDS) w[Area.Fragments] += RUN_WEIGHT;
  w[Area.Supply] = w[at + Run.Next];
  w[Area.RunAt] = at;
  w[Area.RunEnd] = at + w[at + Run.Words];
}

/** Appends the run that consumers have been extending to the freed list. */
export function closeFreedRun(w: Int32Array): void {
  const at = w[Area.FreedAt];
  if (at === 0) return;
  w[at + Run.Words] = w[Area.FreedEnd] - at;
  if (w[Area.FreedLast] === 0) w[Area.FreedFirst] = at;
  else w[w[Area.FreedLast] + Run.Next] = at;
  w[Area.FreedLast] = at;
}

/** Moves all that was freed to the supply. */
export function gather(w: Int32Array): void {
  closeFreedRun(w);
  if (w[Area.FreedLast] === 0) return;
  w[w[Area.FreedLast] + Run.Next] = w[Area.Supply];
  w[Area.Supply] = w[Area.FreedFirst];
  w[Area.SupplyWords] += w[Area.FreedWords];
  w[Area.Unmerged] = Math.min(w[Area.Unmerged] + w[Area.FreedWords], MANY);
  w.fill(0, Area.FreedAt, Area.FreedWords + 1);
}

/** Copies a payload, from its first extent on, to the words of `target` from `from` up to `end`. */
export function readExtents(w: Int32Array, first: number, target: Int32Array, from: number, end: number): void {
  for (let at = first, to = from; to < end; at = w[at + Run.Next]) {
    const count = Math.min(end - to, w[at + Run.Words] - Run.Data);
    copyWords(w, at + Run.Data, target, to, count);
    to += count;
  }
}
