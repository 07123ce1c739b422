import { HOLE, readOther } from "./decode-built-ins.js";
import { Head, Tag } from "./format.js";
import { nativeText } from "./native-text.js";
import { readShort } from "./read-strings.js";
import { shapeOf, type Shape } from "./shapes.js";
import type { Memory } from "./readers.js";
import type { ShapeTable } from "./types.js";

/** The most bytes that become text in one call, and so the most that a kept string keeps alive beyond itself. */
const STRETCH_BYTES = 1024;

/** A key list in the record being read. */
interface KeyList {
  readonly at: number;
  readonly end: number;
  readonly shape: Shape;
}

/** Reads one value at a time in the default encoding. It runs none of the user's code, so it is never re-entered. */
export class Decoder {
  /** Word offset of what comes next. */
  at = 0;
  /** The objects so far, kept only for a record that refers back to one. */
  objects: object[] | undefined = undefined;
  private start = 0;
  /** The shapes that have been met, by their number in the table. */
  private readonly numbered: (Shape | undefined)[] = [];
  private firstList: KeyList | undefined = undefined;
  private laterLists: Map<number, KeyList> | undefined = undefined;
  /** The bytes from `stretchFrom` to `stretchTo` as text. Cutting a string from it is cheaper than a native call. */
  private stretch = "";
  private stretchFrom = 0;
  private stretchTo = 0;
  /** The word offset up to which text may be read ahead. */
  textEnd = 0;

  /** @param isWary Whether the records come from outside the process. They must still be checked first. */
  constructor(
    private readonly table: ShapeTable | undefined,
    readonly isWary = false,
  ) {}

  /** Must come before any reading, and again once memory has changed. Text may be read ahead to word offset `end`. */
  beginText(end: number): void {
    this.stretchTo = 0;
    this.textEnd = end;
  }

  forgetText(): void {
    this.stretchTo = 0;
  }

  /** Decodes the record whose `length` bytes begin at word offset `start`. */
  decode(source: Memory, start: number, length: number): unknown {
    const head = source.words[start];
    if ((head & Head.TagMask) === Tag.Ascii) return this.readAscii(source, start, head >>> Head.TagBits);
    this.at = this.start = start;
    // Only a call that threw leaves these behind.
    if (this.objects !== undefined || this.firstList !== undefined) this.forgetRecord();
    if ((length & 3) !== 0) this.objects = [];
    const value = this.read(source);
    if (this.objects !== undefined || this.firstList !== undefined) this.forgetRecord();
    return value;
  }

  read(source: Memory): unknown {
    const at = this.at;
    const head = source.words[at];
    const payload = head >>> Head.TagBits;
    this.at = at + 1;
    switch (head & Head.TagMask) {
      case Tag.Integer:
        return head >> Head.TagBits;
      case Tag.Shape:
        return this.readObject(source, this.numbered[payload] ?? this.learn(payload));
      case Tag.Object:
        return this.readWithKeys(source, this.start + payload);
      case Tag.Array:
        return this.readArray(source, payload);
      case Tag.Other:
        if (head !== Head.Double) return readOther(this, source, head);
        this.at = at + 3;
        return source.view.getFloat64(at * 4 + 4, true);
      default:
        return this.stringAt(source, at, head);
    }
  }

  readString(source: Memory): string {
    return this.stringAt(source, this.at, source.words[this.at]);
  }

  /** Numbers an object. This must come before reading any object inside it. */
  begin<T extends object>(object: T): T {
    if (this.objects !== undefined) this.objects.push(object);
    return object;
  }

  private forgetRecord(): void {
    this.objects = this.firstList = this.laterLists = undefined;
  }

  private stringAt(source: Memory, at: number, head: number): string {
    const length = head >>> Head.TagBits;
    if ((head & Head.TagMask) === Tag.ShortString) {
      this.at = at + 1 + ((length & Head.ShortLength) >> 2);
      return readShort(source.words, at, head);
    }
    if ((head & Head.TagMask) === Tag.Ascii) return this.readAscii(source, at, length);
    this.at = at + 1 + ((length + 1) >> 1);
    return nativeText.readUtf16(source.bytes, at * 4 + 4, at * 4 + 4 + length * 2);
  }

  private readAscii(source: Memory, at: number, length: number): string {
    const from = at * 4 + 4;
    this.at = at + 1 + ((length + 3) >> 2);
    if (from + length > this.stretchTo || from < this.stretchFrom) return this.readStretch(source, from, length);
    return this.stretch.substring(from - this.stretchFrom, from - this.stretchFrom + length);
  }

  /** Reads the ASCII string at byte offset `from`, and with it the text that may follow. */
  private readStretch(source: Memory, from: number, length: number): string {
    const to = Math.min(from + STRETCH_BYTES, this.textEnd * 4, source.bytes.length);
    // Too little is left for another string that is not short.
    if (to - from - length < 20 || !nativeText.readsAnyByte)
      return nativeText.readAscii(source.bytes, from, from + length);
    this.stretch = nativeText.readAscii(source.bytes, from, to);
    this.stretchFrom = from;
    this.stretchTo = to;
    return this.stretch.substring(0, length);
  }

  private readArray(source: Memory, length: number): unknown[] {
    const array = this.begin(new Array<unknown>(length));
    for (let i = 0; i < length; i++) {
      const item = this.read(source);
      if (item !== HOLE) array[i] = item;
    }
    return array;
  }

  /** `Shape.read` is too large to be inlined, so the usual case goes round it. */
  private readObject(source: Memory, shape: Shape): object {
    const { generated } = shape;
    return generated !== undefined && this.objects === undefined ? generated(this, source) : shape.read(this, source);
  }

  private learn(number: number): Shape {
    return (this.numbered[number] = shapeOf(this.table!.keyListOf(number)));
  }

  /** Reads an object whose key list is in the record, at word offset `at`. */
  private readWithKeys(source: Memory, at: number): object {
    const list = this.firstList?.at === at ? this.firstList : (this.laterLists?.get(at) ?? this.readList(source, at));
    const object = list.shape.read(this, source);
    if (this.at === at) this.at = list.end;
    return object;
  }

  private readList(source: Memory, at: number): KeyList {
    const resume = this.at;
    const shape = shapeOf(this.stringAt(source, at, source.words[at]));
    const list = { at, end: this.at, shape };
    this.at = resume;
    if (this.firstList === undefined) this.firstList = list;
    else (this.laterLists ??= new Map()).set(at, list);
    return list;
  }
}
