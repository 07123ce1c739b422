/* A reason for a failure, as bytes in shared memory that any thread can read without a lock. */
import { decodeValue, encodeValue } from "@threadq/codec/internal";

/** The most that a note takes. */
const NOTE_BYTES = 6 * 1024;
const LONGEST_TEXT = 2000;

function textOf(value: unknown): string {
  try {
    return String(value).slice(0, LONGEST_TEXT);
  } catch {
    return "an object that has no text";
  }
}

/** A copy of `value`, or its text if it cannot be copied or is too large. */
export function encodeNote(value: unknown): Uint8Array {
  try {
    const bytes = encodeValue(value);
    if (bytes.length <= NOTE_BYTES) return bytes;
  } catch {
    // The text says what it was.
  }
  return encodeValue(textOf(value));
}

/** Writes a note's length at word `at`, and its bytes after that. */
export function writeNote(words: Int32Array, at: number, note: Uint8Array): void {
  words[at] = note.length;
  new Uint8Array(words.buffer).set(note, (at + 1) * 4);
}

export function readNote(words: Int32Array, at: number): unknown {
  return decodeValue(new Uint8Array(words.buffer, (at + 1) * 4, words[at]).slice());
}
