import { isUtf8 } from "node:buffer";
import type { Chunk } from "./chunks.js";

/** Only a line with this in it can hold a number that a double cannot. */
const LONG_NUMBER = /\d{16}|\d[eE]\+?\d{3}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g;

/** The lines of a chunk that are not blank, each with its number. */
export function* linesOf({ line, bytes }: Chunk): Generator<[text: string, line: number]> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!isUtf8(buffer)) {
    // Latin-1 has one character for each byte, so it finds the line breaks in any bytes.
    const lines = buffer.toString("latin1").split("\n");
    const bad = line + lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1")));
    throw new Error(`line ${bad} is not UTF-8. Save the file as UTF-8.`);
  }
  for (const [i, text] of buffer.toString().split("\n").entries()) {
    // This also drops a carriage return, and a byte order mark, which files that were joined have in the middle.
    const trimmed = text.trim();
    if (trimmed !== "") yield [trimmed, line + i];
  }
}

/** Parses a line. It refuses a number that would be written back as another, such as a 64-bit id. */
export function parseLine(text: string, line: number): unknown {
  let record: unknown;
  try {
    record = JSON.parse(text);
  } catch (error) {
    const rule = text.includes("\r") ? "Lines must end in LF or CRLF" : "NDJSON has one whole value on each line";
    // eslint-disable-next-line preserve-caught-error -- the message has all of it, and its stack would say nothing
    throw new Error(`line ${line} is not one JSON value: ${(error as Error).message}. ${rule}.`);
  }
  for (const [, number] of LONG_NUMBER.test(text) ? text.matchAll(STRING_OR_NUMBER) : []) {
    if (number === undefined || survives(number)) continue;
    throw new Error(`line ${line} has the number ${number}, which is too large to keep exactly. Write it as a string.`);
  }
  return record;
}

function survives(number: string): boolean {
  return /^-?\d{16,}$/.test(number) ? String(Number(number)) === number : Number.isFinite(Number(number));
}
