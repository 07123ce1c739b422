import { describeValue } from "@threadq/queue-api";
import type { Codec } from "../types.js";

/** What a part of a schema may hold. The members of {@link t} are the only ones. */
export interface SchemaType<T> {
  /** The structure as text, such as `array(int32)`. */
  readonly name: string;
  /** Only carries the type: it is never set. */
  readonly valueType?: T;
}

/** The type of a field that may be left out. */
export interface OptionalType<T> extends SchemaType<T | undefined> {
  /** Tells it from the other types. */
  readonly kind: "optional";
}

/** The names and types of an object's fields. */
export type SchemaFields = Readonly<Record<string, SchemaType<unknown>>>;

/** The type of the values of a schema, of any other codec, or of a member of {@link t}. */
export type Infer<S> =
  S extends Codec<infer E>
    ? E
    : S extends OptionalType<infer T>
      ? T | undefined
      : S extends SchemaType<infer T>
        ? T
        : never;

/** The objects that have these fields. */
export type ObjectOf<F extends SchemaFields> = {
  -readonly [K in keyof F as F[K] extends OptionalType<unknown> ? never : K]: Infer<F[K]>;
} & {
  -readonly [K in keyof F as F[K] extends OptionalType<unknown> ? K : never]?: Infer<F[K]>;
} extends infer O
  ? { [K in keyof O]: O[K] }
  : never;

/** The types that a schema is made of. */
export interface SchemaTypes {
  /** An integer from -2³¹ to 2³¹ - 1. `-0` is not one. */
  readonly int32: SchemaType<number>;
  /** An integer from 0 to 2³² - 1. `-0` is not one. */
  readonly uint32: SchemaType<number>;
  /** Any number. */
  readonly float64: SchemaType<number>;
  /** A bigint from -2⁶³ to 2⁶³ - 1. */
  readonly bigint: SchemaType<bigint>;
  /** `true` or `false`. */
  readonly boolean: SchemaType<boolean>;
  /** Any string, lone surrogates included. */
  readonly string: SchemaType<string>;
  /** A `Uint8Array`. A `Buffer` is accepted, and arrives as a `Uint8Array`. */
  readonly bytes: SchemaType<Uint8Array>;
  /**
   * One of the given strings, finite numbers or booleans. Their order is part of the schema.
   * @param values - The values that are allowed.
   * @throws `TypeError` if there are none, or one is repeated or of another type.
   * @example
   * ```ts
   * const job = schema({ size: t.enum("small", "large") });
   * console.log(job.decode(job.encode({ size: "large" }))); // { size: 'large' }
   * ```
   */
  enum<const V extends readonly (string | number | boolean)[]>(...values: V): SchemaType<V[number]>;
  /**
   * An array of any length whose items are all of `type`.
   * @param type - The type of each item.
   * @example
   * ```ts
   * const job = schema({ tags: t.array(t.string) });
   * console.log(job.decode(job.encode({ tags: ["a", "b"] }))); // { tags: [ 'a', 'b' ] }
   * ```
   */
  array<S extends SchemaType<unknown>>(type: S): SchemaType<Infer<S>[]>;
  /**
   * An object with these fields. Its other properties are not sent.
   * @param fields - The type of each field.
   * @example
   * ```ts
   * const tile = schema({ at: t.object({ x: t.int32, y: t.int32 }) });
   * console.log(tile.decode(tile.encode({ at: { x: 1, y: 2 } }))); // { at: { x: 1, y: 2 } }
   * ```
   */
  object<F extends SchemaFields>(fields: F): SchemaType<ObjectOf<F>>;
  /**
   * `type` or `undefined`, but not `null`. A field that was left out arrives left out.
   * @param type - The type of the field when it is there.
   * @example
   * ```ts
   * const job = schema({ id: t.int32, note: t.optional(t.string) });
   * console.log(job.decode(job.encode({ id: 7 }))); // { id: 7 }
   * ```
   */
  optional<S extends SchemaType<unknown>>(type: S): OptionalType<Infer<S>>;
}

/** @internal */
export type ScalarKind = "int32" | "uint32" | "float64" | "bigint" | "boolean" | "string" | "bytes";

/**
 * What a `SchemaType` is at run time: plain data, which the ESM and CommonJS copies of this package both understand.
 * @internal
 */
export type Description = { readonly name: string } & (
  | { readonly kind: ScalarKind }
  | { readonly kind: "enum"; readonly values: readonly unknown[] }
  | { readonly kind: "array" | "optional"; readonly of: Description }
  | { readonly kind: "object"; readonly fields: readonly (readonly [string, Description])[] }
);

const IS_TYPE = /* @__PURE__ */ Symbol.for("threadq.schema-type/1");

function define<S>(description: Description): S {
  return Object.freeze(Object.defineProperty(description, IS_TYPE, { value: true })) as S;
}

function isType(value: unknown): value is Description {
  return typeof value === "object" && value !== null && IS_TYPE in value;
}

function requireType(value: unknown, what: string): Description {
  if (isType(value)) return value;
  throw new TypeError(`${what} must be a type such as t.string or t.object({ … }), not ${describeValue(value)}.`);
}

/** @internal */
export function describeObject(given: unknown, caller: string): Description {
  if (typeof given !== "object" || given === null || Array.isArray(given) || isType(given)) {
    const what = isType(given) ? `the type ${given.name}` : describeValue(given);
    throw new TypeError(`${caller} takes an object of fields, such as { id: t.int32 }, not ${what}.`);
  }
  const fields = Object.entries(given).map(
    ([key, type]) => [key, requireType(type, `The field ${JSON.stringify(key)}`)] as const,
  );
  const name = `{${fields.map(([key, type]) => `${/^\w+$/.test(key) ? key : JSON.stringify(key)}:${type.name}`).join()}}`;
  return { kind: "object", name, fields };
}

function describeEnum(values: readonly unknown[]): Description {
  const isPlain = (value: unknown): boolean =>
    typeof value === "string" || typeof value === "boolean" || (Number.isFinite(value) && !Object.is(value, -0));
  if (values.length === 0 || !values.every(isPlain) || new Set(values).size < values.length) {
    throw new TypeError('t.enum() takes one or more different strings, finite numbers or booleans: t.enum("a", "b").');
  }
  return { kind: "enum", name: `enum(${JSON.stringify(values).slice(1, -1)})`, values };
}

function describeWrapper(kind: "array" | "optional", type: unknown): Description {
  const of = requireType(type, `The argument of t.${kind}()`);
  return kind === "optional" && of.kind === kind ? of : { kind, name: `${kind}(${of.name})`, of };
}

function createTypes(): SchemaTypes {
  const scalar = <T>(kind: ScalarKind): SchemaType<T> => define({ kind, name: kind });
  return Object.freeze<SchemaTypes>({
    int32: scalar("int32"),
    uint32: scalar("uint32"),
    float64: scalar("float64"),
    bigint: scalar("bigint"),
    boolean: scalar("boolean"),
    string: scalar("string"),
    bytes: scalar("bytes"),
    enum: (...values) => define(describeEnum(values)),
    array: (type) => define(describeWrapper("array", type)),
    object: (fields) => define(describeObject(fields, "t.object()")),
    optional: (type) => define(describeWrapper("optional", type)),
  });
}

/** The types to give to {@link schema}. */
export const t: SchemaTypes = /* @__PURE__ */ createTypes();
