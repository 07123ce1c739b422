/*
 * A package is one bundle in each format, even if it has two entry points. They then share their modules' state, and
 * no call inside the package goes through the exports of a chunk, which is slow in CommonJS. With two, `internal` is
 * the bundle and exports the names of both, and `index` passes on the public ones.
 */
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { compileWithTypeScript } from "./compile.js";
import { entriesOf } from "./entries.js";
import { sourceOf } from "./typescript.js";

const FORMATS = [
  ["esm", "js"],
  ["cjs", "cjs"],
] as const;

/** esbuild exports through getters, which cost a call from another package 15 ns each. No export is ever reassigned. */
const PLAIN_EXPORTS = 'module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });';

async function exportsOf(source: string, options: BuildOptions): Promise<string[]> {
  const { metafile } = await build({ ...options, entryPoints: [source], format: "esm", metafile: true, write: false });
  return Object.values(metafile.outputs)[0].exports;
}

function writeIndex(outDir: string, names: string[]): void {
  writeFileSync(join(outDir, "index.js"), `export { ${names.join(", ")} } from "./internal.js";\n`);
  const lines = [
    '"use strict";',
    'const internal = require("./internal.cjs");',
    `for (const name of ${JSON.stringify(["__esModule", ...names])}) {`,
    "  Object.defineProperty(exports, name, Object.getOwnPropertyDescriptor(internal, name));",
    "}\n",
  ];
  writeFileSync(join(outDir, "index.cjs"), lines.join("\n"));
}

/** Writes the package in `folder` into `outDir` as ESM and CommonJS, with declarations if `types` is set. */
export async function bundle(folder: string, { outDir, types }: { outDir: string; types: boolean }): Promise<void> {
  const directory = resolve(folder);
  const entries = entriesOf(directory);
  const options: BuildOptions = {
    bundle: true,
    tsconfig: join(directory, "tsconfig.json"),
    target: "es2022",
    platform: "neutral",
    external: ["@threadq/*", "node:*"],
    // Bundling turns top-level `const` into `var`, which engines do not fold; this inlines the constants instead.
    minifySyntax: true,
    loader: { ".lua": "text" },
    plugins: [compileWithTypeScript(directory, entries)],
    logLevel: "silent",
  };

  let input: BuildOptions = { entryPoints: [sourceOf(directory, "index")] };
  let publicNames: string[] | undefined;
  if (entries.length > 1) {
    publicNames = await exportsOf(sourceOf(directory, "index"), options);
    const contents = entries.map((entry) => `export * from "./${entry}.ts";`).join("\n");
    input = { stdin: { contents, resolveDir: join(directory, "src"), sourcefile: "entries.js" } };
  }
  const write = ([format, extension]: (typeof FORMATS)[number]): Promise<unknown> =>
    build({
      ...options,
      ...input,
      format,
      footer: { js: format === "cjs" ? PLAIN_EXPORTS : "" },
      outfile: join(outDir, `${entries.at(-1)}.${extension}`),
      sourcemap: true,
    });
  await Promise.all(FORMATS.map(write));
  if (publicNames) writeIndex(outDir, publicNames);
  if (!types) return;

  const { declarations } = await import("./declarations.js");
  const text = await declarations(directory);
  for (const file of ["index.d.ts", "index.d.cts"]) writeFileSync(join(outDir, file), text);
}
