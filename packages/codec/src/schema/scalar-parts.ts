import { isUint8Array, viewBytes } from "../contents.js";
import { readCounted } from "../decode-built-ins.js";
import { writeCounted } from "../encode-built-ins.js";
import { reserve } from "../room.js";
import { isInt32, writeFloat, writeWord } from "../scalars.js";
import { writeString } from "../strings.js";
import { misfit, type Part } from "./part.js";
import type { ScalarKind } from "./types.js";

export const SCALAR_PARTS: Readonly<Record<ScalarKind, Part>> = {
  int32: {
    write: (records, at, value) => (isInt32(value) ? writeWord(records, at, value) : misfit(value, "an int32")),
    read: (decoder, source) => source.words[decoder.at++],
    scan: (scanner) => scanner.skip(1),
  },
  uint32: {
    write: (records, at, value) =>
      typeof value === "number" && Object.is(value >>> 0, value)
        ? writeWord(records, at, value | 0)
        : misfit(value, "a uint32"),
    read: (decoder, source) => source.words[decoder.at++] >>> 0,
    scan: (scanner) => scanner.skip(1),
  },
  float64: {
    write: (records, at, value) =>
      typeof value === "number" ? writeFloat(records, at, value) : misfit(value, "a float64"),
    read: (decoder, source) => source.view.getFloat64((decoder.at += 2) * 4 - 8, true),
    scan: (scanner) => scanner.skip(2),
  },
  bigint: {
    write(records, at, value) {
      if (typeof value !== "bigint" || BigInt.asIntN(64, value) !== value) return misfit(value, "a bigint of 64 bits");
      reserve(records, at + 2);
      records.view.setBigInt64(at * 4, value, true);
      return at + 2;
    },
    read: (decoder, source) => source.view.getBigInt64((decoder.at += 2) * 4 - 8, true),
    scan: (scanner) => scanner.skip(2),
  },
  boolean: {
    write: (records, at, value) =>
      typeof value === "boolean" ? writeWord(records, at, value ? 1 : 0) : misfit(value, "a boolean"),
    read: (decoder, source) => source.words[decoder.at++] !== 0,
    scan: (scanner) => scanner.require(scanner.word() <= 1, "a boolean is neither true nor false"),
  },
  string: {
    write: (records, at, value) =>
      typeof value === "string" ? writeString(records, at, value) : misfit(value, "a string"),
    read: (decoder, source) => decoder.readString(source),
    scan: (scanner) => scanner.skipString(),
  },
  bytes: {
    write(records, at, value) {
      const bytes = isUint8Array(value) ? viewBytes(value) : undefined;
      return bytes ? writeCounted(records, at, bytes) : misfit(value, "a Uint8Array that is not detached");
    },
    read: (decoder, source) => readCounted(decoder, source),
    scan: (scanner) => scanner.skipBytes(scanner.word()),
  },
};

export function enumPart(values: readonly unknown[], name: string): Part {
  const indexes = new Map(values.map((value, index) => [value, index]));
  return {
    write(records, at, value) {
      const index = indexes.get(value);
      return index === undefined || Object.is(value, -0) ? misfit(value, name) : writeWord(records, at, index);
    },
    read: (decoder, source) => values[source.words[decoder.at++]],
    scan: (scanner) => scanner.require(scanner.word() < values.length, "an enum has no such value"),
  };
}
