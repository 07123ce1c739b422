// Buffer layouts are `const enum`s. esbuild inlines one only if it is computed within its file and used within its
// package, and a lookup in its place slows every access to shared memory. So TypeScript, which inlines all, compiles
// the files and esbuild only bundles them.
import type { Plugin } from "esbuild";
import { keepClassNames } from "./class-names.js";
import { createProgram } from "./typescript.js";

/** The comment that TypeScript leaves after each value. */
const MEMBER_NAME = /\/\* \w+\.\w+ \*\//g;
/** esbuild would ship those of class members, examples and all. Editors read them in the declarations. */
const DOC_COMMENT = /^ *\/\*\*.*?\*\//gms;
/** Blanking a comment keeps the source map's lines and columns. */
const blank = (text: string): string => text.replace(/./g, " ");

/** An esbuild plugin for the package at `directory`. It compiles each file once, however many builds it serves. */
export function compileWithTypeScript(directory: string, entries: string[]): Plugin {
  const program = createProgram(directory, entries, {
    noLib: true,
    allowImportingTsExtensions: false,
    verbatimModuleSyntax: false,
    inlineSourceMap: true,
    inlineSources: true,
  });
  const compiled = new Map<string, string>();

  function compile(path: string): string | undefined {
    const file = program.getSourceFile(path);
    const keep = (_: string, text: string): void =>
      void compiled.set(path, text.replace(DOC_COMMENT, blank).replace(MEMBER_NAME, blank));
    if (file && !compiled.has(path)) program.emit(file, keep, undefined, false, { after: [keepClassNames] });
    return compiled.get(path);
  }

  return {
    name: "compile-with-typescript",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const contents = compile(path);
        return contents === undefined ? undefined : { contents, loader: "js" };
      });
    },
  };
}
