// The root's `prepare` script. An install from git delivers only the root package, so this builds every package into
// it, and `@threadq/NAME` becomes `threadq/NAME`. It may use nothing but the root's own devDependencies.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

// pnpm also runs `prepare` when it installs the workspace. A git dependency that pnpm fetches has no `.git`.
if (basename(process.env.npm_execpath ?? "").startsWith("pnpm") && existsSync(".git")) process.exit(0);

const { bundle } = await import("./bundle.js");
rmSync("dist", { recursive: true, force: true });
for (const folder of readdirSync("packages")) {
  const directory = join("packages", folder);
  if (!existsSync(join(directory, "package.json"))) continue;
  const outDir = join("dist", folder);
  await bundle(directory, { outDir, types: true });
  for (const file of readdirSync(outDir).filter((name) => !name.endsWith(".map"))) {
    const path = join(outDir, file);
    writeFileSync(path, readFileSync(path, "utf8").replace(/(["'])@threadq\//g, "$1threadq/"));
  }
}
