/*
 * The key lists that a queue's records refer to by number. The table lies just before the heap, and only ever grows.
 *
 * An entry is a head word and the list's code units, two to a word; its number is its place among the entries. A writer
 * claims the first head that is 0 with a compare-exchange, fills in the text, and then marks the head as ready. The head
 * gives the length from the start, so others step over an unfinished entry, and nobody ever waits. A writer that dies
 * wastes its entry, and two that race may each add the same list. Neither does harm, since only a ready entry's number
 * goes into a record.
 */
import type { ShapeTable } from "@threadq/codec/internal";
import type { Region } from "./region.js";

/** The bits of a head. Above them is a hash of the text. */
const enum Entry {
  Claimed = 1 << 0,
  Ready = 1 << 1,
  LengthShift = 2,
  MaxLength = 0x3ff,
  HashShift = 12,
}

const enum Size {
  /** About 250 shapes of six short keys. */
  MaxWords = 4096,
  /** The table takes one part in this many of `maxBytes`. */
  Share = 32,
  /** The heaps start on a cache line. */
  Step = 16,
}

/** The words of the table in a buffer that can reach `maxWords`, if there is room for one. */
export function shapeTableWords(maxWords: number): number {
  return Math.min(Size.MaxWords, (maxWords / Size.Share) & -Size.Step);
}

export class SharedShapeTable implements ShapeTable {
  constructor(
    private readonly region: Region,
    private readonly start: number,
    private readonly end: number,
  ) {}

  numberOf(list: string): number {
    if (list.length > Entry.MaxLength) return -1;
    const w = this.region.words;
    const claimed = (hash(list) << Entry.HashShift) | (list.length << Entry.LengthShift) | Entry.Claimed;
    for (let at = this.start, number = 0; at + wordsOf(claimed) <= this.end; number++) {
      const head = Atomics.load(w, at) || Atomics.compareExchange(w, at, 0, claimed);
      if (head === 0) {
        // Past the end of the list, the missing unit counts as 0.
        for (let i = 0; i < list.length; i += 2)
          w[at + 1 + (i >> 1)] = list.charCodeAt(i) | (list.charCodeAt(i + 1) << 16);
        Atomics.store(w, at, claimed | Entry.Ready); // commit
        return number;
      }
      if (head === (claimed | Entry.Ready) && this.textAt(at, head) === list) return number;
      at += wordsOf(head);
    }
    return -1;
  }

  keyListOf(number: number): string {
    const w = this.region.words;
    let at = this.start;
    for (let left = number; left > 0; left--) at += wordsOf(Atomics.load(w, at));
    return this.textAt(at, Atomics.load(w, at));
  }

  /** Makes this unused table of the same size know every number in the records that were read from `source` so far. */
  copyFrom(source: SharedShapeTable): void {
    const from = source.region.words;
    const to = this.region.words;
    for (let at = this.start, head; at < this.end && (head = Atomics.load(from, at)) !== 0; at += wordsOf(head)) {
      to[at] = head;
      if (head & Entry.Ready) for (let i = 1; i < wordsOf(head); i++) to[at + i] = from[at + i];
    }
  }

  private textAt(at: number, head: number): string {
    const w = this.region.words;
    const units = new Array<number>(lengthOf(head));
    for (let i = 0; i < units.length; i++) units[i] = (w[at + 1 + (i >> 1)] >>> ((i & 1) << 4)) & 0xffff;
    return String.fromCharCode(...units);
  }
}

function lengthOf(head: number): number {
  return (head >> Entry.LengthShift) & Entry.MaxLength;
}

function wordsOf(head: number): number {
  return 1 + ((lengthOf(head) + 1) >> 1);
}

function hash(text: string): number {
  let mixed = 0;
  for (let i = 0; i < text.length; i++) mixed = Math.imul(mixed ^ text.charCodeAt(i), 0x01000193);
  return mixed ^ (mixed >>> 16);
}
