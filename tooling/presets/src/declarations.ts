// Turns a package's sources into one declaration file. The internal entry point has none.
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { rollup } from "rollup";
import type * as Plugin from "rollup-plugin-dts";
import type TypeScript from "typescript";
import { createProgram, fail, sourceOf, ts } from "./typescript.js";

// Its ES module would import the compiler, which is slow.
const { dts }: typeof Plugin = createRequire(import.meta.url)("rollup-plugin-dts");

/** `stripInternal` removes a declaration but leaves the `import` and `export … from` lines that name it. */
function dropInternalNames(
  checker: TypeScript.TypeChecker,
): TypeScript.TransformerFactory<TypeScript.SourceFile | TypeScript.Bundle> {
  const isInternal = (specifier: TypeScript.ImportSpecifier | TypeScript.ExportSpecifier): boolean => {
    const original = ts.getOriginalNode(specifier) as typeof specifier;
    const alias = original.parent && checker.getSymbolAtLocation(original.name);
    const tags = alias ? checker.getAliasedSymbol(alias).getJsDocTags() : [];
    return tags.some((tag) => tag.name === "internal");
  };
  return (context) => {
    const visit = (node: TypeScript.Node): TypeScript.Node | undefined => {
      if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) return isInternal(node) ? undefined : node;
      return ts.visitEachChild(node, visit, context);
    };
    return (file) => ts.visitEachChild(file, visit, context);
  };
}

/** Writes a declaration file for each source file. Returns that of the main entry point. */
function emit(directory: string, outDir: string, internal: boolean): string {
  const options = { declaration: true, emitDeclarationOnly: true, stripInternal: !internal, outDir };
  const program = createProgram(directory, ["index"], options);
  const afterDeclarations = internal ? [] : [dropInternalNames(program.getTypeChecker())];
  for (const file of program.getSourceFiles()) {
    if (relative(join(directory, "src"), file.fileName).startsWith("..")) continue;
    const { diagnostics } = program.emit(file, undefined, undefined, true, { afterDeclarations });
    if (diagnostics.length > 0) fail(diagnostics);
  }
  const emitted = join(outDir, relative(program.getCompilerOptions().rootDir!, directory));
  return sourceOf(emitted, "index.d");
}

/**
 * The declarations of the package at `directory`. What is tagged as internal is left out unless asked for. The
 * workspace does not miss it, because its packages see each other's sources.
 */
export async function declarations(directory: string, { internal = false } = {}): Promise<string> {
  const outDir = mkdtempSync(join(tmpdir(), "threadq-types-"));
  try {
    const input = emit(resolve(directory), outDir, internal);
    const treeshake = { moduleSideEffects: false };
    const bundle = await rollup({ input, external: [/^@threadq\//, /^node:/], plugins: [dts()], treeshake });
    const { output } = await bundle.generate({ format: "es" });
    // A browser's project has no types for Node's modules, and must still be able to use the rest of the package.
    return output[0].code.replace(/^import .* from ['"]node:/gm, "// @ts-ignore\n$&");
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}
