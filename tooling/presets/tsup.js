import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** The tsup options of a published package that has the given entry points. */
export function tsupOptions({ entry, outDir, types }) {
  return {
    config: false,
    entry,
    outDir,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    external: [/^@threadq\//, /^node:/],
    removeNodeProtocol: false,
    // Entry points of one package must share their modules' state.
    splitting: entry.length > 1,
    // Bundling turns top-level `const` into `var`, which engines do not fold; this inlines the constants instead.
    minifySyntax: true,
    sourcemap: true,
    // tsup sets the deprecated `baseUrl` itself; the root is where `paths` finds the sources of other packages.
    dts: types && { compilerOptions: { ignoreDeprecations: "6.0", baseUrl: root, rootDir: root } },
    silent: true,
  };
}
