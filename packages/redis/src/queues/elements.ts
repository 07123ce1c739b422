import { json, type Codec } from "@threadq/codec";
import { decodeValue } from "@threadq/codec/internal";
import { DeliveryError, describeValue, requireElement } from "@threadq/queue-api";
import { encodeToBuffer } from "../protocol/reasons.js";

/** A script holds up the whole server while it copies an element. */
const MAX_ELEMENT_BYTES = 16 * 1024 * 1024;

/** Turns a queue's elements into stored bytes and back. */
export class Elements<E> {
  private readonly codec: Codec<E> | undefined;

  constructor(given: Codec<E> | undefined, storedName: string) {
    this.codec = given ?? (storedName === "json" ? json<E>() : undefined);
  }

  encode(element: E): Buffer {
    requireElement(element);
    const bytes = this.codec ? this.copyOf(this.codec.encode(element)) : encodeToBuffer(element);
    if (bytes.length <= MAX_ELEMENT_BYTES) return bytes;
    throw new RangeError(
      `The element takes ${bytes.length} bytes, and a queue on Redis carries at most ${MAX_ELEMENT_BYTES}. ` +
        "Store it elsewhere, and queue its address.",
    );
  }

  /** Throws the codec's own error. */
  decode(bytes: Uint8Array): E {
    // The client's buffers are views of memory that it shares among replies, and a codec may keep what it is given.
    const element = this.codec ? this.codec.decode(new Uint8Array(bytes)) : (decodeValue(bytes) as E);
    if (element !== undefined && element !== null) return element;
    throw this.misbehaved(`decode must return an element, not ${element}`);
  }

  /**
   * Decodes elements that have left the queue.
   * @param failure What went wrong already, if anything did.
   * @throws `DeliveryError` with all of them in order, the undecodable ones as bytes.
   */
  deliver(removed: { bytes: Uint8Array }[], failure?: { cause: unknown }): E[] {
    const elements = removed.map(({ bytes }) => {
      try {
        return this.decode(bytes);
      } catch (cause) {
        failure ??= { cause };
        return new Uint8Array(bytes);
      }
    });
    if (failure) throw new DeliveryError(elements, failure.cause);
    return elements as E[];
  }

  /** A codec may reuse its array. */
  private copyOf(result: unknown): Buffer {
    const bytes = result as Uint8Array;
    if (ArrayBuffer.isView(result) && bytes[Symbol.toStringTag] === "Uint8Array") return Buffer.from(bytes);
    throw this.misbehaved(`encode must return a Uint8Array, not ${describeValue(result)}`);
  }

  private misbehaved(how: string): TypeError {
    return new TypeError(
      `In the ${this.codec ? `codec ${JSON.stringify(this.codec.name)}` : "default codec"}, ${how}.`,
    );
  }
}
