import { IS_LITTLE_ENDIAN } from "../byte-order.js";
import { isUint8Array, viewBytes } from "../contents.js";
import { Decoder } from "../decoder.js";
import { Head, Tag } from "../format.js";
import type { RecordBuffer } from "../record-buffer.js";
import { writeBytes } from "../room.js";

/** The error for bytes that no encoder wrote. */
export function damaged(reason: string, cause?: unknown): TypeError {
  const message = `The bytes are damaged, or were written by another codec: ${reason}.`;
  return new TypeError(message, cause === undefined ? undefined : { cause });
}

/** Stored words are little-endian, and the encoder writes them as the machine does. */
export function requireLittleEndian(): void {
  if (!IS_LITTLE_ENDIAN) throw new Error("Values can be turned into stored bytes only on a little-endian machine.");
}

/** Copies untrusted bytes to the start of a record buffer, where nobody can change them. Returns their words. */
export function load(input: Uint8Array, records: RecordBuffer): number {
  requireLittleEndian();
  const bytes = isUint8Array(input) ? viewBytes(input) : undefined;
  if (bytes === undefined) throw new TypeError("Only the bytes of a Uint8Array can be decoded.");
  if (bytes.length === 0 || bytes.length % 4 !== 0) throw damaged("their length is not a positive multiple of 4");
  return writeBytes(records, 0, bytes, bytes.length);
}

/** Steps through untrusted words, and throws where they are not what the decoder, which checks nothing, relies on. */
export class Scanner {
  /** Word offset of what comes next. */
  at = 0;
  readonly decoder: Decoder = new Decoder(undefined, true);

  constructor(
    readonly records: RecordBuffer,
    readonly end: number,
  ) {
    this.decoder.beginText(end);
  }

  require(condition: boolean, reason: string): void {
    if (!condition) throw damaged(reason);
  }

  requireEnd(): void {
    this.require(this.at === this.end, "there is more after the value");
  }

  skip(words: number): void {
    this.require(words <= this.end - this.at, "they end within a value");
    this.at += words;
  }

  /** The next word, unsigned. */
  word(): number {
    this.skip(1);
    return this.records.words[this.at - 1] >>> 0;
  }

  /** Passes over `length` bytes and their padding. */
  skipBytes(length: number): void {
    this.skip(Math.ceil(length / 4));
    const used = length % 4;
    this.require(used === 0 || this.records.words[this.at - 1] >>> (used * 8) === 0, "padding is not zero");
  }

  skipString(): void {
    const start = this.at;
    const head = this.word();
    const length = head >>> Head.TagBits;
    const tag = head & Head.TagMask;
    if (tag === Tag.ShortString) {
      this.require((length & (Head.ShortLength + 1)) === 0, "a short string is too long");
      this.at = start;
      return this.skipBytes(1 + (length & Head.ShortLength));
    }
    if (tag === Tag.Utf16) return this.skipBytes(length * 2);
    this.require(tag === Tag.Ascii, "a string is missing");
    this.skipBytes(length);
    const { words } = this.records;
    let seen = 0;
    for (let at = start + 1; at < this.at; at++) seen |= words[at];
    this.require((seen & 0x80808080) === 0, "an ASCII string has other characters");
  }

  string(): string {
    this.decoder.at = this.at;
    this.skipString();
    return this.decoder.readString(this.records);
  }
}
