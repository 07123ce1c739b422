import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { packages } from "../src/workspace.js";
import { scratch } from "./support.js";

const require = createRequire(import.meta.url);
const bundles = scratch();

async function bundledAgain(directory: string, folder: string) {
  const outfile = join(bundles, `${folder}.cjs`);
  await build({
    entryPoints: [join(directory, "dist/index.js")],
    bundle: true,
    format: "cjs",
    outfile,
    tsconfigRaw: {},
  });
  return require(outfile);
}

describe.for(packages)("every class that $folder exports has its own name", ({ directory, folder }) => {
  test.for([
    ["as ESM", () => import(pathToFileURL(join(directory, "dist/index.js")).href)],
    ["as CommonJS", () => require(directory)],
    ["in a user's bundle", () => bundledAgain(directory, folder)],
  ] as const)("%s", async ([, load]) => {
    const exported = Object.entries<any>(await load());
    const classes = exported.filter(([, value]) => typeof value === "function" && /^class\b/.test(String(value)));
    expect(classes.map(([, { name }]) => name)).toEqual(classes.map(([name]) => name));
    expect(exported).not.toEqual([]);
  });
});
