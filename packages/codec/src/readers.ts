/* The ways in which a store can give up a record without copying it to a record buffer. */

/** Three views of the same memory, from which records are read. */
export interface Memory {
  readonly words: Int32Array;
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

/** Decodes records where they lie. It runs none of the user's code, so a store may call it under a lock. */
export interface InPlaceReader {
  /**
   * Decodes the record whose `length` bytes, at least 1, begin at word offset `start`.
   * @param textEnd Memory up to this word offset may be read ahead as text, and kept for later records.
   */
  read(source: Memory, start: number, length: number, textEnd: number): unknown;
  /** Must come before reading a record that may have been written since an earlier call read ahead. */
  forgetText(): void;
}

/** The first elements of a removal of many. */
export interface DecodedBatch {
  readonly reader: InPlaceReader;
  /** It may be made longer than it needs to be, which saves growing it. */
  elements: unknown[];
  /** How many were decoded. The last was not removed if that is more than the removal's count. */
  count: number;
}

/** What a store needs of a `Target`, whose members of these names say more. */
export interface RecordTarget {
  readonly bytes: Uint8Array;
  filled: number;
  readonly refusal: Error | undefined;
  accepts(length: number, words: Int32Array, at: number): boolean;
}
