import { defineProperty } from "./decode-built-ins.js";
import type { Decoder } from "./decoder.js";
import type { RecordBuffer } from "./record-buffer.js";

const enum Cache {
  /** Roughly the words that the shapes may take before all are forgotten. */
  Words = 1 << 18,
  WordsPerShape = 64,
  WordsPerKey = 16,
}

/** A key list that this thread has decoded before. */
export interface Shape {
  readonly list: Int32Array;
  readonly keys: readonly string[];
  /** Whether assigning each key to `{}` adds it, which is not so for `__proto__`, or any key of a frozen prototype. */
  readonly assignable: boolean;
  /** Keeps the engine's layout for these keys alive. Without one, assigning many keys makes a slow dictionary. */
  readonly sample: object;
}

const shapes = new Map<number, Shape>();
let latest: Shape | undefined;
let spent = 0;

/** The shape for the key list at word offset `at`, or `undefined` if its writer thought it not worth caching. */
export function shapeAt(decoder: Decoder, records: RecordBuffer, at: number): Shape | undefined {
  const words = records.words;
  const hash = words[at + 1];
  if (hash === 0) return undefined;
  const shape = latest !== undefined && latest.list[1] === hash ? latest : (latest = shapes.get(hash));
  return shape !== undefined && matches(shape.list, words, at) ? shape : (latest = learn(decoder, records, at));
}

/** The hash only finds a candidate. The first word is the length, so the comparison never runs past a list. */
function matches(list: Int32Array, words: Int32Array, at: number): boolean {
  for (let i = 0; i < list.length; i++) if (list[i] !== words[at + i]) return false;
  return true;
}

function learn(decoder: Decoder, records: RecordBuffer, at: number): Shape {
  const list = records.words.slice(at, at + records.words[at]);
  const read = decoder.readKeys(records, at);
  const sample = {};
  for (const key of read) defineProperty(sample, key, undefined, true);
  // The engine's own copies of the keys are the ones it finds fastest. Only a proxy can list them in another order.
  const keys = Object.keys(sample).map((key, i) => (key === read[i] ? key : read[i]));
  const shape = { list, keys, assignable: !keys.some((key) => key in Object.prototype), sample };
  spent += Cache.WordsPerShape + Cache.WordsPerKey * keys.length + 2 * list.length;
  if (spent > Cache.Words) {
    shapes.clear();
    spent = 0;
  }
  shapes.set(list[1], shape);
  return shape;
}
