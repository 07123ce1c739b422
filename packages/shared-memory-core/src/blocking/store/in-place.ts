/*
 * Decodes small records where they lie in the heap, and decides when text that was read ahead may be used again.
 *
 * A payload never moves or changes while its element is in the queue, and a key is never used twice. So text serves an
 * element exactly if that element had been published when the text was read. Where elements leave in the order of their
 * keys, the `count` known ones have all the keys in use from the head's up to `count - 1` more. Text may also cover memory
 * that is free, or that a producer is writing; no such element lies there, so those characters are never used.
 */
import type { InPlaceReader } from "@threadq/codec/internal";
import type { Region } from "../../memory/region.js";
import { Cell } from "../heap/layout.js";
import { Run } from "../heap/runs.js";

/** Decoding a longer record would keep other threads from the lock for much longer than copying it does. */
const LONGEST_BYTES = 512;
/** No text is read further ahead than this many elements. */
const MOST_AHEAD = 64;

export class InPlace {
  /** The keys of the elements that the reader's text serves. */
  private firstKey = Infinity;
  private lastKey = -Infinity;

  constructor(private readonly region: Region) {}

  /**
   * Under the take lock: the element of a cell, or `undefined` if it has no payload, or one that is long or in pieces.
   * @param count How many published elements, this one included, are known to follow in the order of their keys.
   */
  decode(reader: InPlaceReader, cell: number, key: number, count: number): unknown {
    const { region } = this;
    const w = region.words;
    const length = w[cell + Cell.Length];
    const at = w[cell + Cell.Value];
    if (length === 0 || length > LONGEST_BYTES || w[at + Run.Next] !== 0) return undefined;
    if (key < this.firstKey || key > this.lastKey) {
      reader.forgetText();
      this.firstKey = key;
      this.lastKey = key + count - 1;
    }
    // A guess at where the known elements end, which keeps off the cache lines that a producer is writing.
    const textEnd = at + Math.min(count, MOST_AHEAD) * w[at + Run.Words];
    return reader.read(region, at + Run.Data, length, textEnd);
  }
}
