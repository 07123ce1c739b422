import { requireElement, withHashing } from "@threadq/queue-api";
import { Decoder } from "./decoder.js";
import { packValue } from "./encoder.js";
import { equalAsCopies } from "./equality.js";
import { structuralKeys } from "./hash.js";
import { ShapeNumbers } from "./key-paths.js";
import { lendText, lendView } from "./lending.js";
import { BATCH_WORDS, paddedWords, type RecordBuffer } from "./record-buffer.js";
import { reserve } from "./room.js";
import { isInt32, writeNumber } from "./scalars.js";
import { packString, StringRun } from "./string-run.js";
import type { InPlaceReader, Memory } from "./readers.js";
import type { Coder, ShapeTable } from "./types.js";

const keysOf = (value: unknown): unknown[] | undefined => structuralKeys(value, false);
const equals = /* @__PURE__ */ withHashing(equalAsCopies, { wanted: keysOf, element: keysOf });

/** Copies what `structuredClone` copies. Decoding runs no code of the user's, so it has no `DeliveryError`. */
export class DefaultCoder<E> implements Coder<E> {
  readonly name = undefined;
  readonly passesIntegers = true;
  readonly equals: (wanted: E, held: E) => boolean = equals;
  readonly reader: InPlaceReader;
  private readonly decoder: Decoder;
  private readonly shapes: ShapeNumbers | undefined;

  constructor(table: ShapeTable | undefined) {
    this.reader = new DefaultReader(new Decoder(table));
    this.decoder = new Decoder(table);
    this.shapes = table && new ShapeNumbers(table);
  }

  pack(element: E, records: RecordBuffer, mayLend = false): void {
    if (isInt32(element)) records.addInteger(element);
    else if (mayLend === false || !lend(element, records)) packEncoded(element, records, this.shapes);
  }

  packMany(array: ArrayLike<E>, from: number, to: number, records: RecordBuffer): void {
    // No record is shorter than two words.
    to = Math.min(to, from + Math.max(1, (BATCH_WORDS - records.write) >> 1));
    const run = new StringRun(records);
    try {
      while (from < to) {
        const element = array[from++];
        if (typeof element === "string") {
          run.add(element);
        } else {
          run.flush();
          if (isInt32(element)) from = packIntegers(element, array, from, to, records);
          else packEncoded(element, records, this.shapes);
        }
        if (records.write >= BATCH_WORDS) return;
      }
    } finally {
      run.flush();
    }
  }

  unpack(records: RecordBuffer): E {
    const at = records.read;
    const length = records.words[at];
    records.skip();
    if (length === 0) return records.words[at + 1] as E;
    this.decoder.beginText(records.read);
    return this.decoder.decode(records, at + 2, length) as E;
  }

  unpackRemoved(records: RecordBuffer): E {
    return this.unpack(records);
  }

  unpackAll(records: RecordBuffer): E[] {
    const count = records.count;
    const words = records.words;
    const elements = new Array<E>(count);
    let at = records.read;
    records.read = records.write;
    records.count = 0;
    const { decoder } = this;
    decoder.beginText(records.write);
    for (let i = 0; i < count; i++) {
      const length = words[at];
      at += 2;
      if (length === 0) {
        elements[i] = words[at - 1] as E;
      } else {
        elements[i] = decoder.decode(records, at, length) as E;
        at += paddedWords(length);
      }
    }
    records.read = at;
    return elements;
  }
}

class DefaultReader implements InPlaceReader {
  constructor(private readonly decoder: Decoder) {}

  read(source: Memory, start: number, length: number, textEnd: number): unknown {
    this.decoder.textEnd = textEnd;
    return this.decoder.decode(source, start, length);
  }

  forgetText(): void {
    this.decoder.forgetText();
  }
}

/** Appends `first` and the integers that follow it from `array[from]` on. Returns the index of the next element. */
function packIntegers(
  first: number,
  array: ArrayLike<unknown>,
  from: number,
  to: number,
  records: RecordBuffer,
): number {
  records.addInteger(first);
  let at = records.write;
  reserve(records, at + 2 * (to - from));
  const words = records.words;
  try {
    for (; from < to; from++, at += 2) {
      const element = array[from];
      if (!isInt32(element)) break;
      words[at] = 0;
      words[at + 1] = element;
    }
  } finally {
    records.count += (at - records.write) >> 1;
    records.write = at;
  }
  return from;
}

function lend(element: unknown, records: RecordBuffer): boolean {
  return typeof element === "string"
    ? lendText(element, records)
    : ArrayBuffer.isView(element) && lendView(element, records);
}

function packEncoded(element: unknown, records: RecordBuffer, shapes: ShapeNumbers | undefined): void {
  if (typeof element === "string") return packString(element, records);
  if (typeof element === "number") {
    const start = records.write + 2;
    return records.seal((writeNumber(records, start, element) - start) * 4);
  }
  requireElement(element);
  packValue(element, records, shapes);
}
