// Buffer layouts are `const enum`s. esbuild inlines one only if it is computed within its file and used within its
// package, and a lookup in its place slows every access to shared memory. So TypeScript, which inlines all, compiles
// the files and esbuild only bundles them.
import { createRequire } from "node:module";
import { dirname } from "node:path";

// `import` would first scan the whole compiler for its export names, which takes most of a second.
const ts = createRequire(import.meta.url)("typescript");

/** The comment that TypeScript leaves after each value. Blanking it keeps the source map's columns. */
const MEMBER_NAME = /\/\* \w+\.\w+ \*\//g;
const blank = (text) => " ".repeat(text.length);

/** An esbuild plugin for a build that starts at the files `entry`, with the options of the file `tsconfig`. */
export function inlineConstEnums(entry, tsconfig) {
  const { config } = ts.readConfigFile(tsconfig, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(tsconfig));
  const program = ts.createProgram(entry, {
    ...options,
    noCheck: true,
    noLib: true,
    types: [],
    noEmit: false,
    allowImportingTsExtensions: false,
    verbatimModuleSyntax: false,
    inlineSourceMap: true,
    inlineSources: true,
  });
  return {
    name: "inline-const-enums",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const file = program.getSourceFile(path);
        let contents;
        if (file) program.emit(file, (_, text) => (contents = text.replace(MEMBER_NAME, blank)));
        return contents === undefined ? undefined : { contents, loader: "js" };
      });
    },
  };
}
