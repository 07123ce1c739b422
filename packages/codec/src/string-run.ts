import { Head, Tag } from "./format.js";
import { nativeText } from "./native-text.js";
import type { RecordBuffer } from "./record-buffer.js";
import { reserve } from "./room.js";
import { writeString } from "./strings.js";

const enum Run {
  /** A shorter string is quick enough alone, and begins no run. */
  MinFirstLength = Head.ShortLength + 1,
  MaxStringLength = 512,
  MaxLength = 4096,
}

/** By a string's length modulo 8, what fills the place of its padding and of the three words before the next one. */
const GAPS = [4, 3, 2, 1, 0, 7, 6, 5].map((padding) => "\0".repeat(padding + 12));

/** Appends the record of a string. */
export function packString(text: string, records: RecordBuffer): void {
  const start = records.write + 2;
  records.seal((writeString(records, start, text) - start) * 4);
}

/**
 * Appends the records of consecutive strings. Most of a string's cost is in two calls into the engine, to flatten and
 * to encode it. A run pays for them once, by joining its strings with gaps that put each where its record has it.
 */
export class StringRun {
  private readonly records: RecordBuffer;
  private texts: string[] | undefined = undefined;
  private joined = "";
  /** Cleared by the first run that is not all ASCII, since more are likely to follow. */
  private worthTrying = true;

  constructor(records: RecordBuffer) {
    this.records = records;
  }

  add(text: string): void {
    const length = text.length;
    if (
      length > Run.MaxStringLength ||
      (this.texts === undefined && (length < Run.MinFirstLength || !this.worthTrying))
    ) {
      this.flush();
      return packString(text, this.records);
    }
    (this.texts ??= []).push(text);
    this.joined = this.joined + text + GAPS[length & 7];
    if (this.joined.length > Run.MaxLength) this.flush();
  }

  /** Puts all that was added into the record buffer. */
  flush(): void {
    if (this.texts !== undefined) this.write(this.texts, this.joined);
  }

  private write(texts: string[], joined: string): void {
    const records = this.records;
    this.texts = undefined;
    this.joined = "";
    if (texts.length === 1) return packString(texts[0], records);
    reserve(records, records.write + 3 + (joined.length >> 2));
    this.worthTrying = nativeText.writeAscii(records.bytes, (records.write + 3) * 4, joined);
    for (const text of texts) {
      if (this.worthTrying) {
        records.words[records.write + 2] = (text.length << Head.TagBits) | Tag.Ascii;
        records.seal(4 + ((text.length + 3) & ~3));
      } else {
        packString(text, records);
      }
    }
  }
}
