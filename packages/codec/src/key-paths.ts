import { copyWords } from "./copy-words.js";
import { joinKeys } from "./key-text.js";
import type { RecordBuffer } from "./record-buffer.js";
import { reserve } from "./room.js";
import { writeWord } from "./scalars.js";
import { writeString } from "./strings.js";

const enum Cache {
  MaxKeys = 128,
  MaxKeyLength = 100,
  /** Roughly the words that the tree may take before it is forgotten and grown afresh. */
  Words = 1 << 18,
  WordsPerPath = 32,
}

/**
 * The keys of an object so far: a node in this thread's tree of the shapes that it has encoded. Following the tree
 * costs about one comparison a key, and ends at the finished key list.
 */
export class KeyPath {
  readonly parent: KeyPath | undefined;
  readonly key: string;
  /** How many keys lead here. Past `Cache.MaxKeys` the path is not part of the tree. */
  readonly length: number;
  /** The child taken last time. */
  likely: KeyPath | undefined = undefined;
  children: Map<string, KeyPath> | undefined = undefined;
  /** The key list, kept from its second use on, so that objects used as dictionaries cost neither side a cache entry. */
  list: Int32Array | undefined = undefined;
  used = false;
  /** The last record that `list` went into, and where. */
  record = -1;
  offset = 0;

  constructor(parent: KeyPath | undefined, key: string, length: number) {
    this.parent = parent;
    this.key = key;
    this.length = length;
  }

  follow(key: string): KeyPath {
    const likely = this.likely;
    return likely !== undefined && likely.key === key ? likely : this.branch(key);
  }

  private branch(key: string): KeyPath {
    let child = this.children?.get(key);
    if (child === undefined) {
      if (this.length >= Cache.MaxKeys || key.length > Cache.MaxKeyLength) {
        return new KeyPath(this, key, Cache.MaxKeys + 1);
      }
      child = new KeyPath(this, key, this.length + 1);
      if (this.likely !== undefined) (this.children ??= new Map([[this.likely.key, this.likely]])).set(key, child);
      spend(Cache.WordsPerPath + (key.length >> 1));
    }
    return (this.likely = child);
  }

  /** Writes the key list at word offset `at`, and returns the offset after it. */
  writeList(records: RecordBuffer, at: number): number {
    const list = this.list;
    if (list === undefined) return this.spellOut(records, at);
    const length = list.length;
    reserve(records, at + length);
    copyWords(list, 0, records.words, at, length);
    return at + length;
  }

  private spellOut(records: RecordBuffer, start: number): number {
    const keep = this.used && this.length <= Cache.MaxKeys;
    this.used = true;
    const text = joinKeys(keysOf(this));
    if (keep) {
      // Equal keys must make equal words, so the padding must not be left to chance.
      reserve(records, start + 4 + text.length);
      records.words.fill(0, start, start + 4 + text.length);
    }
    const at = writeString(records, writeWord(records, start + 1, 0), text);
    const words = records.words;
    words[start] = at - start;
    if (keep) {
      words[start + 1] = hash(words, start + 2, at);
      this.list = words.slice(start, at);
      spend(Cache.WordsPerPath + at - start);
    }
    return at;
  }
}

let root = /* @__PURE__ */ new KeyPath(undefined, "", 0);
let spent = 0;

export function noKeys(): KeyPath {
  return root;
}

function spend(words: number): void {
  spent += words;
  if (spent <= Cache.Words) return;
  root = new KeyPath(undefined, "", 0);
  spent = 0;
}

function keysOf(path: KeyPath): string[] {
  const keys = [];
  for (; path.parent !== undefined; path = path.parent) keys.push(path.key);
  return keys.reverse();
}

/** Never 0, and small enough for any engine to keep unboxed. */
function hash(words: Int32Array, from: number, to: number): number {
  let mixed = 0;
  for (let i = from; i < to; i++) {
    mixed = Math.imul(mixed ^ words[i], 0x9e3779b1);
    mixed ^= mixed >>> 15;
  }
  return mixed >>> 2 || 1;
}
