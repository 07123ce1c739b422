/*
 * Access to blocks that other threads may release and reuse at any moment.
 *
 * A reference is a node's offset and its generation, and a link is a reference in 64 bits. Readers pin nothing: they
 * read first and check the generation afterwards. A stale reference passes for a live one only if its block has been
 * reused an exact multiple of 2³¹ times.
 *
 * Atomic operations are the whole cost of these structures, so the rest is plain. These rules make that sound under
 * ECMAScript's memory model alone:
 * - Generations and links are only ever written atomically, a link as a whole.
 * - A thread that reuses a block reads its generation atomically before it writes anything else. Its writes thus come
 *   after the release, and after every compare-exchange that led to it.
 * - So a plain read counts once a later compare-exchange succeeds that the release must follow: on the node's
 *   generation, or on the word that commits its removal. A load in its place would prove nothing.
 * - And an atomic read of a link that meets a later use of the block makes the release visible, even to a plain read.
 */
import { isNode } from "@threadq/blocking-api";
import { IS_LITTLE_ENDIAN, paddedWords, type RecordBuffer } from "@threadq/codec/internal";
import type { Region } from "../memory/region.js";
import { Block, Limit } from "./layout.js";

/**
 * Whether a pair is made by arithmetic, since a processor stalls to read as one word what it has just written as two.
 * V8 keeps that arithmetic in registers, but another engine may allocate at each step. It puts the low half first.
 */
const COMPUTES_PAIRS = isNode && IS_LITTLE_ENDIAN;

export class Blocks {
  /** The halves of the pair that {@link load} last read. */
  low = 0;
  high = 0;
  words: Int32Array<SharedArrayBuffer>;
  private floats: Float64Array<SharedArrayBuffer>;
  private pairs: BigInt64Array<SharedArrayBuffer>;
  /** Two views of 8 private bytes, which convert between pairs and bigints. */
  private readonly halves = new Int32Array(2);
  private readonly whole = new BigInt64Array(this.halves.buffer);

  /** @param linksAt The offset in a block at which the payload ends and the structure's links begin. */
  constructor(
    readonly region: Region,
    readonly linksAt: number,
    readonly heapStart: number,
  ) {
    this.words = region.words;
    this.floats = region.floats;
    this.pairs = new BigInt64Array(region.buffer, 0, region.floats.length);
  }

  /** Makes the views cover `block`, which another thread may have found in memory that it added. Returns `block`. */
  cover(block: number): number {
    if (block >= this.words.length) this.refresh();
    return block;
  }

  private refresh(): void {
    const { region } = this;
    region.refresh();
    // The call that may overflow the stack comes first, so that the views change together.
    this.pairs = new BigInt64Array(region.buffer, 0, region.floats.length);
    this.words = region.words;
    this.floats = region.floats;
  }

  /** Atomically reads the pair of words at `at` into {@link low} and {@link high}. */
  load(at: number): void {
    const { halves } = this;
    this.whole[0] = Atomics.load(this.pairs, at >> 1);
    this.low = halves[0];
    this.high = halves[1];
  }

  /** Atomically writes the pair of words at `at`. */
  store(at: number, low: number, high: number): void {
    Atomics.store(this.pairs, at >> 1, this.pair(low, high));
  }

  /** Atomically replaces the pair of words at `at` if it is as expected, and tells whether it was. */
  swap(at: number, expectedLow: number, expectedHigh: number, low: number, high: number): boolean {
    const expected = this.pair(expectedLow, expectedHigh);
    return Atomics.compareExchange(this.pairs, at >> 1, expected, this.pair(low, high)) === expected;
  }

  private pair(low: number, high: number): bigint {
    if (COMPUTES_PAIRS === true) return BigInt.asIntN(64, BigInt(high | 0) * 0x1_0000_0000n + BigInt(low >>> 0));
    const { halves } = this;
    halves[0] = low;
    halves[1] = high;
    return this.whole[0];
  }

  /** Makes a link of an unpublished node refer to `target`. */
  setLink(at: number, target: number): void {
    this.store(at, target, this.generation(target));
  }

  /** Whether a number from outside is the offset of a block. */
  isBlock(block: number): boolean {
    return block >= this.heapStart && block % Block.Words === 0 && this.cover(block) + Block.Words <= this.words.length;
  }

  generation(node: number): number {
    return this.words[node + Block.Generation];
  }

  /**
   * Whether the reference was good during all earlier atomic reads. If it was not, the release is visible afterwards.
   */
  isLive(node: number, generation: number): boolean {
    const { words } = this;
    return words[node + Block.Generation] === generation || Atomics.load(words, node + Block.Generation) === generation;
  }

  /** As {@link isLive}, but it vouches for earlier plain reads too. */
  confirm(node: number, generation: number): boolean {
    return Atomics.compareExchange(this.words, node + Block.Generation, generation, generation) === generation;
  }

  /** Releases an unlinked node and its chain. Any thread may do so, any number of times. */
  release(node: number, generation: number): void {
    Atomics.compareExchange(this.words, node + Block.Generation, generation, (generation + 1) | 0);
  }

  key(node: number): number {
    return this.floats[(node + Block.Key) >> 1];
  }

  setKey(node: number, key: number): void {
    this.floats[(node + Block.Key) >> 1] = key;
  }

  hasChain(node: number): boolean {
    return this.words[node + Block.Chain] !== 0;
  }

  /** Whether copying the node's payload takes long. */
  isLong(node: number): boolean {
    return this.words[node + Block.Length] >>> 0 > Limit.ShortPayload;
  }

  /** The node's element, if that is an integer. It is rubbish unless the reference proves good afterwards. */
  integer(node: number): number | undefined {
    const { words } = this;
    return words[node + Block.Length] === 0 ? words[node + Block.Payload] : undefined;
  }

  /** Appends the node's element to `records`. The record is rubbish unless the reference proves good afterwards. */
  read(node: number, generation: number, records: RecordBuffer): void {
    const length = this.words[node + Block.Length];
    if (length === 0) records.addInteger(this.words[node + Block.Payload]);
    // In a reused block the length may be any word of a payload, and the record buffer must not grow to that.
    else if (length >>> 0 > Limit.ShortPayload && !(generation & 1 && this.confirm(node, generation)))
      records.addInteger(0);
    else this.readPayload(node, length, records);
  }

  /**
   * As {@link read}, for a node that was not {@link isLong}. It needs no generation: one that is long now was reused.
   */
  readShort(node: number, records: RecordBuffer): void {
    this.read(node, 0, records);
  }

  private readPayload(node: number, length: number, records: RecordBuffer): void {
    let to = records.write + 2;
    const end = to + paddedWords(length);
    records.reach(end);
    const target = records.words;
    const { linksAt } = this;
    let from = node + Block.Payload;
    for (let block = node; block !== 0; from = block + Block.MorePayload) {
      const { words } = this;
      const stop = Math.min(end, to + block + linksAt - from);
      while (to < stop) target[to++] = words[from++];
      block = to < end ? this.cover(words[block + Block.Chain]) : 0;
    }
    records.seal(length);
  }
}
