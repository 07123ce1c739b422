import { Head, Tag } from "./format.js";
import type { Tray } from "./record-buffer.js";
import { reserve } from "./room.js";
import { encodeAscii, writeString } from "./strings.js";

const enum Run {
  /** A shorter string is quick enough alone, and begins no run. */
  MinFirstLength = Head.ShortLength + 1,
  MaxStringLength = 512,
  MaxLength = 4096,
}

/** By a string's length modulo 8, what fills the place of its padding and of the three words before the next one. */
const GAPS = [4, 3, 2, 1, 0, 7, 6, 5].map((padding) => " ".repeat(padding + 12));

/** Appends the record of a string. */
export function packString(text: string, tray: Tray): void {
  const start = tray.write + 2;
  tray.seal((writeString(tray, start, text) - start) * 4);
}

/**
 * Appends the records of consecutive strings. Most of a string's cost is in two calls into the engine, to flatten and
 * to encode it. A run pays for them once, by joining its strings with gaps that put each where its record has it.
 */
export class StringRun {
  private readonly tray: Tray;
  private texts: string[] | undefined = undefined;
  private joined = "";
  /** Cleared by the first run that is not all ASCII, since more are likely to follow. */
  private worthTrying = true;

  constructor(tray: Tray) {
    this.tray = tray;
  }

  add(text: string): void {
    const length = text.length;
    if (
      length > Run.MaxStringLength ||
      (this.texts === undefined && (length < Run.MinFirstLength || !this.worthTrying))
    ) {
      this.flush();
      return packString(text, this.tray);
    }
    (this.texts ??= []).push(text);
    this.joined = this.joined + text + GAPS[length & 7];
    if (this.joined.length > Run.MaxLength) this.flush();
  }

  /** Puts all that was added into the tray. */
  flush(): void {
    if (this.texts !== undefined) this.write(this.texts, this.joined);
  }

  private write(texts: string[], joined: string): void {
    const tray = this.tray;
    this.texts = undefined;
    this.joined = "";
    if (texts.length === 1) return packString(texts[0], tray);
    reserve(tray, tray.write + 3 + (joined.length >> 2));
    this.worthTrying = encodeAscii(tray, tray.write + 3, joined);
    for (const text of texts) {
      if (this.worthTrying) {
        tray.words[tray.write + 2] = (text.length << Head.TagBits) | Tag.Ascii;
        tray.seal(4 + ((text.length + 3) & ~3));
      } else {
        packString(text, tray);
      }
    }
  }
}
