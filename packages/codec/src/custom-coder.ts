import { DeliveryError, describeValue, requireElement, requireFunction, withHashing } from "@threadq/queue-api";
import { byteLengthOf, isUint8Array, viewBytes } from "./contents.js";
import { equalBytes, visiblyEqual } from "./equality.js";
import { hashBytes, structuralKeys } from "./hash.js";
import { BATCH_WORDS, type RecordBuffer } from "./record-buffer.js";
import { readBytes, writeBytes } from "./room.js";
import type { InPlaceReader } from "./readers.js";
import type { Codec, Coder } from "./types.js";

/** Runs a user's codec. A record is its bytes and one more, so that an empty encoding is not taken for an integer. */
export class CustomCoder<E> implements Coder<E> {
  readonly name: string;
  readonly passesIntegers = false;
  readonly reader: InPlaceReader | undefined = undefined;
  private readonly codec: Codec<E>;

  constructor(codec: Codec<E>) {
    if (Object(codec) !== codec) {
      throw new TypeError(`codec must be an object with name, encode and decode, not ${describeValue(codec)}.`);
    }
    const { name } = codec;
    if (typeof name !== "string" || name === "") {
      throw new TypeError(`codec.name must be a non-empty string that names the format, not ${describeValue(name)}.`);
    }
    requireFunction(codec.encode, "codec.encode");
    requireFunction(codec.decode, "codec.decode");
    this.name = name;
    this.codec = codec;
  }

  pack(element: E, records: RecordBuffer): void {
    requireElement(element);
    const bytes = this.encode(element);
    const length = byteLengthOf(bytes);
    writeBytes(records, records.write + 2, bytes, length);
    records.seal(length + 1);
  }

  packMany(array: ArrayLike<E>, from: number, to: number, records: RecordBuffer): void {
    while (from < to) {
      this.pack(array[from++], records);
      if (records.write >= BATCH_WORDS) return;
    }
  }

  unpack(records: RecordBuffer): E {
    const at = records.read;
    records.skip();
    return this.decode(bytesAt(records, at));
  }

  unpackRemoved(records: RecordBuffer): E {
    const at = records.read;
    try {
      return this.unpack(records);
    } catch (cause) {
      // A fresh copy, since decode may have changed or transferred its own.
      throw new DeliveryError([bytesAt(records, at)], cause);
    }
  }

  unpackAll(records: RecordBuffer): E[] {
    const elements: unknown[] = [];
    let failure: { cause: unknown } | undefined;
    while (records.count > 0) {
      const at = records.read;
      try {
        elements.push(this.unpack(records));
      } catch (cause) {
        failure ??= { cause };
        elements.push(bytesAt(records, at));
      }
    }
    if (failure !== undefined) throw new DeliveryError(elements, failure.cause);
    return elements as E[];
  }

  readonly equals: (wanted: E, held: E) => boolean = withHashing((wanted, held) => this.areEqual(wanted, held), {
    wanted: (wanted) => this.keysOf(wanted, (bytes) => this.decode(new Uint8Array(bytes))),
    element: (held) => this.keysOf(held, () => held),
  });

  /** Equal bytes settle it. Failing that, the order of keys may be all that differs, so the copies are compared. */
  private areEqual(wanted: E, held: E): boolean {
    try {
      const bytes = new Uint8Array(this.encode(wanted));
      return equalBytes(bytes, this.encode(held)) || visiblyEqual(this.decode(bytes), held);
    } catch {
      // What the codec cannot carry is in no queue.
      return false;
    }
  }

  /** A key for each of the two ways in which values can be equal. */
  private keysOf(value: E, copyOf: (bytes: Uint8Array) => E): unknown[] | undefined {
    const keys: unknown[] = [];
    try {
      const bytes = this.encode(value);
      keys.push(hashBytes(bytes));
      const structural = structuralKeys(copyOf(bytes), true);
      return structural && [...keys, ...structural];
    } catch {
      // The comparison that needs the failed step fails too.
      return keys;
    }
  }

  private encode(element: E): Uint8Array {
    const result: unknown = this.codec.encode(element);
    if (!isUint8Array(result)) throw this.misbehaved(`encode must return a Uint8Array, not ${describeValue(result)}`);
    const bytes = viewBytes(result);
    if (bytes === undefined) throw this.misbehaved("encode returned a Uint8Array whose buffer is detached");
    return bytes;
  }

  private decode(bytes: Uint8Array): E {
    const element = this.codec.decode(bytes);
    if (element === undefined || element === null)
      throw this.misbehaved(`decode must return an element, not ${element}`);
    return element;
  }

  private misbehaved(how: string): TypeError {
    return new TypeError(`In the codec ${JSON.stringify(this.name)}, ${how}.`);
  }
}

function bytesAt(records: RecordBuffer, record: number): Uint8Array {
  return readBytes(records, record + 2, records.words[record] - 1);
}
