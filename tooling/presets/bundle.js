import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "tsup";
import { inlineConstEnums } from "./const-enums.js";

/** Each `./dist/NAME.js` in a package's `exports` comes from `src/NAME.ts`. */
function entryNames(directory) {
  const { exports = {} } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  const names = new Set(Array.from(JSON.stringify(exports).matchAll(/"\.\/dist\/([\w-]+)\.js"/g), (m) => m[1]));
  if (names.size === 0) throw new Error('Nothing to build: package.json has no "./dist/NAME.js" in its "exports".');
  for (const name of names) {
    if (existsSync(join(directory, `src/${name}.ts`))) continue;
    throw new Error(`package.json exports a file whose source, src/${name}.ts, does not exist.`);
  }
  return [...names];
}

/** Writes the package at `directory` into `outDir` as ESM and CommonJS, with declarations if `types` is set. */
export async function bundle(directory, { outDir, types }) {
  const names = entryNames(directory);
  const entry = Object.fromEntries(names.map((name) => [name, resolve(directory, `src/${name}.ts`)]));
  const tsconfig = resolve(directory, "tsconfig.json");
  await build({
    config: false,
    entry,
    tsconfig,
    outDir,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    external: [/^@threadq\//, /^node:/],
    removeNodeProtocol: false,
    // Entry points of one package must share their modules' state.
    splitting: names.length > 1,
    // Bundling turns top-level `const` into `var`, which engines do not fold; this inlines the constants instead.
    minifySyntax: true,
    esbuildPlugins: [inlineConstEnums(Object.values(entry), tsconfig)],
    sourcemap: true,
    silent: true,
  });
  if (!types) return;

  const { declarations } = await import("./declarations.js");
  for (const name of names) {
    const text = await declarations(directory, name);
    for (const extension of ["d.ts", "d.cts"]) writeFileSync(join(outDir, `${name}.${extension}`), text);
  }
}
