/*
 * The allocator of the classes that lock.
 *
 * Memory is handed out in runs of whole nodes (32 bytes). A payload is a chain of extents, each a run that starts
 * with the next extent and its own length, so any free memory serves any element and nothing is ever too fragmented.
 *
 * Producers cut from the supply, under the put lock. Consumers add to the freed list, under the take lock, joining
 * neighbours; in first-in, first-out use everything joins, and both sides sweep through memory in address order.
 * The sides meet only in `replenish`, under both locks, about once per quarter of the heap.
 *
 * Neither list is to be trusted after a death: `rebuild` derives them from what is reachable. For the same reason,
 * memory is freed only after the store has committed its removal, since freeing overwrites it.
 */
import {
  copyBytes,
  copyWords,
  paddedWords,
  placeText,
  VIEW_BYTES_AT,
  type RecordBuffer,
  type RecordTarget,
} from "@threadq/codec/internal";
import { Header } from "../../memory/layout.js";
import type { Region } from "../../memory/region.js";
import { Area, Cell, Node } from "./layout.js";
import {
  allocateExtents,
  allocateNode,
  closeFreedRun,
  extentWords,
  gather,
  MANY,
  readExtents,
  Run,
  startExtent,
} from "./runs.js";

/** Nodes that the largest element leaves for its own node, a waiter and the store's bookkeeping. */
const RESERVED_NODES = 12;

/** Tells a rebuild what is in use. */
export interface Marker {
  run(at: number, words: number): void;
  payload(cell: number): void;
}

/** The most words that a payload of `length` bytes can take: one extent per node. */
export function payloadCost(length: number): number {
  return (((paddedWords(length) + 5) / 6) | 0) * Node.Words;
}

/** The longest payload, in bytes, that an otherwise empty heap of `words` words is sure to hold. */
export function largestPayload(words: number): number {
  return (words / Node.Words - RESERVED_NODES) * (Node.Words - Run.Data) * 4;
}

export class Heap {
  /** All that holds memory of this heap. */
  readonly roots: { mark(marker: Marker): void }[] = [];

  constructor(
    private readonly region: Region,
    private readonly start: number,
  ) {}

  /** Whether that many words can be allocated without replenishing. Every allocation asks first. */
  has(words: number): boolean {
    return this.region.words[Area.SupplyWords] >= words;
  }

  allocateNode(): number {
    return allocateNode(this.region.words);
  }

  /**
   * Copies the payload of the first unread record into the heap, leaving it unread, and returns its first extent.
   * It returns 0 for a lent string that had to be made a whole record instead, which may need more memory.
   */
  write(records: RecordBuffer): number {
    const { region } = this;
    const w = region.words;
    const { words: source, read } = records;
    const count = paddedWords(source[read]);
    const at = w[Area.RunAt];
    const words = extentWords(count);
    if (records.lentText !== undefined) {
      if (!placeText(records, region, at + Run.Data, w[Area.RunEnd])) return 0;
    } else {
      if (w[Area.RunEnd] - at < words || records.lent !== undefined) return this.scatter(records, count);
      copyWords(source, read + 2, w, at + Run.Data, count);
    }
    startExtent(w, at, words);
    return at;
  }

  /** Fills a cell from the first unread record, which is no lent string, leaving it unread. The length goes last, to commit it. */
  fill(cell: number, records: RecordBuffer): void {
    const w = this.region.words;
    const length = records.words[records.read];
    w[cell + Cell.Value] = length === 0 ? records.words[records.read + 1] : this.write(records);
    w[cell + Cell.Length] = length;
  }

  /** Appends a copy of the cell's element to `records`. */
  copy(cell: number, records: RecordBuffer): void {
    records.write = this.read(cell, records);
    records.count++;
  }

  /** Writes that copy without counting it, and returns where it ends. */
  read(cell: number, records: RecordBuffer): number {
    const w = this.region.words;
    const { write } = records;
    const length = w[cell + Cell.Length];
    const value = w[cell + Cell.Value];
    const end = length === 0 ? write + 2 : write + 2 + paddedWords(length);
    records.reach(end);
    const { words } = records;
    words[write] = length;
    words[write + 1] = value;
    if (length !== 0) readExtents(w, value, words, write + 2, end);
    return end;
  }

  /** Whether the removal into `records` may have the cell's element. If not, its target says why. */
  suits(cell: number, { target }: RecordBuffer): boolean {
    const w = this.region.words;
    return target === undefined || target.accepts(w[cell + Cell.Length], w, w[cell + Cell.Value] + Run.Data);
  }

  /** Copies the typed array of a cell that suits `target` straight into it. */
  fillTarget(cell: number, target: RecordTarget): void {
    const w = this.region.words;
    const first = w[cell + Cell.Value];
    const length = w[first + Run.Data + 1];
    this.copyView(first, target.bytes, length, false);
    target.filled = length;
  }

  /** Frees the cell's payload, if it has one. */
  freePayload(cell: number): void {
    const w = this.region.words;
    if (w[cell + Cell.Length] > 0) this.freeExtents(w[cell + Cell.Value]);
  }

  freeExtents(first: number): void {
    const w = this.region.words;
    for (let at = first; at !== 0;) {
      const next = w[at + Run.Next];
      this.free(at, w[at + Run.Words]);
      at = next;
    }
  }

  free(at: number, words: number): void {
    const w = this.region.words;
    w[Area.FreedWords] += words;
    if (at === w[Area.FreedEnd]) w[Area.FreedEnd] = at + words;
    else if (at + words === w[Area.FreedAt]) w[Area.FreedAt] = at;
    else {
      closeFreedRun(w);
      w[Area.FreedAt] = at;
      w[Area.FreedEnd] = at + words;
    }
  }

  /** Under both locks: gathers freed memory, and grows if little is free. Returns whether `words` are free. */
  replenish(words: number): boolean {
    const w = this.region.words;
    gather(w);
    const total = this.end() - this.start;
    const lacking = words + (total >> 2) - w[Area.SupplyWords];
    if (lacking > 0 && !this.extend(Math.max(lacking, total >> 1))) this.extend(words - w[Area.SupplyWords]);
    return this.has(words);
  }

  /** Under both locks: allocates adjoining words, a whole number of nodes. Returns 0 if no run is that long. */
  allocateRun(words: number): number {
    const w = this.region.words;
    gather(w);
    const run = this.cut(words) || (this.extend(words) ? this.cut(words) : 0);
    // Merging may make such a run, unless little has been freed since it was last tried.
    if (run === 0 && w[Area.SupplyWords] >= words && w[Area.Unmerged] >= words >> 3) w[Area.Fragments] = MANY;
    return run;
  }

  /** Under both locks: merges free neighbours if half of the heap was freed since that was last done. */
  mergeIfWorn(): void {
    const w = this.region.words;
    if (w[Area.Unmerged] + w[Area.FreedWords] > (this.end() - this.start) >> 1) this.rebuild();
  }

  /** With no lock: roughly the words of the buffer that are not free. */
  usedWords(): number {
    const w = this.region.words;
    return Math.max(this.end() - w[Area.SupplyWords] - w[Area.FreedWords], this.start);
  }

  /** The words that the heap has at `maxBytes`. */
  greatestSize(): number {
    return this.region.maxWords - this.start;
  }

  /** Under both locks: merges free neighbours if scattered payloads have cost as much. Returns whether it did. */
  mergeIfFragmented(): boolean {
    const isDue = this.region.words[Area.Fragments] > (this.end() - this.start) / Node.Words;
    if (isDue) this.rebuild();
    return isDue;
  }

  /** Under both locks: makes all memory free but what the roots mark. Takes time linear in the heap's size. */
  rebuild(): void {
    const { start } = this;
    const w = this.region.words;
    const used = new Uint8Array((this.end() - start) / Node.Words);
    const run = (at: number, words: number): void => {
      for (let i = (at - start) / Node.Words, end = i + words / Node.Words; i < end; i++) used[i] = 1;
    };
    const payload = (cell: number): void => {
      if (w[cell + Cell.Length] <= 0) return;
      for (let at = w[cell + Cell.Value]; at !== 0; at = w[at + Run.Next]) run(at, w[at + Run.Words]);
    };
    for (const root of this.roots) root.mark({ run, payload });
    w.fill(0, Area.RunAt, Area.Fragments + 1).fill(0, Area.FreedAt, Area.FreedWords + 1);
    for (let from = used.indexOf(0); from !== -1;) {
      const next = used.indexOf(1, from);
      const to = next === -1 ? used.length : next;
      this.free(start + from * Node.Words, (to - from) * Node.Words);
      from = used.indexOf(0, to);
    }
    gather(w);
    w[Area.Unmerged] = 0;
  }

  /** Writes the first unread record, whose payload has `count` words, to as many extents as it takes. */
  private scatter(records: RecordBuffer, count: number): number {
    const w = this.region.words;
    const first = allocateExtents(w, count);
    const { lent } = records;
    let from = records.read + 2;
    const end = from + (lent === undefined ? count : VIEW_BYTES_AT / 4);
    for (let at = first; from < end; at = w[at + Run.Next]) {
      const words = Math.min(end - from, w[at + Run.Words] - Run.Data);
      copyWords(records.words, from, w, at + Run.Data, words);
      from += words;
    }
    if (lent !== undefined) this.copyView(first, lent, lent.length, true);
    return first;
  }

  /** Copies `length` bytes between `outside` and the typed array whose record starts in the extent `first`. */
  private copyView(first: number, outside: Uint8Array, length: number, inwards: boolean): void {
    const { words: w, bytes } = this.region;
    for (let at = first, done = 0, skipped = VIEW_BYTES_AT; done < length; at = w[at + Run.Next], skipped = 0) {
      const inside = (at + Run.Data) * 4 + skipped;
      const count = Math.min(length - done, (at + w[at + Run.Words]) * 4 - inside);
      if (inwards) copyBytes(outside, done, bytes, inside, count);
      else copyBytes(bytes, inside, outside, done, count);
      done += count;
    }
  }

  private end(): number {
    return this.region.words[Header.Size] || this.start;
  }

  /** Adds up to `words` new words to the supply, or all that the buffer has beyond the heap if that is more. */
  private extend(words: number): boolean {
    const { region } = this;
    const at = this.end();
    const wanted = Math.min(at + ((words + Node.Words - 1) & -Node.Words), region.maxWords);
    if (wanted <= at || !region.grow(wanted)) return false;
    const w = region.words;
    // A waiter that collects its element reads this with no lock.
    Atomics.store(w, Header.Size, w.length);
    this.free(at, w.length - at);
    gather(w);
    return true;
  }

  /** Cuts `words` off the end of the first run of the supply that is long enough. */
  private cut(words: number): number {
    const w = this.region.words;
    if (w[Area.RunEnd] - w[Area.RunAt] >= words) {
      w[Area.SupplyWords] -= words;
      return (w[Area.RunEnd] -= words);
    }
    for (let link: number = Area.Supply, at = w[link]; at !== 0; link = at + Run.Next, at = w[link]) {
      const spare = w[at + Run.Words] - words;
      if (spare < 0) continue;
      if (spare === 0) w[link] = w[at + Run.Next];
      else w[at + Run.Words] = spare;
      w[Area.SupplyWords] -= words;
      return at + spare;
    }
    return 0;
  }
}
