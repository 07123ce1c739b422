import type { InPlaceReader } from "./readers.js";
import type { RecordBuffer } from "./record-buffer.js";

/**
 * Turns elements into bytes and back, in place of the default codec. Use one to keep an element's class, or to carry
 * a format of your own. Functions cannot cross threads, so each thread passes its own copy to `attach`.
 * @example
 * ```ts
 * const urls: Codec<URL> = {
 *   name: "url/1",
 *   encode: (url) => new TextEncoder().encode(url.href),
 *   decode: (bytes) => new URL(new TextDecoder().decode(bytes)),
 * };
 * const links = new LinkedBlockingQueue({ codec: urls });
 * links.put(new URL("https://example.com/a"));
 * console.log(links.take().pathname); // /a
 * ```
 */
export interface Codec<E> {
  /** Identifies the format. The queue records it, and attaching with another name is a `TypeError`. */
  readonly name: string;

  /**
   * Returns the bytes of `value`, which may be none. They are copied at once, so the array can be reused.
   * If this throws, the insertion throws the same error and `value` is not inserted.
   * @param value - The element that is being inserted.
   * @example
   * ```ts
   * const codec: Codec<number[]> = json();
   * console.log(new TextDecoder().decode(codec.encode([1, 2]))); // [1,2]
   * ```
   */
  encode(value: E): Uint8Array;

  /**
   * Rebuilds an element from a private, unshared copy of its bytes, which it may keep. If this throws, or returns
   * `null` or `undefined`, for an element that has been removed, the bytes are handed over in a `DeliveryError`.
   * @param bytes - What `encode` returned.
   * @example
   * ```ts
   * const codec: Codec<number[]> = json();
   * console.log(codec.decode(new TextEncoder().encode("[1,2]"))); // [ 1, 2 ]
   * ```
   */
  decode(bytes: Uint8Array): E;
}

/** The key lists that all users of one queue know by number. An entry never changes or goes away. */
export interface ShapeTable {
  /** The small number of a key list, which is added if it is new; -1 if there is no room for it, now or ever. */
  numberOf(keyList: string): number;
  keyListOf(number: number): string;
}

/** Moves elements into and out of a record buffer. Any thread may decode a record of its queue, in any order. */
export interface Coder<E> {
  /** The custom codec's name, or `undefined` for the default codec. */
  readonly name: string | undefined;

  /** Whether a 32-bit integer may skip `pack`, since it is its own record. */
  readonly passesIntegers: boolean;

  /** `undefined` if decoding runs the user's code. */
  readonly reader: InPlaceReader | undefined;

  /**
   * Appends one record. If it throws, the earlier records, `write` and `count` are as they were.
   * @param mayLend Whether the record buffer is empty, and a string or typed array may be lent to it.
   */
  pack(element: E, records: RecordBuffer, mayLend?: boolean): void;

  /**
   * Appends records for `array[from..to)`, at least one, and stops early once the buffer holds about 64 KiB.
   * If an element fails it throws, and the records before that one stay.
   */
  packMany(array: ArrayLike<E>, from: number, to: number, records: RecordBuffer): void;

  /** Decodes the first unread record, and consumes it even if decoding throws. */
  unpack(records: RecordBuffer): E;

  /**
   * As `unpack`, for an element that has left its queue.
   * @throws `DeliveryError` with the element's bytes if a custom `decode` fails.
   */
  unpackRemoved(records: RecordBuffer): E;

  /**
   * Decodes and consumes every unread record.
   * @throws `DeliveryError` with every element in order, the undecodable ones as bytes, if a custom `decode` fails.
   */
  unpackAll(records: RecordBuffer): E[];

  /** The default equality between a caller's value and a decoded element. It may be called unbound. */
  readonly equals: (wanted: E, held: E) => boolean;
}
