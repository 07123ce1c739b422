import { LAYOUT_VERSION } from "../memory/layout.js";

/** A value that all copies of this package in one thread, ESM and CommonJS among them, have in common. */
export function perThread<T>(name: string, create: () => T): T {
  const key = Symbol.for(`threadq.${name}.${LAYOUT_VERSION}`);
  const holder = globalThis as Record<symbol, T | undefined>;
  if (holder[key] === undefined) Object.defineProperty(holder, key, { value: create() });
  return holder[key] as T;
}
