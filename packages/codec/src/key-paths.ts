import { joinKeys } from "./key-text.js";
import type { ShapeTable } from "./types.js";
import { USES_BEFORE_NUMBERING } from "./warm-up.js";

const enum Cache {
  MaxKeys = 128,
  MaxKeyLength = 100,
  ListedChildren = 6,
  /** Roughly the words that the tree may take before it is forgotten and grown afresh. */
  Words = 1 << 18,
  WordsPerPath = 32,
  WordsPerKey = 16,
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
  private likely: KeyPath | undefined = undefined;
  /** The first few children are a list, which is quicker to search than the map of the rest. */
  private first: KeyPath | undefined = undefined;
  private sibling: KeyPath | undefined = undefined;
  private rest: Map<string, KeyPath> | undefined = undefined;
  private joined: string | undefined = undefined;
  /** How many objects have ended here, until that makes the shape worth a number. */
  uses = 0;
  /** The `ShapeNumbers` that was last asked about this path, and its answer. */
  numberedBy = 0;
  number = -1;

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
    let listed = 0;
    let child = this.first;
    for (; child !== undefined && child.key !== key; listed++) child = child.sibling;
    child ??= this.rest?.get(key);
    if (child === undefined) {
      if (this.length >= Cache.MaxKeys || key.length > Cache.MaxKeyLength) {
        return new KeyPath(this, key, Cache.MaxKeys + 1);
      }
      child = new KeyPath(this, key, this.length + 1);
      if (listed === Cache.ListedChildren) {
        (this.rest ??= new Map()).set(key, child);
      } else {
        child.sibling = this.first;
        this.first = child;
      }
      spend(Cache.WordsPerPath + (key.length >> 1));
    }
    return (this.likely = child);
  }

  list(): string {
    if (this.joined === undefined) {
      this.joined = joinKeys(keysOf(this));
      if (this.length <= Cache.MaxKeys) spend(this.joined.length + Cache.WordsPerKey * this.length);
    }
    return this.joined;
  }
}

let tablesOpened = 0;

/** Finds the numbers of shapes in one queue's table. */
export class ShapeNumbers {
  /** Paths outlive queues, so they refer to this by a number. */
  private readonly id = ++tablesOpened;
  /** No larger than the table. It serves a thread that sends one shape to several queues. */
  private known: Map<string, number> | undefined = undefined;

  constructor(private readonly table: ShapeTable) {}

  /** The number of the shape, or -1 if its keys must travel in the record. */
  of(path: KeyPath): number {
    return path.numberedBy === this.id ? path.number : this.lookUp(path);
  }

  private lookUp(path: KeyPath): number {
    if (path.length > Cache.MaxKeys) return -1;
    if (path.uses < USES_BEFORE_NUMBERING) {
      if (path.uses++ === 0) shapesMet++;
      return -1;
    }
    const list = path.list();
    const number = this.known?.get(list) ?? this.table.numberOf(list);
    if (number >= 0) (this.known ??= new Map()).set(list, number);
    path.number = number;
    path.numberedBy = this.id;
    return number;
  }
}

let root = /* @__PURE__ */ new KeyPath(undefined, "", 0);
let spent = 0;
let shapesMet = 0;

/** Whether this thread has encoded so few shapes that V8 still compiles a case for each. */
export function hasFewShapes(): boolean {
  return shapesMet <= 4;
}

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
