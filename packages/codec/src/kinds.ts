import { Kind } from "./format.js";

/** What the objects that share a prototype are. */
export interface Lineage {
  readonly kind: Kind;
  /** The built-in or platform class that they descend from. */
  readonly name: string;
  /** Whether a class of the user's comes first, which may keep state that cannot be seen. */
  readonly derived: boolean;
}

const PLAIN: Lineage = { kind: Kind.Plain, name: "Object", derived: false };

const KINDS = new Map<string, Kind>([
  ["Object", Kind.Plain],
  ["Map", Kind.Map],
  ["Set", Kind.Set],
  ["Date", Kind.Date],
  ["RegExp", Kind.RegExp],
  ["Error", Kind.Error],
  ["ArrayBuffer", Kind.ArrayBuffer],
  ["Boolean", Kind.Boxed],
  ["Number", Kind.Boxed],
  ["String", Kind.Boxed],
  ["BigInt", Kind.Boxed],
]);

const lineages = new WeakMap<object, Lineage>();

/** Classifies an object by its prototypes. It goes by their names, so that it also knows those of another realm. */
export function lineageOf(value: object): Lineage {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null) return PLAIN;
  let lineage = lineages.get(prototype);
  if (lineage === undefined) lineages.set(prototype, (lineage = trace(prototype)));
  return lineage;
}

function trace(first: object): Lineage {
  let found: Lineage | undefined;
  for (let prototype: object | null = first; prototype !== null; prototype = Object.getPrototypeOf(prototype)) {
    const name = platformName(prototype);
    if (name === undefined) continue;
    found ??= { kind: KINDS.get(name) ?? Kind.Unsupported, name, derived: prototype !== first };
    if (name === "Error") return { ...found, kind: Kind.Error };
  }
  return found ?? { ...PLAIN, derived: true };
}

/**
 * The name of the class, if the language or the platform defines it. Runtimes write many of theirs in JavaScript,
 * so native code is only one sign. The others are a hidden global, and the read-only tag that the standards prescribe.
 */
function platformName(prototype: object): string | undefined {
  const owner: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  if (typeof owner === "function") {
    if (/\{\s*\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(owner).slice(-40))) return owner.name;
    const global = Object.getOwnPropertyDescriptor(globalThis, owner.name);
    if (global?.enumerable === false && Reflect.get(globalThis, owner.name) === owner) return owner.name;
  }
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return tag?.writable === false && tag.configurable && typeof tag.value === "string" ? tag.value : undefined;
}
