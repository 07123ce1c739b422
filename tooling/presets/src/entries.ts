import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sourceOf } from "./typescript.js";

/**
 * The entry points of a package: "index", and then "internal" if it has one. `./dist/NAME.js` comes from `src/NAME.ts`.
 */
export function entriesOf(directory: string): string[] {
  const { exports = {} }: { exports?: object } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  const targets = JSON.stringify(exports).matchAll(/"\.\/dist\/([\w-]+)\.js"/g);
  const entries = [...new Set(Array.from(targets, (match) => match[1]))].sort();
  if (!["index", "index,internal"].includes(entries.join())) {
    throw new Error(
      'The "exports" of package.json must have "./dist/index.js", and besides it only "./dist/internal.js".',
    );
  }
  for (const entry of entries) {
    if (existsSync(sourceOf(directory, entry))) continue;
    throw new Error(`package.json exports a file whose source, src/${entry}.ts, does not exist.`);
  }
  return entries;
}
