import { ERROR_CLASSES } from "../errors.js";
import { Head, Kind, Limit, Tag, VIEW_NAMES } from "../format.js";
import { joinKeys, splitKeys } from "../key-text.js";
import { Scanner } from "./scanner.js";

/** What one stored value may have of the parts that cost an engine far more than their bytes. */
const enum Allowance {
  ResizableBuffers = 64,
  ReservedBytes = 1 << 30,
  /** Thirteen characters of such a pattern can stand for thousands of strings. */
  UnicodePatternLength = 4096,
}

interface KeyList {
  readonly keys: number;
  readonly end: number;
  /** Whether the scan has passed it, in its place after the values of an object. */
  isPassed: boolean;
}

/** Checks a value in the default encoding, in time and memory proportional to its words. */
export class ValueScanner extends Scanner {
  hasReferences = false;
  /** What the value has too much of. */
  excess: string | undefined = undefined;
  private objects = 0;
  private readonly lists = new Map<number, KeyList>();
  private listWords = 0;
  private resizableBuffers = 0;
  private reservedBytes = 0;
  private patternLength = 0;

  /** Passes over a value that lies within `depth` objects. */
  skipValue(depth: number): void {
    const head = this.word();
    const payload = head >>> Head.TagBits;
    switch (head & Head.TagMask) {
      case Tag.Integer:
        return;
      case Tag.Object:
        return this.skipObject(payload, this.enter(depth));
      case Tag.Array:
        return this.skipItems(payload, this.enter(depth));
      case Tag.Other:
        return this.skipOther(head, depth);
      default:
        this.at--;
        return this.skipString();
    }
  }

  private enter(depth: number): number {
    this.require(depth < Limit.Depth, `objects are nested more than ${Limit.Depth} deep`);
    this.objects++;
    return depth + 1;
  }

  private skipItems(count: number, depth: number): void {
    for (; count > 0; count--) {
      if (this.word() === ((Kind.Hole << Head.TagBits) | Tag.Other)) continue;
      this.at--;
      this.skipValue(depth);
    }
  }

  private skipValues(count: number, depth: number): void {
    for (; count > 0; count--) this.skipValue(depth);
  }

  private skipObject(listAt: number, depth: number): void {
    const list = this.lists.get(listAt) ?? this.readList(listAt);
    this.skipValues(list.keys, depth);
    if (list.isPassed) return;
    this.require(this.at === listAt, "a key list is out of place");
    this.at = list.end;
    list.isPassed = true;
  }

  private readList(at: number): KeyList {
    const resume = this.at;
    this.at = at;
    const text = this.string();
    // Lists are read ahead of the scan, so nothing else stops them from overlapping.
    this.require((this.listWords += this.at - at) <= this.end, "key lists overlap");
    const keys = splitKeys(text);
    this.require(joinKeys(keys) === text && new Set(keys).size === keys.length, "a key list is malformed");
    const list = { keys: keys.length, end: this.at, isPassed: false };
    this.lists.set(at, list);
    this.at = resume;
    return list;
  }

  private skipOther(head: number, depth: number): void {
    if ((head & Head.KindMask) === Head.View) {
      this.enter(depth);
      this.require(head >>> Head.ViewTypeShift < VIEW_NAMES.length, "a view is of no known type");
      return this.skipBytes(this.word());
    }
    const kind: Kind = head >>> Head.TagBits;
    if (kind <= Kind.True) return;
    if (kind === Kind.Double) return this.skip(2);
    if (kind === Kind.BigInt) return this.require(/^-?[\da-f]+$/.test(this.string()), "a bigint has no digits");
    if (kind !== Kind.Reference) return this.skipBuiltIn(kind, this.enter(depth));
    this.hasReferences = true;
    this.require(this.word() < this.objects, "a reference leads to no earlier object");
  }

  private skipBuiltIn(kind: Kind, depth: number): void {
    switch (kind) {
      case Kind.IrregularArray:
        return this.skipIrregularArray(depth);
      case Kind.Map:
        return this.skipValues(2 * this.word(), depth);
      case Kind.Set:
        return this.skipValues(this.word(), depth);
      case Kind.Date:
        return void this.number();
      case Kind.RegExp:
        return this.skipRegExp();
      case Kind.Error:
        return this.skipError(depth);
      case Kind.Boxed:
        return this.skipBoxed();
      case Kind.ArrayBuffer:
        return this.skipArrayBuffer();
      default:
        return this.require(false, "a value is of no known kind");
    }
  }

  private number(): number {
    const head = this.word();
    if ((head & Head.TagMask) === Tag.Integer) return head >> Head.TagBits;
    this.require(head === Head.Double, "a number is missing");
    this.skip(2);
    return this.records.view.getFloat64(this.at * 4 - 8, true);
  }

  private skipIrregularArray(depth: number): void {
    const length = this.number();
    this.require(length >>> 0 === length, "an array has an impossible length");
    for (let left = this.word(); left > 0; left--) {
      const key = this.string();
      const index = Number(key) >>> 0;
      this.require(index < length || index === 2 ** 32 - 1 || `${index}` !== key, "an index is past its array's end");
      this.skipValue(depth);
    }
  }

  private skipRegExp(): void {
    const { length } = this.string();
    if (/[uv]/.test(this.string()) && (this.patternLength += length) > Allowance.UnicodePatternLength) {
      this.excess = `more than ${Allowance.UnicodePatternLength} characters of patterns with the flag u or v`;
    }
  }

  private skipError(depth: number): void {
    const count = this.word();
    const name = this.string();
    const isKnown =
      name === "DOMException"
        ? count === 3
        : name === "AggregateError"
          ? count === 2 && this.string() === ""
          : count === 1 && (name === "Error" || ERROR_CLASSES.includes(name));
    this.require(isKnown, "an error is of no known class");
    if (count === 3) for (let part = 1; part < count; part++) this.skipString();
    for (let group = 0; group < 2; group++) {
      for (let left = this.word(); left > 0; left--) {
        this.skipString();
        this.skipValue(depth);
      }
    }
  }

  private skipBoxed(): void {
    const head = this.word();
    const kind: Kind = head >>> Head.TagBits;
    const isNothing = (head & Head.TagMask) === Tag.Other && (kind <= Kind.Null || kind === Kind.Reference);
    this.require(!isNothing, "a box holds no primitive");
    this.at--;
    // At this depth any object is refused.
    this.skipValue(Limit.Depth);
  }

  private skipArrayBuffer(): void {
    const greatest = this.number();
    const length = this.word();
    this.skipBytes(length);
    if (greatest === -1) return;
    this.require(Number.isInteger(greatest) && greatest >= length, "a buffer is longer than its maximum");
    this.reservedBytes += greatest;
    if (++this.resizableBuffers > Allowance.ResizableBuffers || this.reservedBytes > Allowance.ReservedBytes) {
      this.excess = `more than ${Allowance.ResizableBuffers} resizable buffers, or more than 1 GiB of maxByteLength`;
    }
  }
}
