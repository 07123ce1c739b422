import type { Tray } from "../memory/tray.js";
import { writeBuiltIn, writeIrregularArray, writeView } from "./encode-built-ins.js";
import { Head, Kind, Limit, Tag } from "./format.js";
import { lineageOf } from "./kinds.js";
import { Refusal, stepTo } from "./refusal.js";
import { writeKind, writeNumber, writeWord } from "./scalars.js";
import { writeString } from "./strings.js";

const hasOwnProperty = Object.prototype.hasOwnProperty;

const enum Seen {
  /** Up to this many objects, searching a list is cheaper than keeping a map. */
  Listed = 24,
}

/**
 * Writes one value at a time in the default encoding. Each method takes the word offset to write at and returns the
 * one after what it wrote, or a negative number once `refusal` is set. Any of them may replace the tray's views.
 */
export class Encoder {
  private readonly listed: (object | undefined)[] = new Array<undefined>(Seen.Listed).fill(undefined);
  private mapped: Map<object, number> | undefined = undefined;
  private objects = 0;
  private hasReferences = false;
  private start = 0;
  private refusal: Refusal | undefined = undefined;

  /** Appends the record of `value`. After a throw the encoder must not be used again. */
  append(value: unknown, tray: Tray): void {
    const start = (this.start = tray.write + 2);
    const end = this.write(tray, start, value, 0);
    if (end < 0) throw this.refusal!.toError();
    tray.seal((end - start) * 4 + (this.hasReferences ? Limit.ReferenceMark : 0));
    for (let i = Math.min(this.objects, Seen.Listed); i-- > 0;) this.listed[i] = undefined;
    this.mapped = undefined;
    this.objects = 0;
    this.hasReferences = false;
  }

  /** Writes a value that lies within `depth` objects. */
  write(tray: Tray, at: number, value: unknown, depth: number): number {
    if (typeof value === "string") return writeString(tray, at, value);
    if (typeof value === "number") return writeNumber(tray, at, value);
    if (typeof value === "object" && value !== null) return this.writeObject(tray, at, value, depth + 1);
    if (typeof value === "boolean") return writeKind(tray, at, value ? Kind.True : Kind.False);
    if (value === null) return writeKind(tray, at, Kind.Null);
    if (value === undefined) return writeKind(tray, at, Kind.Undefined);
    if (typeof value === "bigint") return writeString(tray, writeKind(tray, at, Kind.BigInt), value.toString(16));
    return this.refuse(`a ${typeof value}`);
  }

  /** Gives up on the value being written, which is `what`. */
  refuse(what: string): number {
    this.refusal = new Refusal(what);
    return -1;
  }

  /** Passes on a refusal that was met by taking `step`. */
  refusedAt(step: string): number {
    this.refusal!.addStep(step);
    return -1;
  }

  private writeObject(tray: Tray, at: number, value: object, depth: number): number {
    const number = this.numberOf(value);
    if (number >= 0) {
      this.hasReferences = true;
      return writeWord(tray, at, (number << Head.TagBits) | Tag.Reference);
    }
    if (depth > Limit.Depth) throw tooDeep();
    if (Array.isArray(value)) return this.writeArray(tray, at, value, depth);
    if (ArrayBuffer.isView(value)) return writeView(this, tray, at, value);
    const lineage = lineageOf(value);
    if (lineage.kind !== Kind.Plain) return writeBuiltIn(this, tray, at, value, lineage, depth);
    return this.writePlain(tray, at, value as Record<string, unknown>, depth);
  }

  /** The number of an object met before. A new one gets the next number, and the answer -1. */
  private numberOf(value: object): number {
    const count = this.objects;
    const listed = this.listed;
    if (count < Seen.Listed) {
      for (let i = 0; i < count; i++) if (listed[i] === value) return i;
      listed[count] = value;
    } else {
      const mapped = (this.mapped ??= new Map(listed.map((object, i) => [object!, i])));
      const number = mapped.get(value);
      if (number !== undefined) return number;
      mapped.set(value, count);
    }
    this.objects = count + 1;
    return -1;
  }

  private writePlain(tray: Tray, head: number, value: Record<string, unknown>, depth: number): number {
    const keys = [];
    let at = head + 1;
    for (const key in value) {
      if (!hasOwnProperty.call(value, key)) continue;
      at = this.write(tray, at, value[key], depth);
      if (at < 0) return this.refusedAt(stepTo(key));
      keys.push(key);
    }
    const list = at;
    at = writeWord(tray, at + 1, 0);
    for (const key of keys) at = writeString(tray, at, key);
    tray.words[list] = at - list;
    tray.words[head] = ((list - this.start) << Head.TagBits) | Tag.Object;
    return at;
  }

  private writeArray(tray: Tray, at: number, array: unknown[], depth: number): number {
    // Counting the values is the cheapest way to learn of named properties: listing the keys makes a string of each.
    const length = array.length;
    const items = Object.values(array);
    let regular = items.length === length;
    for (let i = 0; regular && i < length; i++) regular = i in array;
    if (!regular) return writeIrregularArray(this, tray, at, array, depth);
    at = writeWord(tray, at, (length << Head.TagBits) | Tag.Array);
    for (let i = 0; i < length; i++) {
      at = this.write(tray, at, items[i], depth);
      if (at < 0) return this.refusedAt(stepTo(i));
    }
    return at;
  }
}

function tooDeep(): RangeError {
  return new RangeError(`The element is nested more than ${Limit.Depth} deep. Flatten it, or give the queue a codec.`);
}
