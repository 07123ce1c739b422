import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type { PortableSubject } from "@threadq/contract/subject";
import { build, type BuildOptions } from "esbuild";
import { classes, type PackagedSubject } from "../subjects.js";

const built = (file: string): string => fileURLToPath(new URL(`../../dist/${file}`, import.meta.url));

const POLICY = { "Content-Security-Policy": "default-src 'none'; script-src 'self'; img-src data:" };
export const ISOLATION = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
const BLANK = '<!doctype html><link rel="icon" href="data:,">';
const PAGE = `${BLANK}<script type="module" src="page.js"></script>`;

async function bundle(entryPoints: Record<string, string>, options?: BuildOptions): Promise<[string, string][]> {
  // An empty tsconfig, or the workspace's `paths` would lead to the sources instead of the built packages.
  const settings: BuildOptions = { bundle: true, format: "esm", outdir: "site", tsconfigRaw: "{}" };
  const { outputFiles } = await build({ entryPoints, ...settings, ...options, write: false });
  return outputFiles.map(({ path, text }) => [basename(path), text]);
}

/** One module that loads every package, and leaves all that they export in a global. */
function allPackages(): BuildOptions {
  const resolveDir = fileURLToPath(new URL("../../../../packages", import.meta.url));
  const folders = readdirSync(resolveDir);
  const imports = folders.map((folder, i) => `import * as p${i} from ${JSON.stringify(`./${folder}/dist/index.js`)};`);
  const contents = `${imports.join("")} globalThis.packages = { ${folders.map((_, i) => `...p${i}`).join()} };`;
  return { stdin: { contents, resolveDir }, outdir: undefined, outfile: "packages.js" };
}

async function scripts(): Promise<Map<string, string>> {
  const packages = Object.fromEntries(classes.map(({ folder, module }) => [folder, fileURLToPath(module!)]));
  const harness = {
    page: built("browser/page.js"),
    worker: createRequire(import.meta.url).resolve("@threadq/contract/worker"),
    "helper-worker": built("suites/helper-worker.js"),
    processor: built("worklet/processor.js"),
    broken: built("pool/broken.js"),
  };
  const standIns = {
    alias: {
      "node:assert/strict": built("browser/assert.js"),
      "node:worker_threads": built("browser/worker-threads.js"),
    },
    define: { "process.env.SEED": "undefined" },
  };
  return new Map((await Promise.all([bundle(packages), bundle({}, allPackages()), bundle(harness, standIns)])).flat());
}

/**
 * Serves the suites and the packages on loopback, all under a strict content security policy. The first part of a path
 * picks the setting: `/isolated/`, `/no-wait-async/` or `/not-isolated/`, whose page is blank.
 */
export async function serveSuites(): Promise<{ url: string; close(): void }> {
  const files = await scripts();
  const server = createServer((request, response) => {
    const [, setting, file] = request.url!.split("/");
    const isolated = setting !== "not-isolated";
    const [type, body] = file ? ["text/javascript", files.get(file)] : ["text/html", isolated ? PAGE : BLANK];
    const headers = { "Content-Type": type, ...POLICY, ...(isolated && ISOLATION) };
    response.writeHead(body ? 200 : 404, headers).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
}

/** A subject in the portable form that a page can load. */
export const inPage = ({ portable, folder }: PackagedSubject): PortableSubject => ({
  ...portable,
  module: `./${folder}.js`,
});
