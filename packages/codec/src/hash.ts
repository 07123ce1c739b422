/*
 * A hash that agrees with the equalities of equality.ts.
 *
 * They compare what two graphs unfold to, so the hash may not depend on the order of keys or entries, on whether an
 * object is repeated or copied, or on how often a cycle is unrolled. An object's hash mixes its primitives with the
 * sum of its children's hashes. Objects that reach no cycle are hashed once, children first. The rest are hashed in
 * rounds, each of which looks one step further, until a round tells no more of them apart.
 */
import { byteLengthOf, contentsOf, viewBytes, viewName } from "./contents.js";
import { isObject, mayHideState } from "./equality.js";
import { errorIdentity } from "./errors.js";
import { Kind } from "./format.js";
import { lineageOf } from "./kinds.js";

const enum Bound {
  Rounds = 32,
  /** Getters can make up objects without end. */
  Depth = 10_000,
}

interface Vertex {
  readonly object: object;
  readonly depth: number;
  /** The sum over all that the object holds but other objects. */
  label: number;
  readonly edges: { readonly tag: number; readonly to: Vertex }[];
  readonly parents: Vertex[];
  /** How many edges lead to a vertex whose hash is not final. */
  pending: number;
  hash: number;
}

/**
 * The keys of a value for `withHashing`: one, or none if it equals nothing, or `undefined` if it cannot be hashed.
 * @param wary Whether the equality is `visiblyEqual` rather than `equalAsCopies`.
 */
export function structuralKeys(value: unknown, wary: boolean): unknown[] | undefined {
  if (!isObject(value)) return [value];
  try {
    const vertices = explore(value, wary);
    return vertices === undefined ? [] : [hashGraph(vertices)];
  } catch {
    // The equality decides whether it needs the getter that threw.
    return undefined;
  }
}

export function hashBytes(bytes: Uint8Array): number {
  let hash = 0;
  for (let i = 0, length = byteLengthOf(bytes); i < length; i++) hash = mix(hash, bytes[i]);
  return hash;
}

/** The vertices, root first, or `undefined` if one of them equals nothing. */
function explore(root: object, wary: boolean): Vertex[] | undefined {
  const vertices = new Map<object, Vertex>();
  const work: Vertex[] = [];
  const vertexOf = (object: object, depth: number): Vertex => {
    let vertex = vertices.get(object);
    if (vertex === undefined) {
      if (depth > Bound.Depth) throw new RangeError("The value is too deep to hash.");
      vertices.set(object, (vertex = { object, depth, label: 0, edges: [], parents: [], pending: 0, hash: 0 }));
      work.push(vertex);
    }
    return vertex;
  };
  vertexOf(root, 0);
  while (work.length > 0) {
    const from = work.pop()!;
    const add = (tag: number, part: unknown): void => {
      if (!isObject(part)) return void (from.label = (from.label + mix(tag, hashPrimitive(part))) | 0);
      const to = vertexOf(part, from.depth + 1);
      from.pending = from.edges.push({ tag, to });
      to.parents.push(from);
    };
    if ((wary && mayHideState(from.object)) || !listParts(from.object, add)) return undefined;
  }
  return [...vertices.values()];
}

/** Hands over all that the equality compares. Parts whose order does not count share a tag. */
function listParts(object: object, add: (tag: number, part: unknown) => void): boolean {
  const isArray = Array.isArray(object);
  if (!isArray && ArrayBuffer.isView(object)) {
    const name = viewName(object);
    const bytes = viewBytes(object);
    if (bytes === undefined) return false;
    // Zero and NaN each have more than one bit pattern.
    if (name.startsWith("Float")) (object as Float64Array).forEach((item, i) => add(i, item));
    else add(0, hashBytes(bytes));
    add(-1, name);
    return true;
  }
  const lineage = lineageOf(object);
  const { kind } = lineage;
  if (isArray || kind === Kind.Plain) {
    add(-1, isArray && object.length);
    for (const key of Object.keys(object)) add(hashPrimitive(key), Reflect.get(object, key));
    return true;
  }
  const contents = kind === Kind.Error ? errorIdentity(object, lineage) : contentsOf(object, lineage);
  if (contents === undefined) return false;
  add(-2, kind);
  if (kind === Kind.Map) for (let i = 0; i < contents.length; i += 2) add(0, [contents[i], contents[i + 1]]);
  else contents.forEach((part, i) => add(kind === Kind.Set ? 0 : i, part));
  return true;
}

function hashGraph(vertices: Vertex[]): number {
  const ready = vertices.filter((vertex) => vertex.pending === 0);
  for (const vertex of ready) {
    vertex.hash = hashVertex(vertex);
    for (const parent of vertex.parents) if (--parent.pending === 0) ready.push(parent);
  }
  const [root] = vertices;
  if (root.pending === 0) return root.hash;

  // Equal graphs may differ in how many vertices have a hash, but not in which hashes occur.
  const cyclic = vertices.filter((vertex) => vertex.pending > 0);
  let distinct = new Set<number>();
  for (let round = 0, known = -1; round < Bound.Rounds && distinct.size > known; round++) {
    const hashes = cyclic.map(hashVertex);
    cyclic.forEach((vertex, i) => (vertex.hash = hashes[i]));
    known = distinct.size;
    distinct = new Set(hashes);
  }
  let sum = 0;
  for (const hash of distinct) sum = (sum + hash) | 0;
  return mix(root.hash, sum);
}

function hashVertex({ label, edges }: Vertex): number {
  let sum = 0;
  for (const { tag, to } of edges) sum = (sum + mix(tag, to.hash)) | 0;
  return mix(label, sum);
}

function hashPrimitive(value: unknown): number {
  if (typeof value === "number" && (value | 0) === value) return mix(0, value);
  const text = typeof value === "function" ? "" : String(value);
  let hash = typeof value === "string" ? 1 : typeof value === "bigint" ? 2 : 3;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

function mix(hash: number, word: number): number {
  let mixed = (Math.imul(hash + 1, 0x9e3779b1) + word) | 0;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}
