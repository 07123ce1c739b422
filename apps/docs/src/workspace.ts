import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Reflection } from "typedoc";
import { kindOf } from "../../../tooling/release/src/kinds.js";

export interface Package {
  readonly name: string;
  readonly version: string;
  readonly folder: string;
  readonly entry: string;
  readonly readme: string;
  /** It exists from the first release on. */
  readonly changelog: string;
  /** The class that the folder is named after; `undefined` if the package is not a structure. */
  readonly structure: string | undefined;
}

/** Every package. Each comes after its dependencies, because typedoc files a symbol under its first exporter. */
export function findPackages(root: string): Package[] {
  const manifests = new Map<string, { folder: string; version: string; dependencies: string[] }>();
  for (const folder of readdirSync(join(root, "packages")).sort()) {
    if (!existsSync(join(root, "packages", folder, "src/index.ts"))) continue;
    const {
      name,
      version,
      dependencies = {},
    } = JSON.parse(readFileSync(join(root, "packages", folder, "package.json"), "utf8"));
    manifests.set(name, { folder, version, dependencies: Object.keys(dependencies) });
  }
  const packages: Package[] = [];
  const visit = (name: string): void => {
    const manifest = manifests.get(name);
    if (!manifest) return;
    manifests.delete(name);
    manifest.dependencies.forEach(visit);
    const { folder, version } = manifest;
    packages.push({
      name,
      version,
      folder,
      entry: join(root, "packages", folder, "src/index.ts"),
      readme: join(root, "packages", folder, "README.md"),
      changelog: join(root, "packages", folder, "CHANGELOG.md"),
      structure: kindOf(folder) !== "structure" ? undefined : folder.replace(/(?:^|-)(.)/g, (_, c) => c.toUpperCase()),
    });
  };
  [...manifests.keys()].forEach(visit);
  return packages;
}

/** The package that an exported symbol is filed under. */
export function packageOf(symbol: Reflection, packages: Package[]): Package {
  return packages.find(({ name }) => name === symbol.parent!.name)!;
}

/** The source files of the examples: each `main.ts`, and what is beside it. Relative to `root`. */
export function findExampleFiles(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  if (entries.some(({ name }) => name === "main.ts")) {
    return entries.filter((entry) => entry.isFile()).map(({ name }) => `${folder}/${name}`);
  }
  return entries
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$|dist$|test$)/.test(entry.name))
    .flatMap(({ name }) => findExampleFiles(root, `${folder}/${name}`));
}

/** The path of every guide, in the order of the README's table. Any that it lacks come last. */
export function findGuides(root: string): string[] {
  const readme = readFileSync(join(root, "README.md"), "utf8");
  const place = (file: string): number => readme.lastIndexOf(`/guides/${file})`) + 1 || readme.length;
  const folder = join(root, "apps/docs/guides");
  return readdirSync(folder)
    .filter((file) => file.endsWith(".md"))
    .sort((a, b) => place(a) - place(b))
    .map((file) => join(folder, file));
}
