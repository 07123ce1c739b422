import { createRequire } from "node:module";
import { join } from "node:path";
import type TypeScript from "typescript";

// `import` would first scan the whole compiler for its export names, which takes most of a second.
export const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");

export function fail(diagnostics: readonly TypeScript.Diagnostic[]): never {
  const host = {
    getCanonicalFileName: (name: string): string => name,
    getCurrentDirectory: process.cwd,
    getNewLine: (): string => "\n",
  };
  throw new Error(ts.formatDiagnostics(diagnostics, host));
}

export const sourceOf = (directory: string, entry: string): string => join(directory, `src/${entry}.ts`);

/**
 * A program that emits the package at `directory`. It checks nothing: `npm run typecheck` does that once for the whole
 * workspace, in a fraction of the time that a check in every build takes.
 */
export function createProgram(
  directory: string,
  entries: string[],
  options: TypeScript.CompilerOptions,
): TypeScript.Program {
  const config = ts.getParsedCommandLineOfConfigFile(
    join(directory, "tsconfig.json"),
    // What is built must serve browsers too, so nothing may depend on Node's types.
    { noEmit: false, noCheck: true, types: [], ...options },
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (diagnostic) => fail([diagnostic]) },
  )!;
  return ts.createProgram(
    entries.map((entry) => sourceOf(directory, entry)),
    config.options,
  );
}
