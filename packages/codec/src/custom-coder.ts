import { DeliveryError, describeValue, requireElement, requireFunction, withHashing } from "@threadq/queue-api";
import { byteLengthOf, isUint8Array, viewBytes } from "./contents.js";
import { equalBytes, visiblyEqual } from "./equality.js";
import { Limit } from "./format.js";
import { hashBytes, structuralKeys } from "./hash.js";
import type { Tray } from "./record-buffer.js";
import { readBytes, writeBytes } from "./room.js";
import type { Codec, Coder } from "./types.js";

/** Runs a user's codec. A record is its bytes and one more, so that an empty encoding is not taken for an integer. */
export class CustomCoder<E> implements Coder<E> {
  readonly name: string;
  readonly passesIntegers = false;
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

  pack(element: E, tray: Tray): void {
    requireElement(element);
    const bytes = this.encode(element);
    const length = byteLengthOf(bytes);
    writeBytes(tray, tray.write + 2, bytes, length);
    tray.seal(length + 1);
  }

  packMany(array: ArrayLike<E>, from: number, to: number, tray: Tray): void {
    while (from < to) {
      this.pack(array[from++], tray);
      if (tray.write >= Limit.BatchWords) return;
    }
  }

  unpack(tray: Tray): E {
    const at = tray.read;
    tray.skip();
    return this.decode(bytesAt(tray, at));
  }

  unpackRemoved(tray: Tray): E {
    const at = tray.read;
    try {
      return this.unpack(tray);
    } catch (cause) {
      // A fresh copy, since decode may have changed or transferred its own.
      throw new DeliveryError([bytesAt(tray, at)], cause);
    }
  }

  unpackAll(tray: Tray): E[] {
    const elements: unknown[] = [];
    let failure: { cause: unknown } | undefined;
    while (tray.count > 0) {
      const at = tray.read;
      try {
        elements.push(this.unpack(tray));
      } catch (cause) {
        failure ??= { cause };
        elements.push(bytesAt(tray, at));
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

function bytesAt(tray: Tray, record: number): Uint8Array {
  return readBytes(tray, record + 2, tray.words[record] - 1);
}
