/**
 * A tsup plugin. esbuild renames a class that mentions itself, `var Queue = class _Queue`, and the underscore would
 * show in `Queue.name` and in stack traces. Its `keepNames` would keep unused classes in users' bundles.
 */
export const restoreClassNames = {
  name: "restore-class-names",
  renderChunk(code) {
    for (const [, name] of code.matchAll(/\b(\w+) = class _\1\b/g)) {
      // A space takes the underscore's place, so the source map still fits.
      code = code.replaceAll(new RegExp(`(?<![\\w$.])_${name}\\b`, "g"), ` ${name}`);
    }
    return { code };
  },
};
