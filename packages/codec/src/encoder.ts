import { writeBuiltIn, writeError, writeIrregularArray, writeView } from "./encode-built-ins.js";
import { Head, Kind, Limit, Tag } from "./format.js";
import { hasFewShapes, noKeys, type KeyPath, type ShapeNumbers } from "./key-paths.js";
import { lineageOf } from "./kinds.js";
import type { RecordBuffer } from "./record-buffer.js";
import { Refusal, SEND_SHARED_MEMORY, stepTo } from "./refusal.js";
import { writeKind, writeNumber, writeWord } from "./scalars.js";
import { writeString } from "./strings.js";

const ABSENT = Symbol("absent");

/** The keys of a short array, which are cheaper to look up than to make. */
const INDEXES = ["0", "1", "2", "3", "4", "5", "6", "7"];

const enum Seen {
  /** Up to this many objects, searching a list is cheaper than keeping a map. */
  Listed = 32,
}

interface Met {
  readonly object: object;
  readonly previous: Met | undefined;
}

/** Appends the record of `value`. Each record has an encoder of its own, so a getter may call back into a queue. */
export function packValue(value: unknown, records: RecordBuffer, shapes: ShapeNumbers | undefined): void {
  const start = records.write + 2;
  const encoder = new Encoder(start, shapes);
  const end = encoder.write(records, start, value, 0);
  if (end < 0) throw encoder.refusal!.toError();
  records.seal((end - start) * 4 + (encoder.hasReferences ? Limit.ReferenceMark : 0));
}

/**
 * Writes one record in the default encoding. Each method takes the word offset to write at and returns the one after
 * what it wrote, or a negative number once `refusal` is set. Any of them may replace the record buffer's views.
 */
export class Encoder {
  hasReferences = false;
  refusal: Refusal | undefined = undefined;
  /** How many objects have been numbered. */
  objects = 0;
  /** Whether the record has something that a stored value may have only so much of. */
  hasCostlyParts = false;
  /** Where each key list is in the record. The first is kept apart, since most records have no other. */
  private firstList: string | undefined = undefined;
  private firstListAt = 0;
  private laterLists: Map<string, number> | undefined = undefined;
  private listed: Met | undefined = undefined;
  private mapped: Map<object, number> | undefined = undefined;

  constructor(
    private readonly start: number,
    private readonly shapes: ShapeNumbers | undefined,
  ) {}

  /** Writes a value that lies within `depth` objects. */
  write(records: RecordBuffer, at: number, value: unknown, depth: number): number {
    if (typeof value === "string") return writeString(records, at, value);
    if (typeof value === "number") return writeNumber(records, at, value);
    if (typeof value === "object" && value !== null) return this.writeObject(records, at, value, depth + 1);
    if (typeof value === "boolean") return writeKind(records, at, value ? Kind.True : Kind.False);
    if (value === null) return writeKind(records, at, Kind.Null);
    if (value === undefined) return writeKind(records, at, Kind.Undefined);
    if (typeof value === "bigint") return writeString(records, writeKind(records, at, Kind.BigInt), value.toString(16));
    return this.refuse(`a ${typeof value}`);
  }

  /** Gives up on the value being written, which is `what`. */
  refuse(what: string, advice?: string): number {
    this.refusal = new Refusal(what, advice);
    return -1;
  }

  /** Passes on a refusal that was met by taking `step`. */
  refusedAt(step: string): number {
    this.refusal!.addStep(step);
    return -1;
  }

  /** Drops the refusal, and all from word offset `at` on, where `objects` objects had been numbered. */
  rewind(at: number, objects: number): void {
    this.refusal = undefined;
    if (this.firstListAt >= at) this.firstList = undefined;
    for (const [list, listAt] of this.laterLists ?? []) if (listAt >= at) this.laterLists!.delete(list);
    for (let count = Math.min(this.objects, Seen.Listed); count > objects; count--) this.listed = this.listed!.previous;
    if (objects < Seen.Listed) this.mapped = undefined;
    for (const [object, number] of this.mapped ?? []) if (number >= objects) this.mapped!.delete(object);
    this.objects = objects;
  }

  private writeObject(records: RecordBuffer, at: number, value: object, depth: number): number {
    const number = this.numberOf(value);
    if (number >= 0) {
      this.hasReferences = true;
      return writeWord(records, writeKind(records, at, Kind.Reference), number);
    }
    if (depth > Limit.Depth) throw tooDeep();
    if (Array.isArray(value)) return this.writeArray(records, at, value, depth);
    if (ArrayBuffer.isView(value)) return writeView(this, records, at, value);
    if (!hasObjectPrototype(value)) {
      const lineage = lineageOf(value);
      if (lineage.kind === Kind.Error) return writeError(this, records, at, value, lineage, depth);
      if (lineage.kind !== Kind.Plain) return writeBuiltIn(this, records, at, value, lineage, depth);
    }
    return this.writePlain(records, at, value as Record<string, unknown>, depth);
  }

  /** The number of an object met before. A new one gets the next number, and the answer -1. */
  private numberOf(value: object): number {
    const count = this.objects;
    if (count < Seen.Listed) {
      for (let met = this.listed, number = count - 1; met !== undefined; met = met.previous, number--) {
        if (met.object === value) return number;
      }
      this.listed = { object: value, previous: this.listed };
    } else {
      const mapped = (this.mapped ??= numbered(this.listed, count));
      const number = mapped.get(value);
      if (number !== undefined) return number;
      mapped.set(value, count);
    }
    this.objects = count + 1;
    return -1;
  }

  private writePlain(records: RecordBuffer, head: number, value: Record<string, unknown>, depth: number): number {
    let keys = noKeys();
    let at = head + 1;
    // Engines read the properties of any shape quickly in exactly this form of loop.
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
      const item = value[key];
      // `write` is too large to be inlined, so the commonest values go round it.
      if (typeof item === "string") at = writeString(records, at, item);
      else if (typeof item === "number") at = writeNumber(records, at, item);
      else at = this.write(records, at, item, depth);
      if (at < 0) return this.refusedIn(value, key);
      keys = keys.follow(key);
    }
    const number = this.shapes === undefined ? -1 : this.shapes.of(keys);
    if (number < 0) return this.writeKeys(records, head, at, keys);
    writeWord(records, head, (number << Head.TagBits) | Tag.Shape);
    return at;
  }

  /** Ends the object that began at `head` with its key list, unless the record has that already. */
  private writeKeys(records: RecordBuffer, head: number, at: number, keys: KeyPath): number {
    const list = keys.list();
    let listAt = list === this.firstList ? this.firstListAt : this.laterLists?.get(list);
    if (listAt === undefined) {
      listAt = at;
      at = writeString(records, at, list);
      if (this.firstList !== undefined) {
        (this.laterLists ??= new Map()).set(list, listAt);
      } else {
        this.firstList = list;
        this.firstListAt = listAt;
      }
    }
    records.words[head] = ((listAt - this.start) << Head.TagBits) | Tag.Object;
    return at;
  }

  /** A queue's handle is refused for its buffer, which the user never put there and cannot replace. */
  private refusedIn(object: object, key: string): number {
    const isHandle = key === "buffer" && Object.hasOwn(object, "threadq") && Object.hasOwn(object, "roster");
    return isHandle ? this.refuse("a queue's handle", SEND_SHARED_MEMORY) : this.refusedAt(stepTo(key));
  }

  private writeArray(records: RecordBuffer, at: number, array: unknown[], depth: number): number {
    const length = array.length;
    // Only the keys tell of hidden indexes and named properties without running a getter.
    const keys = Object.keys(array);
    if (!areAllIndexes(keys, length)) return writeIrregularArray(this, records, at, array, keys, depth);
    at = writeWord(records, at, (length << Head.TagBits) | Tag.Array);
    for (let i = 0; i < length; i++) {
      const item = array[i];
      if (typeof item === "string") at = writeString(records, at, item);
      else if (typeof item === "number") at = writeNumber(records, at, item);
      else if (item === undefined && !Object.hasOwn(array, i)) at = writeKind(records, at, Kind.Hole);
      else at = this.write(records, at, item, depth);
      if (at < 0) return this.refusedAt(stepTo(i));
    }
    return at;
  }
}

/**
 * Asking for a property tells the compiler the shape, and then the prototype costs no call into the engine. Among many
 * shapes the question costs more than the call.
 */
function hasObjectPrototype(value: object): boolean {
  if (hasFewShapes()) return !(ABSENT in value) && Object.getPrototypeOf(value) === Object.prototype;
  return Object.getPrototypeOf(value) === Object.prototype;
}

function numbered(latest: Met | undefined, count: number): Map<object, number> {
  const numbers = new Map<object, number>();
  for (let met = latest; met !== undefined; met = met.previous) numbers.set(met.object, --count);
  return numbers;
}

/** Indexes are listed first and in order, so the count and the last key settle it. */
function areAllIndexes(keys: string[], length: number): boolean {
  return (
    keys.length === length &&
    (length === 0 || keys[length - 1] === (length <= INDEXES.length ? INDEXES[length - 1] : `${length - 1}`))
  );
}

function tooDeep(): RangeError {
  return new RangeError(`The element is nested more than ${Limit.Depth} deep. Flatten it, or give the queue a codec.`);
}
