import { defineProperty, HOLE, readOther } from "./decode-built-ins.js";
import { Head, Tag } from "./format.js";
import { splitKeys } from "./key-text.js";
import { readAscii, readShort, readUtf16 } from "./read-strings.js";
import type { RecordBuffer } from "./record-buffer.js";
import { shapeAt } from "./shapes.js";

/** Reads one value at a time in the default encoding. It runs none of the user's code, so it is never re-entered. */
export class Decoder {
  /** Word offset of what comes next. */
  at = 0;
  private start = 0;
  /** The objects so far, kept only for a record that refers back to one. */
  objects: object[] | undefined = undefined;

  /** Decodes the record whose `length` bytes begin at word offset `start`. */
  decode(records: RecordBuffer, start: number, length: number): unknown {
    this.at = this.start = start;
    this.objects = (length & 3) === 0 ? undefined : [];
    const value = this.read(records);
    this.objects = undefined;
    return value;
  }

  read(records: RecordBuffer): unknown {
    const head = records.words[this.at];
    const at = this.at + 1;
    const payload = head >>> Head.TagBits;
    this.at = at;
    switch (head & Head.TagMask) {
      case Tag.Integer:
        return head >> Head.TagBits;
      case Tag.ShortString:
        this.at = at + ((payload & Head.ShortLength) >> 2);
        return readShort(records.words, at - 1, payload & Head.ShortLength);
      case Tag.Ascii:
        this.at = at + ((payload + 3) >> 2);
        return readAscii(records, at, payload);
      case Tag.Utf16:
        this.at = at + ((payload + 1) >> 1);
        return readUtf16(records, at, payload);
      case Tag.Object:
        return this.readPlain(records, this.start + payload);
      case Tag.Array:
        return this.readArray(records, payload);
      case Tag.Double:
        this.at = at + 2;
        return records.view.getFloat64(at * 4, true);
      default:
        return readOther(this, records, payload);
    }
  }

  /** Numbers an object. This must come before reading any object inside it. */
  begin<T extends object>(object: T): T {
    if (this.objects !== undefined) this.objects.push(object);
    return object;
  }

  /** Decodes the key list at word offset `list`, without moving on. */
  readKeys(records: RecordBuffer, list: number): string[] {
    const { at } = this;
    this.at = list + 2;
    const text = this.read(records) as string;
    this.at = at;
    return splitKeys(text);
  }

  private readArray(records: RecordBuffer, length: number): unknown[] {
    const array = this.begin(new Array<unknown>(length));
    for (let i = 0; i < length; i++) {
      const item = this.read(records);
      if (item !== HOLE) array[i] = item;
    }
    return array;
  }

  private readPlain(records: RecordBuffer, list: number): object {
    const object = this.begin<Record<string, unknown>>({});
    const shape = shapeAt(this, records, list);
    if (shape?.assignable === true) {
      this.assign(records, object, shape.keys);
    } else {
      for (const key of shape?.keys ?? this.readKeys(records, list)) {
        if (key in object) defineProperty(object, key, this.read(records), true);
        else object[key] = this.read(records);
      }
    }
    if (this.at === list) this.at += records.words[list];
    return object;
  }

  /** Unrolled, because an engine learns for each assignment in the source which keys and shapes it meets. */
  private assign(records: RecordBuffer, object: Record<string, unknown>, keys: readonly string[]): void {
    const count = keys.length;
    if (count > 0) object[keys[0]] = this.read(records);
    if (count > 1) object[keys[1]] = this.read(records);
    if (count > 2) object[keys[2]] = this.read(records);
    if (count > 3) object[keys[3]] = this.read(records);
    if (count > 4) object[keys[4]] = this.read(records);
    if (count > 5) object[keys[5]] = this.read(records);
    if (count > 6) object[keys[6]] = this.read(records);
    if (count > 7) object[keys[7]] = this.read(records);
    for (let i = 8; i < count; i++) object[keys[i]] = this.read(records);
  }
}
