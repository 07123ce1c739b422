import type { ValueReader } from "./recursion.js";
import { Head, Tag } from "./format.js";
import { canGenerate, generate, literalKey } from "./generate.js";
import { splitKeys } from "./key-text.js";
import { defineProperty, isFarIndex, keepSparse } from "./properties.js";
import type { Memory } from "./readers.js";
import { USES_BEFORE_GENERATING } from "./warm-up.js";

const enum Cache {
  /** Roughly the words that the shapes may take, with their code, before all are forgotten. */
  Words = 1 << 18,
  WordsPerShape = 160,
  WordsPerKey = 32,
  MaxKeys = 128,
}

type Read = (decoder: ValueReader, source: Memory) => object;

/** Reads a value, and a small integer without a call. */
const FIELD = `((h = w[d.at]) & ${Head.TagMask}) === ${Tag.Integer} ? (d.at++, h >> ${Head.TagBits}) : d.read(s)`;

/** The keys of an object, and the ways to read its values. */
export class Shape {
  /** Makes the object with one literal. It cannot number the object before its values, as references need. */
  generated: Read | undefined = undefined;
  private uses = 0;
  /** Whether assigning each key to `{}` adds it, which is not so for `__proto__`, or any key of a frozen prototype. */
  private isAssignable = false;
  /** Keeps the engine's layout for these keys alive. Without one, assigning many keys makes a slow dictionary. */
  private sample: object | undefined = undefined;

  constructor(private keys: readonly string[]) {}

  read(decoder: ValueReader, source: Memory): object {
    if (this.uses < USES_BEFORE_GENERATING && this.keys.length <= Cache.MaxKeys) this.warmUp(decoder);
    const { generated } = this;
    if (generated !== undefined && decoder.objects === undefined && !decoder.isWary) return generated(decoder, source);
    const object = decoder.begin<Record<string, unknown>>({});
    const { keys } = this;
    if (decoder.isWary && keys.some((key) => isFarKey(key, keys.length))) keepSparse(object);
    if (this.isAssignable) return assign(decoder, source, object, keys);
    for (const key of keys) {
      if (key in object) defineProperty(object, key, decoder.read(source), true);
      else object[key] = decoder.read(source);
    }
    return object;
  }

  /** Invests in a shape as it recurs. Stored bytes are not trusted, so they never cause code to be generated. */
  private warmUp(decoder: ValueReader): void {
    if (this.uses > 0 && this.sample === undefined) this.takeSample();
    if (decoder.isWary) this.uses ||= 1;
    else if (++this.uses === USES_BEFORE_GENERATING && canGenerate()) {
      const fields = this.keys.map((key) => `${literalKey(key)}: ${FIELD}`).join(", ");
      this.generated = generate({}, `(d, s) => { const w = s.words; let h; return { ${fields} }; }`);
    }
  }

  private takeSample(): void {
    const { keys } = this;
    const sample = {};
    if (keys.some((key) => isFarKey(key, keys.length))) keepSparse(sample);
    for (const key of keys) defineProperty(sample, key, undefined, true);
    // The engine's own copies of the keys are the ones it finds fastest. Only a proxy can list them in another order.
    const own = Object.keys(sample);
    this.keys = keys.map((key, i) => (own[i] === key ? own[i] : key));
    this.isAssignable = !keys.some((key) => key in Object.prototype);
    this.sample = sample;
  }
}

function isFarKey(key: string, count: number): boolean {
  return key.length <= 10 && key.charCodeAt(0) <= 0x39 && isFarIndex(Number(key), count);
}

/** Unrolled, because an engine learns for each assignment in the source which keys and shapes it meets. */
function assign(
  decoder: ValueReader,
  source: Memory,
  object: Record<string, unknown>,
  keys: readonly string[],
): object {
  const count = keys.length;
  if (count > 0) object[keys[0]] = decoder.read(source);
  if (count > 1) object[keys[1]] = decoder.read(source);
  if (count > 2) object[keys[2]] = decoder.read(source);
  if (count > 3) object[keys[3]] = decoder.read(source);
  if (count > 4) object[keys[4]] = decoder.read(source);
  if (count > 5) object[keys[5]] = decoder.read(source);
  if (count > 6) object[keys[6]] = decoder.read(source);
  if (count > 7) object[keys[7]] = decoder.read(source);
  for (let i = 8; i < count; i++) object[keys[i]] = decoder.read(source);
  return object;
}

let shapes = /* @__PURE__ */ new Map<string, Shape>();
let spent = 0;

/** The shape of a key list. Recent ones are shared by all of this thread's queues. */
export function shapeOf(list: string): Shape {
  let shape = shapes.get(list);
  if (shape !== undefined) return shape;
  const keys = splitKeys(list);
  shape = new Shape(keys);
  const words = Cache.WordsPerShape + Cache.WordsPerKey * keys.length + list.length;
  if (keys.length > Cache.MaxKeys || words > Cache.Words) return shape;
  if ((spent += words) > Cache.Words) {
    shapes = new Map();
    spent = words;
  }
  shapes.set(list, shape);
  return shape;
}
