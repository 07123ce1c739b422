import { requireElement, withHashing } from "@threadq/queue-api";
import { Decoder } from "./decoder.js";
import { packValue } from "./encoder.js";
import { equalAsCopies } from "./equality.js";
import { Limit } from "./format.js";
import { structuralKeys } from "./hash.js";
import { paddedWords, type Tray } from "./record-buffer.js";
import { reserve } from "./room.js";
import { isInt32, writeNumber } from "./scalars.js";
import { packString, StringRun } from "./string-run.js";
import type { Coder } from "./types.js";

const decoder = /* @__PURE__ */ new Decoder();

const keysOf = (value: unknown): unknown[] | undefined => structuralKeys(value, false);
const equals = /* @__PURE__ */ withHashing(equalAsCopies, { wanted: keysOf, element: keysOf });

/** Copies what `structuredClone` copies. Decoding runs no code of the user's, so it has no `DeliveryError`. */
export class DefaultCoder<E> implements Coder<E> {
  readonly name = undefined;
  readonly passesIntegers = true;
  readonly equals: (wanted: E, held: E) => boolean = equals;

  pack(element: E, tray: Tray): void {
    if (isInt32(element)) tray.addInteger(element);
    else packEncoded(element, tray);
  }

  packMany(array: ArrayLike<E>, from: number, to: number, tray: Tray): void {
    // No record is shorter than two words.
    to = Math.min(to, from + Math.max(1, (Limit.BatchWords - tray.write) >> 1));
    const run = new StringRun(tray);
    try {
      while (from < to) {
        const element = array[from++];
        if (typeof element === "string") {
          run.add(element);
        } else {
          run.flush();
          if (isInt32(element)) from = packIntegers(element, array, from, to, tray);
          else packEncoded(element, tray);
        }
        if (tray.write >= Limit.BatchWords) return;
      }
    } finally {
      run.flush();
    }
  }

  unpack(tray: Tray): E {
    const at = tray.read;
    const length = tray.words[at];
    tray.skip();
    return (length === 0 ? tray.words[at + 1] : decoder.decode(tray, at + 2, length)) as E;
  }

  unpackRemoved(tray: Tray): E {
    return this.unpack(tray);
  }

  unpackAll(tray: Tray): E[] {
    const count = tray.count;
    const words = tray.words;
    const elements = new Array<E>(count);
    let at = tray.read;
    tray.read = tray.write;
    tray.count = 0;
    for (let i = 0; i < count; i++) {
      const length = words[at];
      at += 2;
      if (length === 0) {
        elements[i] = words[at - 1] as E;
      } else {
        elements[i] = decoder.decode(tray, at, length) as E;
        at += paddedWords(length);
      }
    }
    tray.read = at;
    return elements;
  }
}

/** Appends `first` and the integers that follow it from `array[from]` on. Returns the index of the next element. */
function packIntegers(first: number, array: ArrayLike<unknown>, from: number, to: number, tray: Tray): number {
  tray.addInteger(first);
  let at = tray.write;
  reserve(tray, at + 2 * (to - from));
  const words = tray.words;
  try {
    for (; from < to; from++, at += 2) {
      const element = array[from];
      if (!isInt32(element)) break;
      words[at] = 0;
      words[at + 1] = element;
    }
  } finally {
    tray.count += (at - tray.write) >> 1;
    tray.write = at;
  }
  return from;
}

function packEncoded(element: unknown, tray: Tray): void {
  if (typeof element === "string") return packString(element, tray);
  if (typeof element === "number") {
    const start = tray.write + 2;
    return tray.seal((writeNumber(tray, start, element) - start) * 4);
  }
  requireElement(element);
  packValue(element, tray);
}
