// The default encoding in the form that leaves the process. FORMAT.md describes it, and it never changes.
import { Encoder } from "../encoder.js";
import { Limit } from "../format.js";
import { borrowBuffer, returnBuffer, type RecordBuffer } from "../record-buffer.js";
import { writeWord } from "../scalars.js";
import { damaged, load, requireLittleEndian } from "./scanner.js";
import { ValueScanner } from "./value-scanner.js";

/**
 * The bytes of any value that the default codec carries, `null` and `undefined` included. They depend on nothing but
 * the value.
 * @param allocate Makes the array for them. One from a pool halves the cost of a small value.
 * @throws `TypeError` with the path to a part that cannot be copied.
 * @throws `RangeError` if the value is beyond a limit of the format.
 */
export function encodeValue(
  value: unknown,
  allocate = (length: number): Uint8Array => new Uint8Array(length),
): Uint8Array {
  requireLittleEndian();
  const records = borrowBuffer();
  const encoder = new Encoder(0, undefined);
  const end = encoder.write(records, 0, value, 0);
  if (end < 0) throw encoder.refusal!.toError();
  const excess = encoder.hasCostlyParts ? scan(records, end).excess : undefined;
  if (excess !== undefined) throw new RangeError(`The element cannot be stored: it has ${excess}. Split it.`);
  const bytes = allocate(4 * writeWord(records, end, checksum(records.words, end)));
  bytes.set(records.bytes.subarray(0, bytes.length));
  returnBuffer(records);
  return bytes;
}

/**
 * The value that `encodeValue` made `bytes` from. They need not be trusted, and the value shares no memory with them.
 * @throws `TypeError` if they are anything else.
 */
export function decodeValue(bytes: Uint8Array): unknown {
  const records = borrowBuffer();
  const end = load(bytes, records) - 1;
  if (records.words[end] !== checksum(records.words, end)) throw damaged("their checksum is wrong");
  const { decoder, excess, hasReferences } = scan(records, end);
  if (excess !== undefined) throw damaged(`the value has ${excess}`);
  try {
    return decoder.decode(records, 0, end * 4 + (hasReferences ? Limit.ReferenceMark : 0));
  } catch (cause) {
    // Constructors judge the rest, such as the syntax of a pattern.
    throw damaged("this runtime cannot make a part of the value", cause);
  } finally {
    returnBuffer(records);
  }
}

function scan(records: RecordBuffer, end: number): ValueScanner {
  const scanner = new ValueScanner(records, end);
  scanner.skipValue(0);
  scanner.requireEnd();
  return scanner;
}

/** Each step can be undone, so a change within one word always changes the result. */
function checksum(words: Int32Array, end: number): number {
  let sum = 0x74687131;
  for (let at = 0; at < end; at++) {
    sum = Math.imul(sum ^ words[at], 0x9e3779b1);
    sum ^= sum >>> 15;
  }
  return sum;
}
