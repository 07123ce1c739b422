/* The code that runs in a visitor's browser. */
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const BROWSER = fileURLToPath(new URL("../browser", import.meta.url));

function bundle(entry: string): string {
  const entryPoints = [join(BROWSER, "src", entry)];
  // With no `paths`, the packages come from their builds, as users get them.
  const tsconfigRaw = {};
  return buildSync({ entryPoints, tsconfigRaw, bundle: true, minify: true, write: false }).outputFiles[0].text;
}

/** Replaces typedoc's search, which every page loads from this file. */
export function writeSearchScript(site: string): void {
  writeFileSync(join(site, "assets/search.js"), bundle("search/main.ts"));
}

export function writeNotFoundPage(site: string): void {
  const page = readFileSync(join(BROWSER, "404.html"), "utf8");
  writeFileSync(
    join(site, "404.html"),
    page.replace("<script>", () => `<script>${bundle("not-found.ts")}`),
  );
}

/** Whatever must be isolated goes in the live page's folder, which is the scope of the service worker. */
export async function writeLiveScripts(root: string, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "main.js"), bundle("live/main.ts"));
  writeFileSync(join(folder, "racer.js"), bundle("live/racer.ts"));
  copyFileSync(new URL(import.meta.resolve("coi-serviceworker")), join(folder, "coi-serviceworker.js"));
  const { build } = await import("vite");
  await build({
    root: join(root, "apps/examples/browser"),
    base: "./",
    logLevel: "warn",
    build: { outDir: join(folder, "tiles"), emptyOutDir: true },
  });
}
