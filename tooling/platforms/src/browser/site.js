import { once } from "node:events";
import { createServer } from "node:http";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { classes } from "../subjects.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const POLICY = { "Content-Security-Policy": "default-src 'none'; script-src 'self'; img-src data:" };
const ISOLATION = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
const BLANK = '<!doctype html><link rel="icon" href="data:,">';
const PAGE = `${BLANK}<script type="module" src="page.js"></script>`;

async function bundle(entryPoints, options) {
  // An empty tsconfig, or the workspace's `paths` would lead to the sources instead of the built packages.
  const settings = { bundle: true, format: "esm", outdir: "site", write: false, tsconfigRaw: "{}" };
  const { outputFiles } = await build({ entryPoints, ...settings, ...options });
  return outputFiles.map(({ path, text }) => [basename(path), text]);
}

async function scripts() {
  const packages = Object.fromEntries(classes.map(({ folder, module }) => [folder, fileURLToPath(module)]));
  const harness = {
    page: path("page.js"),
    worker: path("../../../contract/dist/threads/worker.js"),
    "helper-worker": path("../suites/helper-worker.js"),
  };
  const standIns = {
    alias: { "node:assert/strict": path("assert.js"), "node:worker_threads": path("worker-threads.js") },
    define: { "process.env.SEED": "undefined" },
  };
  return new Map([...(await bundle(packages)), ...(await bundle(harness, standIns))]);
}

/**
 * Serves the suites and the packages on loopback, all under a strict content security policy. The first part of a path
 * picks the setting: `/isolated/`, `/no-wait-async/` or `/not-isolated/`, whose page is blank.
 */
export async function serveSuites() {
  const files = await scripts();
  const server = createServer((request, response) => {
    const [, setting, file] = request.url.split("/");
    const isolated = setting !== "not-isolated";
    const [type, body] = file ? ["text/javascript", files.get(file)] : ["text/html", isolated ? PAGE : BLANK];
    const headers = { "Content-Type": type, ...POLICY, ...(isolated && ISOLATION) };
    response.writeHead(body ? 200 : 404, headers).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}

/** A subject in the portable form that a page can load. */
export const inPage = ({ portable, folder }) => ({ ...portable, module: `./${folder}.js` });
