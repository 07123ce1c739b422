/**
 * A value that all copies of a package in one thread, ESM and CommonJS among them, have in common.
 * @param name Must change whenever the value's interface does, since copies of other releases may be loaded too.
 * @internal
 */
export function perThread<T>(name: string, create: () => T, holder: object = globalThis): T {
  const key = Symbol.for(`threadq.${name}`);
  const values = holder as Record<symbol, T | undefined>;
  if (values[key] === undefined) Object.defineProperty(values, key, { value: create() });
  return values[key] as T;
}
