// The decoder's less common cases.
import type { ValueReader } from "./recursion.js";
import { Head, Kind, VIEW_NAMES } from "./format.js";
import { defineProperty, isFarIndex, keepSparse } from "./properties.js";
import { readBytes } from "./room.js";
import type { Memory } from "./readers.js";

/** What reading a `Kind.Hole` gives. */
export const HOLE: unique symbol = Symbol("hole");

export function readOther(decoder: ValueReader, source: Memory, head: number): unknown {
  const kind: Kind = (head & Head.KindMask) >> Head.TagBits;
  switch (kind) {
    case Kind.Undefined:
      return undefined;
    case Kind.Null:
      return null;
    case Kind.False:
      return false;
    case Kind.True:
      return true;
    case Kind.Hole:
      return HOLE;
    case Kind.Reference:
      return decoder.objects![source.words[decoder.at++]];
    case Kind.View:
      return decoder.begin(readView(decoder, source, head >> Head.ViewTypeShift));
    default:
      return readBuiltIn(decoder, source, kind);
  }
}

function readBuiltIn(decoder: ValueReader, source: Memory, kind: Kind): unknown {
  switch (kind) {
    case Kind.BigInt: {
      const digits = decoder.read(source) as string;
      return digits[0] === "-" ? -BigInt(`0x${digits.slice(1)}`) : BigInt(`0x${digits}`);
    }
    case Kind.IrregularArray: {
      const length = decoder.read(source) as number;
      const array = decoder.begin<unknown[]>([]);
      // Otherwise the engine may allocate the holes.
      if (isFarIndex(length, source.words[decoder.at])) keepSparse(array);
      array.length = length;
      return readProperties(decoder, source, array, true);
    }
    case Kind.Map: {
      const map = decoder.begin(new Map());
      for (let left = source.words[decoder.at++]; left > 0; left--) map.set(decoder.read(source), decoder.read(source));
      return map;
    }
    case Kind.Set: {
      const set = decoder.begin(new Set());
      for (let left = source.words[decoder.at++]; left > 0; left--) set.add(decoder.read(source));
      return set;
    }
    case Kind.Date:
      return decoder.begin(new Date(decoder.read(source) as number));
    case Kind.RegExp:
      return decoder.begin(new RegExp(decoder.read(source) as string, decoder.read(source) as string));
    case Kind.Error:
      return readError(decoder, source);
    case Kind.Boxed:
      return decoder.begin(Object(decoder.read(source)) as object);
    case Kind.ArrayBuffer:
      return decoder.begin(readArrayBuffer(decoder, source));
    default:
      throw new Error(`A queue's buffer holds a value of unknown kind ${kind}. Something else has written to it.`);
  }
}

/** Reads a length, and that many bytes. */
export function readCounted(decoder: ValueReader, source: Memory): Uint8Array<ArrayBuffer> {
  const at = decoder.at + 1;
  const length = source.words[at - 1];
  decoder.at = at + ((length + 3) >>> 2);
  return readBytes(source, at, length);
}

function readView(decoder: ValueReader, source: Memory, type: number): ArrayBufferView {
  const bytes = readCounted(decoder, source);
  return type === 0 ? bytes : new globalThis[VIEW_NAMES[type] as "DataView"](bytes.buffer);
}

function readArrayBuffer(decoder: ValueReader, source: Memory): ArrayBuffer {
  const maxByteLength = decoder.read(source) as number;
  const bytes = readCounted(decoder, source);
  if (maxByteLength < 0) return bytes.buffer;
  const buffer = new ArrayBuffer(bytes.length, { maxByteLength });
  new Uint8Array(buffer).set(bytes);
  return buffer;
}

function constructError(className: string, parts: unknown[]): Error {
  if (className !== "DOMException" || className in globalThis) {
    return Reflect.construct(globalThis[className as "Error"], parts) as Error;
  }
  // An AudioWorklet lacks that class.
  const [message, name] = parts as string[];
  return Object.defineProperty(new Error(message), "name", { value: name, writable: true, configurable: true });
}

function readError(decoder: ValueReader, source: Memory): Error {
  const [name, ...parts] = Array.from({ length: source.words[decoder.at++] }, () => decoder.read(source));
  const error = decoder.begin(constructError(name as string, parts));
  // What the constructor made up would mislead.
  for (const key of ["stack", "errors"]) Reflect.deleteProperty(error, key);
  return readProperties(decoder, source, readProperties(decoder, source, error, false), true);
}

function readProperties<T extends object>(decoder: ValueReader, source: Memory, object: T, enumerable: boolean): T {
  for (let count = source.words[decoder.at++], left = count; left > 0; left--) {
    const key = decoder.readString(source);
    if (decoder.isWary && !Array.isArray(object) && isFarIndex(Number(key), count)) keepSparse(object);
    defineProperty(object, key, decoder.read(source), enumerable);
  }
  return object;
}
