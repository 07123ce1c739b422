// Turns a package's sources into a declaration file for each entry point.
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

/** Writes a declaration file for each source file. Returns those of the entry points, by name. */
function emit(directory: string, outDir: string, internal: boolean): Record<string, string> {
  // The internal entry point is for the workspace, whose packages see each other's sources.
  const entries = ["index"];
  const options = { declaration: true, emitDeclarationOnly: true, stripInternal: !internal, outDir };
  const program = createProgram(directory, entries, options);
  const afterDeclarations = internal ? [] : [dropInternalNames(program.getTypeChecker())];
  for (const file of program.getSourceFiles()) {
    if (relative(join(directory, "src"), file.fileName).startsWith("..")) continue;
    const { diagnostics } = program.emit(file, undefined, undefined, true, { afterDeclarations });
    if (diagnostics.length > 0) fail(diagnostics);
  }
  const emitted = join(outDir, relative(program.getCompilerOptions().rootDir!, directory));
  return Object.fromEntries(entries.map((entry) => [entry, sourceOf(emitted, `${entry}.d`)]));
}

/**
 * The text of each declaration file of the package at `directory`, by its name without the extension. What two entry
 * points have in common is declared once, since two copies of a class are different types. What is tagged as internal
 * is left out unless asked for. The workspace does not miss it, because its packages see each other's sources.
 */
export async function declarations(directory: string, { internal = false } = {}): Promise<Map<string, string>> {
  const outDir = mkdtempSync(join(tmpdir(), "threadq-types-"));
  try {
    const input = emit(resolve(directory), outDir, internal);
    const treeshake = { moduleSideEffects: false };
    const bundle = await rollup({ input, external: [/^@threadq\//, /^node:/], plugins: [dts()], treeshake });
    const { output } = await bundle.generate({
      format: "es",
      chunkFileNames: "common.d.ts",
      minifyInternalExports: false,
    });
    const chunks = output.filter((file) => file.type === "chunk");
    return new Map(chunks.map(({ fileName, code }) => [fileName.replace(/\.d\.ts$/, ""), code]));
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}
