/**
 * The equality of `Set` and `Array.prototype.includes`, and the default of the one-thread classes.
 * @internal
 */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
