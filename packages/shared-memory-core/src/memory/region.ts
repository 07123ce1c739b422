import { ballastFor } from "./ballast.js";
import { Header } from "./layout.js";

/**
 * One thread's views of a shared buffer, which may grow.
 *
 * The views have explicit lengths, because those that track the buffer's are many times slower. So after another
 * thread's growth they must be refreshed before the new part is touched. Old views stay valid for what they cover.
 */
export class Region {
  readonly buffer: SharedArrayBuffer;
  /** The length in words beyond which the buffer cannot grow: a multiple of 8, like every length it has. */
  readonly maxWords: number;
  words: Int32Array<SharedArrayBuffer>;
  /** The same memory: the float at word `n`, which must be even, is `floats[n >> 1]`. */
  floats: Float64Array<SharedArrayBuffer>;
  bytes: Uint8Array<SharedArrayBuffer>;
  view: DataView<SharedArrayBuffer>;
  /** Held only for the garbage collector to see. */
  private ballast: ArrayBuffer | undefined = undefined;

  constructor(buffer: SharedArrayBuffer) {
    this.buffer = buffer;
    this.maxWords = wordsWithin(buffer.maxByteLength);
    this.words = new Int32Array(buffer, 0, wordsWithin(buffer.byteLength));
    this.floats = new Float64Array(buffer, 0, this.words.length >> 1);
    this.bytes = new Uint8Array(buffer, 0, this.words.length * 4);
    this.view = new DataView(buffer, 0, this.bytes.length);
    this.weigh(0);
  }

  /** Widens the views to all that the buffer has now. */
  refresh(): void {
    const length = wordsWithin(this.buffer.byteLength);
    const known = this.words.length;
    if (length === known) return;
    this.floats = new Float64Array(this.buffer, 0, length >> 1);
    this.bytes = new Uint8Array(this.buffer, 0, length * 4);
    this.view = new DataView(this.buffer, 0, length * 4);
    this.words = new Int32Array(this.buffer, 0, length);
    this.weigh(known);
  }

  /** Makes the buffer at least `length` words long, unless the system has no memory. Safe without a lock. */
  grow(length: number): boolean {
    try {
      if (this.buffer.byteLength < length * 4) this.buffer.grow(length * 4);
    } catch (error) {
      // Either memory ran out, or another thread has just grown it further. The length tells which.
      if (!(error instanceof RangeError)) throw error;
    }
    this.refresh();
    return this.words.length >= length;
  }

  private weigh(knownWords: number): void {
    this.ballast = ballastFor(this.floats[Header.Identity >> 1], knownWords * 4, this.words.length * 4) ?? this.ballast;
  }
}

/** The words in as many whole nodes as fit in `bytes`. */
export function wordsWithin(bytes: number): number {
  return Math.floor(bytes / 32) * 8;
}
