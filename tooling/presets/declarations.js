// Turns a package's sources into one declaration file. Nothing is type-checked here: `npm run typecheck` does that
// once for the whole workspace, in a fraction of the time that a check in every build takes.
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { rollup } from "rollup";

// Both load the compiler, which `import` would first scan for its export names.
const require = createRequire(import.meta.url);
const ts = require("typescript");
const { dts } = require("rollup-plugin-dts");

function fail(diagnostics) {
  const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: process.cwd, getNewLine: () => "\n" };
  throw new Error(ts.formatDiagnostics(diagnostics, host));
}

/** `stripInternal` removes a declaration but leaves the `import` and `export … from` lines that name it. */
function dropInternalNames(checker) {
  const isInternal = (specifier) => {
    const original = ts.getOriginalNode(specifier);
    const alias = original.parent && checker.getSymbolAtLocation(original.name);
    const tags = alias ? checker.getAliasedSymbol(alias).getJsDocTags() : [];
    return tags.some((tag) => tag.name === "internal");
  };
  return (context) => {
    const visit = (node) => {
      if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) return isInternal(node) ? undefined : node;
      return ts.visitEachChild(node, visit, context);
    };
    return visit;
  };
}

function emit(directory, entry, outDir, internal) {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(directory, "tsconfig.json"),
    { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, stripInternal: !internal, outDir },
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (diagnostic) => fail([diagnostic]) },
  );
  // Declarations must serve browsers too, so none may depend on Node's types.
  const program = ts.createProgram([entry], { ...options, types: [] });
  const afterDeclarations = internal ? [] : [dropInternalNames(program.getTypeChecker())];
  for (const file of program.getSourceFiles()) {
    if (relative(join(directory, "src"), file.fileName).startsWith("..")) continue;
    const { diagnostics } = program.emit(file, undefined, undefined, true, { afterDeclarations });
    if (diagnostics.length > 0) fail(diagnostics);
  }
  return join(outDir, relative(options.rootDir, entry)).replace(/\.ts$/, ".d.ts");
}

/**
 * The declarations of `src/NAME.ts` in the package at `directory`, as the text of one file. What is tagged as internal
 * is left out unless asked for. The workspace does not miss it, because its packages see each other's sources.
 */
export async function declarations(directory, name, { internal = false } = {}) {
  const outDir = mkdtempSync(join(tmpdir(), "threadq-types-"));
  try {
    const input = emit(resolve(directory), resolve(directory, `src/${name}.ts`), outDir, internal);
    const treeshake = { moduleSideEffects: false };
    const bundle = await rollup({ input, external: [/^@threadq\//, /^node:/], plugins: [dts()], treeshake });
    const { output } = await bundle.generate({ format: "es" });
    return output[0].code;
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}
