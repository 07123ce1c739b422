import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { kindOf, type Kind } from "./kinds.js";

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));
export const CORE = "@threadq/shared-memory-core";

interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

export interface Package {
  name: string;
  folder: string;
  kind: Kind;
  directory: string;
  manifest: Manifest;
}

/** A package that holds one class, named after its folder. */
export interface Structure extends Package {
  className: string;
  Class: new (capacity?: number) => object;
  shared: boolean;
}

/** Every published package: the folders of `packages/`. */
export const packages: Package[] = readdirSync(join(ROOT, "packages"))
  .sort()
  .filter((folder) => existsSync(join(ROOT, "packages", folder, "package.json")))
  .map((folder) => {
    const directory = join(ROOT, "packages", folder);
    const manifest = JSON.parse(readFileSync(join(directory, "package.json"), "utf8")) as Manifest;
    return { name: manifest.name, folder, kind: kindOf(folder), directory, manifest };
  });

export function isInterface({ kind }: Package): boolean {
  return kind === "interface";
}

/** The structures, which must be built. */
export function loadStructures(): Structure[] {
  const require = createRequire(import.meta.url);
  return packages
    .filter(({ kind }) => kind === "structure")
    .map((each) => {
      const className = each.folder.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
      const Class = require(each.directory)[className] as Structure["Class"] | undefined;
      if (!Class)
        throw new Error(
          `${each.name} must export the class ${className}, after its folder, or have a row in kinds.ts.`,
        );
      return { ...each, className, Class, shared: "attach" in Class };
    });
}

/** The given packages and all that they need at run time. */
export function withDependencies(wanted: Package[]): Package[] {
  const names = new Set(wanted.map(({ name }) => name));
  for (const name of names) {
    const dependencies = packages.find((each) => each.name === name)?.manifest.dependencies ?? {};
    for (const dependency of Object.keys(dependencies)) names.add(dependency);
  }
  return packages.filter(({ name }) => names.has(name));
}
