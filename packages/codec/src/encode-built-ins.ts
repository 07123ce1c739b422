// The encoder's less common cases. They take and return offsets as its methods do.
import { byteLengthOf, contentsOf, viewBytes, viewName } from "./contents.js";
import type { ValueWriter } from "./recursion.js";
import { errorParts, isEssential } from "./errors.js";
import { Head, Kind, VIEW_NAMES } from "./format.js";
import type { Lineage } from "./kinds.js";
import type { RecordBuffer } from "./record-buffer.js";
import { SEND_SHARED_MEMORY, stepTo, withArticle } from "./refusal.js";
import { writeBytes } from "./room.js";
import { writeKind, writeNumber, writeWord } from "./scalars.js";
import { writeString } from "./strings.js";

export function writeView(encoder: ValueWriter, records: RecordBuffer, at: number, view: ArrayBufferView): number {
  const name = viewName(view);
  const type = name === "Uint8Array" ? 0 : VIEW_NAMES.indexOf(name);
  if (type < 0) return encoder.refuse(withArticle(name));
  const bytes = viewBytes(view);
  if (bytes === undefined) return encoder.refuse(`${withArticle(name)} whose buffer is detached or too short`);
  return writeCounted(records, writeWord(records, at, Head.View | (type << Head.ViewTypeShift)), bytes);
}

/** Writes the length of `bytes`, and then them. */
export function writeCounted(records: RecordBuffer, at: number, bytes: Uint8Array): number {
  const length = byteLengthOf(bytes);
  return writeBytes(records, writeWord(records, at, length), bytes, length);
}

export function writeIrregularArray(
  encoder: ValueWriter,
  records: RecordBuffer,
  at: number,
  array: unknown[],
  keys: string[],
  depth: number,
): number {
  at = writeNumber(records, writeKind(records, at, Kind.IrregularArray), array.length);
  return writeProperties(encoder, records, at, array, keys, depth);
}

export function writeBuiltIn(
  encoder: ValueWriter,
  records: RecordBuffer,
  at: number,
  value: object,
  lineage: Lineage,
  depth: number,
): number {
  const { kind, name } = lineage;
  if (name === "SharedArrayBuffer") return encoder.refuse("a SharedArrayBuffer", SEND_SHARED_MEMORY);
  if (kind === Kind.Unsupported) return encoder.refuse(withArticle(name));
  at = writeKind(records, at, kind);
  const contents = contentsOf(value, lineage);
  if (contents === undefined) {
    return encoder.refuse(kind === Kind.ArrayBuffer ? "a detached ArrayBuffer" : `a proxy or imitation of a ${name}`);
  }
  if (kind === Kind.ArrayBuffer || kind === Kind.RegExp) encoder.hasCostlyParts = true;
  if (kind === Kind.ArrayBuffer) {
    const buffer = value as ArrayBuffer;
    at = writeNumber(records, at, buffer.resizable ? buffer.maxByteLength : -1);
    return writeCounted(records, at, contents[0] as Uint8Array);
  }
  if (kind === Kind.Map) at = writeWord(records, at, contents.length / 2);
  if (kind === Kind.Set) at = writeWord(records, at, contents.length);
  for (let i = 0; i < contents.length; i++) {
    at = encoder.write(records, at, contents[i], depth);
    if (at < 0) return encoder.refusedAt(kind === Kind.Map ? stepIntoMap(contents, i) : `.values()[${i}]`);
  }
  return at;
}

export function writeError(
  encoder: ValueWriter,
  records: RecordBuffer,
  at: number,
  error: object,
  lineage: Lineage,
  depth: number,
): number {
  const { recipe, hidden, visible } = errorParts(error, lineage);
  at = writeWord(records, writeKind(records, at, Kind.Error), recipe.length);
  for (const part of recipe) at = writeString(records, at, part);
  at = writeProperties(encoder, records, at, hidden, Object.keys(hidden), depth, (key) => !isEssential(error, key));
  return at < 0 ? at : writeProperties(encoder, records, at, visible, Object.keys(visible), depth);
}

function stepIntoMap(contents: unknown[], i: number): string {
  if (i % 2 === 0) return `.keys()[${i / 2}]`;
  const key = contents[i - 1];
  return typeof key === "string" && key.length <= 60 ? `.get(${JSON.stringify(key)})` : `.values()[${i >> 1}]`;
}

function writeProperties(
  encoder: ValueWriter,
  records: RecordBuffer,
  head: number,
  value: object,
  keys: string[],
  depth: number,
  isOptional?: (key: string) => boolean,
): number {
  let at = writeWord(records, head, 0);
  for (const key of keys) {
    // An earlier getter may have deleted it.
    if (!Object.hasOwn(value, key)) continue;
    const { objects } = encoder;
    const end = encoder.write(records, writeString(records, at, key), (value as Record<string, unknown>)[key], depth);
    if (end >= 0) {
      at = end;
      records.words[head]++;
    } else if (isOptional?.(key)) {
      encoder.rewind(at, objects);
    } else {
      return encoder.refusedAt(stepTo(key));
    }
  }
  return at;
}
