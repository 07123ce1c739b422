// The parts that hold others, without generated code. `generated-parts.ts` writes and reads the same words.
import { defineProperty } from "../properties.js";
import { writeWord } from "../scalars.js";
import { misfit, misfitAt, type Part } from "./part.js";

/** The word before an optional value. */
export const enum Presence {
  /** The object has no such field. */
  Absent,
  Present,
  Undefined,
}

export interface Field {
  readonly key: string;
  readonly part: Part;
  readonly isOptional: boolean;
  /** Whether every object inherits this key, so that only an own property counts and assigning does not add one. */
  readonly isInherited: boolean;
}

export function optionalPart(inner: Part): Part {
  return {
    write: (records, at, value) =>
      value === undefined
        ? writeWord(records, at, Presence.Undefined)
        : inner.write(records, writeWord(records, at, Presence.Present), value),
    read: (decoder, source) =>
      source.words[decoder.at++] === Presence.Present ? inner.read(decoder, source) : undefined,
    scan(scanner) {
      const presence = scanner.word();
      scanner.require(presence <= Presence.Undefined, "an optional value is neither there nor missing");
      if (presence === Presence.Present) inner.scan(scanner);
    },
  };
}

export function arrayPart(item: Part): Part {
  return {
    write(records, at, value) {
      if (!Array.isArray(value)) return misfit(value, "an array");
      const { length } = value;
      at = writeWord(records, at, length);
      for (let i = 0; i < length; i++) if ((at = item.write(records, at, value[i])) < 0) return misfitAt(i);
      return at;
    },
    read(decoder, source) {
      const array = new Array<unknown>(source.words[decoder.at++]);
      for (let i = 0; i < array.length; i++) array[i] = item.read(decoder, source);
      return array;
    },
    scan(scanner) {
      for (let left = scanner.word(); left > 0; left--) item.scan(scanner);
    },
  };
}

export function objectPart(fields: readonly Field[]): Part {
  return {
    write(records, at, value) {
      if (typeof value !== "object" || value === null || Array.isArray(value)) return misfit(value, "an object");
      if (fields.length === 0) return writeWord(records, at, 0);
      for (const { key, part, isOptional, isInherited } of fields) {
        const isHidden = isInherited && !Object.hasOwn(value, key);
        const item = isHidden ? undefined : (value as Record<string, unknown>)[key];
        if (isOptional && item === undefined && !Object.hasOwn(value, key))
          at = writeWord(records, at, Presence.Absent);
        else if ((at = part.write(records, at, item)) < 0) return misfitAt(key);
      }
      return at;
    },
    read(decoder, source) {
      const object: Record<string, unknown> = {};
      if (fields.length === 0) decoder.at++;
      for (const { key, part, isOptional, isInherited } of fields) {
        if (isOptional && source.words[decoder.at] === Presence.Absent) decoder.at++;
        else if (isInherited) defineProperty(object, key, part.read(decoder, source), true);
        else object[key] = part.read(decoder, source);
      }
      return object;
    },
    scan(scanner) {
      if (fields.length === 0) scanner.require(scanner.word() === 0, "an empty object has contents");
      for (const { part } of fields) part.scan(scanner);
    },
  };
}
