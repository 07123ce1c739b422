import type { DecodedBatch, InPlaceReader, RecordTarget } from "./readers.js";

/**
 * Encoded elements in memory private to one thread. The user's getters and codecs work on these alone, and a queue
 * copies records in and out, so that code needs no lock and never sees a torn element.
 *
 * A record is two words, `length` and `value`, then `length` bytes padded to a multiple of 8. A length of 0 marks
 * a 32-bit integer, held in `value`; with any other length `value` means nothing.
 */
export class RecordBuffer {
  words: Int32Array<ArrayBuffer> = new Int32Array(INITIAL_WORDS);
  bytes: Uint8Array<ArrayBuffer> = new Uint8Array(this.words.buffer);
  view: DataView<ArrayBuffer> = new DataView(this.words.buffer);
  /** Word offset of the first unread record. */
  read = 0;
  /** Word offset at which the next record goes. */
  write = 0;
  /** Number of unread records. */
  count = 0;
  /** For ordered structures: two numbers for each record, up to `ranked`. Those of the unread records are the last. */
  readonly ranks: number[] = [];
  ranked = 0;
  /** The typed array's bytes, or the string, of a lent record. See `lending.ts`. */
  lent: Uint8Array | undefined = undefined;
  lentText: string | undefined = undefined;
  /** Where a removal's element must go, if it is of the default codec and the caller has an array for it. */
  target: RecordTarget | undefined = undefined;
  /** Lets a removal of one element decode it where it lies, into `decoded`. It is then counted, and has no record. */
  reader: InPlaceReader | undefined = undefined;
  decoded: unknown = undefined;
  /** The same for a removal of many, until it meets an element that needs a record. */
  batch: DecodedBatch | undefined = undefined;
  /** Hot paths compare such flags with `true`, which V8 does in one instruction and a test for truth in ten. */
  isBorrowed = false;
  /** Such a buffer is left to the collector, so that one huge element does not stay allocated. */
  isOversized = false;

  /** Makes `words` and the other views reach at least to word offset `end`, keeping all that they hold. */
  reach(end: number): void {
    if (end > this.words.length) this.grow(end);
  }

  private grow(end: number): void {
    const words = new Int32Array(Math.max(end + (end & 1), Math.min(this.words.length * 2, end + MAX_SPARE_WORDS)));
    words.set(this.words);
    this.words = words;
    this.isOversized = words.length > MAX_KEPT_WORDS;
    this.bytes = new Uint8Array(words.buffer);
    this.view = new DataView(words.buffer);
  }

  /** Whether a removal of up to `max` elements should go on. */
  wants(max: number): boolean {
    return this.count < max && this.target?.refusal === undefined;
  }

  /** Appends a record that holds a 32-bit integer. */
  addInteger(value: number): void {
    const at = this.write;
    this.reach(at + 2);
    const { words } = this;
    words[at] = 0;
    words[at + 1] = value;
    this.write = at + 2;
    this.count++;
  }

  /** Appends the record whose `length` bytes, at least 1, are already in place from word `write + 2` on. */
  seal(length: number): void {
    this.words[this.write] = length;
    this.write += 2 + paddedWords(length);
    this.count++;
  }

  /** The first of the two numbers that `rankLast` gave to the first unread record. */
  firstRank(): number {
    return this.ranks[this.ranked - 2 * this.count];
  }

  firstKind(): number {
    return this.ranks[this.ranked - 2 * this.count + 1];
  }

  /** Gives the record that was appended last its place in an order. */
  rankLast(rank: number, kind: number): void {
    this.ranks[this.ranked++] = rank;
    this.ranks[this.ranked++] = kind;
  }

  /** Passes over the first unread record. */
  skip(): void {
    this.read += 2 + paddedWords(this.words[this.read]);
    this.count--;
  }

  /** Gives up the record buffer, and returns its unread records in little more memory than they take. */
  save(): SavedRecords | undefined {
    const { count, read, write, target } = this;
    if (count > 0 && (write - read) * 2 > this.words.length) return this;
    const ranks = this.ranked > 0 ? this.ranks.slice(this.ranked - 2 * count, this.ranked) : undefined;
    const saved = count > 0 || target ? { words: this.words.slice(read, write), count, ranks, target } : undefined;
    returnBuffer(this);
    return saved;
  }

  /** Drops every record. */
  reset(): void {
    this.read = this.write = this.count = this.ranked = 0;
    this.lent = this.lentText = this.target = this.reader = this.decoded = this.batch = undefined;
  }
}

export interface SavedRecords {
  readonly words: Int32Array;
  readonly count: number;
  readonly ranks: readonly number[] | undefined;
  readonly target: RecordTarget | undefined;
}

/** Words in a buffer at which a batch stops. */
export const BATCH_WORDS = 0x4000;

const INITIAL_WORDS = 256;
const MAX_SPARE_WORDS = 1 << 24;
const MAX_KEPT_WORDS = 1 << 18;

/** Words that `length` bytes take in a record. */
export function paddedWords(length: number): number {
  return ((length + 7) >>> 3) << 1;
}

let spare: RecordBuffer | undefined;

/**
 * A record buffer that is empty or holds the `saved` records. Nobody else uses it, even if a getter or a codec calls
 * back into a queue.
 */
export function borrowBuffer(saved?: SavedRecords): RecordBuffer {
  if (saved !== undefined) return restore(saved);
  if (spare === undefined || spare.isBorrowed === true) spare = new RecordBuffer();
  spare.isBorrowed = true;
  return spare;
}

function restore(saved: SavedRecords): RecordBuffer {
  if (saved instanceof RecordBuffer) return saved;
  const records = borrowBuffer();
  records.reach(saved.words.length);
  records.words.set(saved.words);
  records.write = saved.words.length;
  records.count = saved.count;
  records.target = saved.target;
  for (const rank of saved.ranks ?? []) records.ranks[records.ranked++] = rank;
  return records;
}

/** Offers a record buffer for reuse. Skipping this, as a throwing call does, costs only an allocation. */
export function returnBuffer(records: RecordBuffer): void {
  if (records.isOversized === true && records === spare) spare = undefined;
  records.reset();
  records.isBorrowed = false;
}
