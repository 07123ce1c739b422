// Helpers for the tests of this package and of the one-thread packages built on it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setImmediate } from "node:timers/promises";

export const range = (length) => Array.from({ length }, (_, i) => i);

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

export function heapUsed() {
  // The second collection waits until the first has freed the buffers.
  gc();
  gc();
  const usage = process.memoryUsage();
  return usage.heapUsed + usage.arrayBuffers;
}

/** How many of the weak references outlive a collection. Each is strong until the current job ends. */
export async function countAlive(references) {
  await setImmediate();
  gc();
  return references.filter((reference) => reference.deref() !== undefined).length;
}

/** The source of a package and of everything that it loads. */
export function codeLoadedBy(name, from) {
  const require = createRequire(from);
  require(name);
  const modules = new Set([require.cache[require.resolve(name)]]);
  for (const module of modules) for (const child of module.children) modules.add(child);
  return Array.from(modules, (module) => readFileSync(module.filename, "utf8")).join("\n");
}
