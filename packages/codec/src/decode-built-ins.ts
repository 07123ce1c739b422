// The decoder's less common cases.
import type { Decoder } from "./decoder.js";
import { Kind, VIEW_NAMES } from "./format.js";
import type { RecordBuffer } from "./record-buffer.js";
import { readBytes } from "./room.js";

/** What reading a `Kind.Hole` gives. */
export const HOLE: unique symbol = Symbol("hole");

export function readOther(decoder: Decoder, records: RecordBuffer, kind: Kind): unknown {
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
      return decoder.objects![records.words[decoder.at++]];
    case Kind.View:
      return decoder.begin(readView(decoder, records));
    default:
      return readBuiltIn(decoder, records, kind);
  }
}

function readBuiltIn(decoder: Decoder, records: RecordBuffer, kind: Kind): unknown {
  switch (kind) {
    case Kind.BigInt: {
      const digits = decoder.read(records) as string;
      return digits[0] === "-" ? -BigInt(`0x${digits.slice(1)}`) : BigInt(`0x${digits}`);
    }
    case Kind.IrregularArray: {
      const length = decoder.read(records) as number;
      const array = decoder.begin<unknown[]>([]);
      // Unlike assigning the length, a far index does not make the engine allocate the holes.
      if (length > 0) {
        array[length - 1] = undefined;
        delete array[length - 1];
      }
      return readProperties(decoder, records, array, true);
    }
    case Kind.Map: {
      const map = decoder.begin(new Map());
      for (let left = records.words[decoder.at++]; left > 0; left--)
        map.set(decoder.read(records), decoder.read(records));
      return map;
    }
    case Kind.Set: {
      const set = decoder.begin(new Set());
      for (let left = records.words[decoder.at++]; left > 0; left--) set.add(decoder.read(records));
      return set;
    }
    case Kind.Date:
      return decoder.begin(new Date(decoder.read(records) as number));
    case Kind.RegExp:
      return decoder.begin(new RegExp(decoder.read(records) as string, decoder.read(records) as string));
    case Kind.Error:
      return readError(decoder, records);
    case Kind.Boxed:
      return decoder.begin(Object(decoder.read(records)) as object);
    case Kind.ArrayBuffer:
      return decoder.begin(readArrayBuffer(decoder, records));
    default:
      throw new Error(`A queue's buffer holds a value of unknown kind ${kind}. Something else has written to it.`);
  }
}

function readCounted(decoder: Decoder, records: RecordBuffer): Uint8Array<ArrayBuffer> {
  const at = decoder.at + 1;
  const length = records.words[at - 1];
  decoder.at = at + ((length + 3) >>> 2);
  return readBytes(records, at, length);
}

function readView(decoder: Decoder, records: RecordBuffer): ArrayBufferView {
  const type = records.words[decoder.at++];
  const bytes = readCounted(decoder, records);
  return type === 0 ? bytes : new globalThis[VIEW_NAMES[type] as "DataView"](bytes.buffer);
}

function readArrayBuffer(decoder: Decoder, records: RecordBuffer): ArrayBuffer {
  const maxByteLength = decoder.read(records) as number;
  const bytes = readCounted(decoder, records);
  if (maxByteLength < 0) return bytes.buffer;
  const buffer = new ArrayBuffer(bytes.length, { maxByteLength });
  new Uint8Array(buffer).set(bytes);
  return buffer;
}

function readError(decoder: Decoder, records: RecordBuffer): Error {
  const [name, ...parts] = Array.from({ length: records.words[decoder.at++] }, () => decoder.read(records));
  const error = decoder.begin(Reflect.construct(globalThis[name as "Error"], parts) as Error);
  // What the constructor made up would mislead.
  for (const key of ["stack", "errors"]) Reflect.deleteProperty(error, key);
  return readProperties(decoder, records, readProperties(decoder, records, error, false), true);
}

function readProperties<T extends object>(decoder: Decoder, records: RecordBuffer, object: T, enumerable: boolean): T {
  for (let left = records.words[decoder.at++]; left > 0; left--) {
    defineProperty(object, decoder.read(records) as string, decoder.read(records), enumerable);
  }
  return object;
}

/** Adds a property whatever the prototype has under that key: a setter such as `__proto__`, or a frozen method. */
export function defineProperty(object: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}
