import fc from "fast-check";

const unit = fc.oneof(fc.integer({ min: 0, max: 0xff }), fc.integer({ min: 0, max: 0xffff }));
export const text = fc.oneof(
  fc.string({ maxLength: 150, size: "max" }),
  fc.string({ unit: "binary" }),
  fc.array(unit, { maxLength: 80, size: "max" }).map((units) => String.fromCharCode(...units)),
);
export const key = fc.oneof(
  fc.constantFrom("a", "b", "id", "__proto__", "constructor", "toString", "0", "7", ""),
  text,
);
const leaf = fc.oneof(
  text,
  fc.integer(),
  fc.double(),
  fc.bigInt(),
  fc.constantFrom(true, false, null, undefined, -0, 2 ** 28, -(2 ** 28), -(2 ** 28) - 1, 2 ** 31),
  fc.date({ noInvalidDate: true }),
);
export const anything = fc.anything({
  key,
  values: [leaf],
  maxDepth: 4,
  withBoxedValues: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
});
export const element = fc.oneof(leaf, anything).filter((value) => value !== null && value !== undefined);
