import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, version } from "esbuild";
import { format } from "prettier";
import { loadStructures, ROOT, type Package } from "./workspace.js";

export const SIZES_GUIDE: string = join(ROOT, "apps/docs/guides/sizes.md");

/** What a browser bundle gains by using every export of the built packages. */
export async function browserBundle(used: Package[]): Promise<{ code: string; inputs: string[] }> {
  const contents = used.map(({ folder }) => `export * from "./packages/${folder}/dist/index.js";`).join("\n");
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    // The workspace's `paths` would lead from each built file back to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

async function row(label: string, livesIn: string, used: Package[]): Promise<string> {
  const { code } = await browserBundle(used);
  const sizes = [Buffer.byteLength(code), gzipSync(code, { level: 9 }).length];
  return `| ${label} | ${livesIn} | ${sizes.map((bytes) => `${(bytes / 1000).toFixed(1)} kB`).join(" | ")} |`;
}

/** The text of the guide to sizes, measured on the built packages. */
export async function sizesGuide(): Promise<string> {
  const structures = loadStructures().sort((a, b) => Number(a.shared) - Number(b.shared));
  const rows = await Promise.all([
    ...structures.map((each) => row(`\`${each.className}\``, each.shared ? "shared memory" : "one thread", [each])),
    row("All together", "", structures),
  ]);
  const text = `# Sizes

What each structure adds to a bundle, its dependencies included. Structures have much of their code in common, so a
second one adds far less than its row says.

| Structure | Lives in | Minified | Minified and gzipped |
| --- | --- | --: | --: |
${rows.join("\n")}

## Method

esbuild ${version} bundles every export of the built package as minified ES2022 for the browser, and zlib gzips the
result at level 9. A kB is 1,000 bytes. A worker that is bundled separately carries its own copy.

\`npm run reports\` measures again and writes this page.
`;
  return format(text, { parser: "markdown", printWidth: 120 });
}
