import { DeliveryError, describeValue } from "@threadq/queue-api";
import { plainBytes, viewName } from "./contents.js";
import { copyBytes } from "./copy-bytes.js";
import { Head, VIEW_BYTES_AT, VIEW_ITEM_BYTES, VIEW_NAMES } from "./format.js";
import type { RecordBuffer } from "./record-buffer.js";
import { withArticle } from "./refusal.js";
import type { Coder } from "./types.js";

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** The caller's own array, into which one removal copies a typed-array element. It runs none of the user's code. */
export class Target {
  /** The array's bytes, as of the last `accepts`. It may be detached or resized while a call waits. */
  bytes: Uint8Array = NO_BYTES;
  /** How many bytes the store has copied into the array by itself, leaving no record; or -1. */
  filled = -1;
  /** Why `accepts` said no. */
  refusal: Error | undefined = undefined;
  private readonly name: string;

  /** @throws `TypeError` if `array` is not a typed array. */
  constructor(private readonly array: ArrayBufferView) {
    this.name = ArrayBuffer.isView(array) ? viewName(array) : "DataView";
    if (this.name !== "DataView") return;
    throw new TypeError(`target must be a typed array, such as a Uint8Array, not ${describeValue(array)}.`);
  }

  /** Lets the store check and copy the element. What a custom codec's record holds is known only once it is decoded. */
  aim<E>(coder: Coder<E>, records: RecordBuffer): void {
    if (coder.name === undefined) records.target = this;
  }

  /** Whether the array can take the record of the default codec whose `length` bytes begin at `words[at]`. */
  accepts(length: number, words: Int32Array, at: number): boolean {
    const isView = length > 0 && (words[at] & Head.KindMask) === Head.View;
    return isView ? this.admits(VIEW_NAMES[words[at] >> Head.ViewTypeShift], words[at + 1]) : this.admits(undefined, 0);
  }

  /**
   * Completes a removal that left one record or none, and returns the element's `length`.
   * @throws `DeliveryError` with an element that does not suit the array.
   */
  deliver<E>(coder: Coder<E>, records: RecordBuffer): number | undefined {
    if (records.count === 0) return undefined;
    if (this.filled >= 0) return this.lengthOf(this.filled);
    const { words, read } = records;
    if (coder.name === undefined && this.accepts(words[read], words, read + 2)) {
      return this.copy(records.bytes, (read + 2) * 4 + VIEW_BYTES_AT, words[read + 3]);
    }
    const element = coder.unpackRemoved(records);
    const name = ArrayBuffer.isView(element) ? viewName(element) : undefined;
    const source = (name && plainBytes(element as ArrayBufferView)) || NO_BYTES;
    if (!this.admits(name, source.length)) throw new DeliveryError([element], this.refusal);
    return this.copy(source, 0, source.length);
  }

  private admits(name: string | undefined, byteLength: number): boolean {
    if (name !== this.name) {
      const what = name === undefined ? "no typed array" : withArticle(name);
      this.refusal = new TypeError(
        `The element is ${what}, and the target is ${withArticle(this.name)}. Use take() or poll() for this element.`,
      );
      return false;
    }
    this.bytes = plainBytes(this.array) ?? NO_BYTES;
    if (byteLength <= this.bytes.length) return true;
    this.refusal = new RangeError(
      `The element has a length of ${this.lengthOf(byteLength)}, and the target only ` +
        `${this.lengthOf(this.bytes.length)}. Use a longer target.`,
    );
    return false;
  }

  private copy(source: Uint8Array, from: number, count: number): number {
    copyBytes(source, from, this.bytes, 0, count);
    return this.lengthOf(count);
  }

  private lengthOf(byteLength: number): number {
    return byteLength / VIEW_ITEM_BYTES[VIEW_NAMES.indexOf(this.name)];
  }
}
