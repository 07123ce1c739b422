import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT, type Package } from "./workspace.js";

/** Packs built packages as a release does: pnpm replaces the `workspace:` ranges and adds the root's licence. */
export function pack(packages: Package[], destination: string): void {
  const filters = packages.map(({ name }) => `--filter=${name}`);
  execFileSync("pnpm", [...filters, "pack", "--pack-destination", destination], {
    cwd: ROOT,
    encoding: "utf8",
    shell: process.platform === "win32",
  });
}

/** Where `pack` puts a package. */
export function tarballOf({ folder, manifest }: Package, destination: string): string {
  return join(destination, `threadq-${folder}-${manifest.version}.tgz`);
}
