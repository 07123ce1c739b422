/*
 * The default encoding. A value is a head word, `payload << 3 | tag`, and then whole words as listed below.
 * Other processes store it and later releases must read it, so none of it may change: FORMAT.md has it in full.
 * Only `Tag.Shape` and the reference mark are particular to shared queues.
 *
 * A "key list" is the string that `joinKeys` makes. "Properties" are a count and that many pairs of key and value.
 * Objects are numbered from 0 in the order in which they begin. Padding is zero.
 */

export const enum Tag {
  /** Payload: the signed value. */
  Integer,
  /** Payload: the length. Then a byte for each character. */
  Ascii,
  /** Payload: the length. Then two bytes for each code unit, the low one first. */
  Utf16,
  /** Payload: where its key list is, in words from the record's start. Then the values, and the list if it is new. */
  Object,
  /** An array with no holes or named properties. Payload: the length. Then the items. */
  Array,
  /** Latin-1. The head is the first of its words: 5 bits of length, and then a byte for each character, low to high. */
  ShortString,
  /** An object whose key list is in the queue's shape table. Payload: its number there. Then the values. */
  Shape,
  /** Payload: a `Kind`, and above it the type of a view. */
  Other,
}

export const enum Kind {
  Undefined,
  Null,
  False,
  True,
  /** Then a word: the number of an object met earlier. */
  Reference,
  /** Then the magnitude in hexadecimal, after "-" if negative, as a string. */
  BigInt,
  /** Then the length and the properties, indexes included. */
  IrregularArray,
  /** Then the size and each key and value. */
  Map,
  /** Then the size and the members. */
  Set,
  /** Then the time as a number. */
  Date,
  /** Then the source and the flags. */
  RegExp,
  /** Then a count, the strings of the error's recipe, the properties that are not enumerable, and those that are. */
  Error,
  /** Then the primitive inside. */
  Boxed,
  /** Then the maximum length if resizable or else -1, as a number, the length in bytes, and the bytes. */
  ArrayBuffer,
  /** Its type is an index into `VIEW_NAMES`. Then the length in bytes, and the bytes. */
  View,
  /** An item of an `Array` that a getter deleted while the array was being written. */
  Hole,
  /** Then the 8 bytes. */
  Double,
  /** Never stored: an object that travels as its properties. */
  Plain,
  /** Never stored: an object that cannot travel. */
  Unsupported,
}

export const enum Head {
  TagBits = 3,
  TagMask = 7,
  MaxPayload = 0x1fffffff,
  /** The length of the longest `ShortString`, and the mask of a length. */
  ShortLength = 15,
  /** The low byte of a head holds its tag and its kind. */
  KindMask = 0xff,
  ViewTypeShift = 8,
  Double = (Kind.Double << TagBits) | Tag.Other,
  View = (Kind.View << TagBits) | Tag.Other,
}

export const enum Limit {
  /** Objects within objects. */
  Depth = 1000,
  /** Words that a record buffer may reach, so that every byte offset and length is a 32-bit integer. */
  BufferWords = 0x1ffffff0,
  /** A record that contains a `Reference` has this many bytes after its last word, which tells the decoder so. */
  ReferenceMark = 1,
}

export const VIEW_NAMES: readonly string[] = [
  "Uint8Array",
  "DataView",
  "Int8Array",
  "Uint8ClampedArray",
  "Int16Array",
  "Uint16Array",
  "Int32Array",
  "Uint32Array",
  "Float16Array",
  "Float32Array",
  "Float64Array",
  "BigInt64Array",
  "BigUint64Array",
];

export const VIEW_ITEM_BYTES: readonly number[] = [1, 1, 1, 1, 2, 2, 4, 4, 2, 4, 8, 8, 8];

/** From a view's head to its bytes, which are thus aligned to 8 in a record of their own. */
export const VIEW_BYTES_AT = 8;
