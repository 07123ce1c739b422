import { sameValueZero } from "@threadq/queue-api";
import { byteLengthOf, contentsOf, viewBytes, viewName } from "./contents.js";
import { errorIdentity } from "./errors.js";
import { Kind, Limit } from "./format.js";
import { lineageOf } from "./kinds.js";

/** Whether the default codec's copies of two values would hold the same, in whatever order. Stacks do not count. */
export function equalAsCopies(a: unknown, b: unknown): boolean {
  return isObject(a) && isObject(b) ? new Comparison(false).equal(a, b) : sameValueZero(a, b);
}

/** As `equalAsCopies`, but false wherever an object might differ in what such a copy would drop. */
export function visiblyEqual(a: unknown, b: unknown): boolean {
  return new Comparison(true).equal(a, b);
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  const length = byteLengthOf(a);
  if (length !== byteLengthOf(b)) return false;
  for (let i = 0; i < length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** A pair of objects is assumed equal from the moment it is met, which is what ends a cycle. */
class Comparison {
  private readonly wary: boolean;
  private readonly partners = new Map<object, Set<object>>();
  /** The assumed pairs, oldest first. */
  private readonly pairs: [object, object][] = [];
  private trials = 0;

  constructor(wary: boolean) {
    this.wary = wary;
  }

  /** Compares two values from a list of work, so that depth costs no stack. If they differ it assumes nothing. */
  equal(a: unknown, b: unknown): boolean {
    const pairs = this.pairs;
    const first = pairs.length;
    let equal = this.assume(a, b);
    const work = pairs.slice(first);
    for (let pair; equal && (pair = work.pop()) !== undefined;) {
      const known = pairs.length;
      equal = this.alike(pair[0], pair[1]);
      // The members of a map or a set are settled already.
      if (!isCollection(pair[0])) for (let i = known; i < pairs.length; i++) work.push(pairs[i]);
    }
    if (!equal) for (const [x, y] of pairs.splice(first)) this.partners.get(x)!.delete(y);
    return equal;
  }

  /** Compares primitives at once, and puts objects on the list. */
  private assume(a: unknown, b: unknown): boolean {
    if (!isObject(a) || !isObject(b)) return sameValueZero(a, b);
    let partners = this.partners.get(a);
    if (partners === undefined) this.partners.set(a, (partners = new Set()));
    if (!partners.has(b)) {
      partners.add(b);
      this.pairs.push([a, b]);
    }
    return true;
  }

  private alike(a: object, b: object): boolean {
    if (this.wary && (mayHideState(a) || mayHideState(b))) return false;
    if (Array.isArray(a) || Array.isArray(b)) {
      return Array.isArray(a) && Array.isArray(b) && a.length === b.length && this.sameProperties(a, b);
    }
    if (ArrayBuffer.isView(a) || ArrayBuffer.isView(b)) {
      return ArrayBuffer.isView(a) && ArrayBuffer.isView(b) && equalViews(a, b);
    }
    const ofA = lineageOf(a);
    const ofB = lineageOf(b);
    if (ofA.kind !== ofB.kind) return false;
    if (ofA.kind === Kind.Plain) return this.sameProperties(a, b);
    if (ofA.kind === Kind.Error) return this.assume(errorIdentity(a, ofA), errorIdentity(b, ofB));
    const inA = contentsOf(a, ofA);
    const inB = contentsOf(b, ofB);
    if (inA === undefined || inB === undefined || inA.length !== inB.length) return false;
    if (ofA.kind === Kind.Map) return this.sameEntries(inA, inB, 2);
    if (ofA.kind === Kind.Set) return this.sameEntries(inA, inB, 1);
    return inA.every((item, i) => this.assume(item, inB[i]));
  }

  private sameProperties(a: object, b: object): boolean {
    const keys = Object.keys(a);
    for (const key of keys) {
      if (!Object.prototype.propertyIsEnumerable.call(b, key)) return false;
      if (!this.assume(Reflect.get(a, key), Reflect.get(b, key))) return false;
    }
    return keys.length === Object.keys(b).length;
  }

  /** Pairs off entries of `width` items each. Equality is transitive, so the first match is as good as any. */
  private sameEntries(a: unknown[], b: unknown[], width: number): boolean {
    // Only unlike cycles of collections get this deep, and the stack would not last.
    if (this.trials > Limit.Depth) return false;
    const byPrimitive = new Map<unknown, number>();
    const byObject = new Set<number>();
    for (let j = 0; j < b.length; j += width) {
      if (isObject(b[j])) byObject.add(j);
      else byPrimitive.set(b[j], j);
    }
    this.trials++;
    let matched = true;
    for (let i = 0; matched && i < a.length; i += width) {
      const same = byPrimitive.get(a[i]);
      matched = false;
      for (const j of isObject(a[i]) ? byObject : same === undefined ? [] : [same]) {
        matched = width === 1 ? this.equal(a[i], b[j]) : this.equal([a[i], a[i + 1]], [b[j], b[j + 1]]);
        if (!matched) continue;
        byObject.delete(j);
        break;
      }
    }
    this.trials--;
    return matched;
  }
}

function isCollection(value: object): boolean {
  const { kind } = lineageOf(value);
  return kind === Kind.Map || kind === Kind.Set;
}

export function mayHideState(value: object): boolean {
  const { kind, derived } = lineageOf(value);
  return derived || (kind === Kind.Plain && Reflect.ownKeys(value).length !== Object.keys(value).length);
}

function equalViews(a: ArrayBufferView, b: ArrayBufferView): boolean {
  const name = viewName(a);
  const inA = viewBytes(a);
  const inB = viewBytes(b);
  if (name !== viewName(b) || inA === undefined || inB === undefined) return false;
  if (!name.startsWith("Float")) return equalBytes(inA, inB);
  // Zero and NaN each have more than one bit pattern.
  const [x, y] = [a, b] as Float64Array[];
  return inA.length === inB.length && x.every((item, i) => sameValueZero(item, y[i]));
}
