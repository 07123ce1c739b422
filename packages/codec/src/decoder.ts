import { defineProperty, HOLE, readOther } from "./decode-built-ins.js";
import { Head, Tag } from "./format.js";
import { splitKeys } from "./key-text.js";
import { readAscii, readShort, readUtf16 } from "./read-strings.js";
import type { Tray } from "./record-buffer.js";
import { shapeAt } from "./shapes.js";

/** Reads one value at a time in the default encoding. It runs none of the user's code, so it is never re-entered. */
export class Decoder {
  /** Word offset of what comes next. */
  at = 0;
  private start = 0;
  /** The objects so far, kept only for a record that refers back to one. */
  objects: object[] | undefined = undefined;

  /** Decodes the record whose `length` bytes begin at word offset `start`. */
  decode(tray: Tray, start: number, length: number): unknown {
    this.at = this.start = start;
    this.objects = (length & 3) === 0 ? undefined : [];
    const value = this.read(tray);
    this.objects = undefined;
    return value;
  }

  read(tray: Tray): unknown {
    const head = tray.words[this.at];
    const at = this.at + 1;
    const payload = head >>> Head.TagBits;
    this.at = at;
    switch (head & Head.TagMask) {
      case Tag.Integer:
        return head >> Head.TagBits;
      case Tag.ShortString:
        this.at = at + ((payload & Head.ShortLength) >> 2);
        return readShort(tray.words, at - 1, payload & Head.ShortLength);
      case Tag.Ascii:
        this.at = at + ((payload + 3) >> 2);
        return readAscii(tray, at, payload);
      case Tag.Utf16:
        this.at = at + ((payload + 1) >> 1);
        return readUtf16(tray, at, payload);
      case Tag.Object:
        return this.readPlain(tray, this.start + payload);
      case Tag.Array:
        return this.readArray(tray, payload);
      case Tag.Double:
        this.at = at + 2;
        return tray.view.getFloat64(at * 4, true);
      default:
        return readOther(this, tray, payload);
    }
  }

  /** Numbers an object. This must come before reading any object inside it. */
  begin<T extends object>(object: T): T {
    if (this.objects !== undefined) this.objects.push(object);
    return object;
  }

  /** Decodes the key list at word offset `list`, without moving on. */
  readKeys(tray: Tray, list: number): string[] {
    const { at } = this;
    this.at = list + 2;
    const text = this.read(tray) as string;
    this.at = at;
    return splitKeys(text);
  }

  private readArray(tray: Tray, length: number): unknown[] {
    const array = this.begin(new Array<unknown>(length));
    for (let i = 0; i < length; i++) {
      const item = this.read(tray);
      if (item !== HOLE) array[i] = item;
    }
    return array;
  }

  private readPlain(tray: Tray, list: number): object {
    const object = this.begin<Record<string, unknown>>({});
    const shape = shapeAt(this, tray, list);
    if (shape?.assignable === true) {
      this.assign(tray, object, shape.keys);
    } else {
      for (const key of shape?.keys ?? this.readKeys(tray, list)) {
        if (key in object) defineProperty(object, key, this.read(tray), true);
        else object[key] = this.read(tray);
      }
    }
    if (this.at === list) this.at += tray.words[list];
    return object;
  }

  /** Unrolled, because an engine learns for each assignment in the source which keys and shapes it meets. */
  private assign(tray: Tray, object: Record<string, unknown>, keys: readonly string[]): void {
    const count = keys.length;
    if (count > 0) object[keys[0]] = this.read(tray);
    if (count > 1) object[keys[1]] = this.read(tray);
    if (count > 2) object[keys[2]] = this.read(tray);
    if (count > 3) object[keys[3]] = this.read(tray);
    if (count > 4) object[keys[4]] = this.read(tray);
    if (count > 5) object[keys[5]] = this.read(tray);
    if (count > 6) object[keys[6]] = this.read(tray);
    if (count > 7) object[keys[7]] = this.read(tray);
    for (let i = 8; i < count; i++) object[keys[i]] = this.read(tray);
  }
}
