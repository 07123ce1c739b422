import { join } from "node:path";
import type { TypeDocOptions } from "typedoc";
import type { Package } from "./workspace.js";

/** What typedoc reads of the workspace: for the site, and for the tests that run its examples. */
export function conversionOptions(root: string, packages: Package[]): Partial<TypeDocOptions> {
  return {
    name: "threadq",
    // One program for all packages, so that a class shows what it inherits from another package.
    entryPoints: packages.map(({ entry }) => entry.replaceAll("\\", "/")),
    sortEntryPoints: false,
    tsconfig: join(root, "apps/docs/tsconfig.api.json"),
    // Type errors are the type checker's to report.
    skipErrorChecking: true,
    excludeInternal: true,
    excludeExternals: true,
    disableSources: true,
  };
}
