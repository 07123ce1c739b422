import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ISOLATION } from "../src/browser/site.js";
import { browsers } from "../src/browsers.js";
import { runtimes } from "../src/runtimes.js";
import { expectPassed, useBrowser } from "./support.js";

// As `vite build` sets it.
vi.stubEnv("NODE_ENV", "production");

const built = (name) => fileURLToPath(new URL(`../dist/pool/${name}.js`, import.meta.url));
const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

async function run(binary, args, signal) {
  const { stdout } = await promisify(execFile)(binary, args, { env, signal, killSignal: "SIGKILL" });
  expectPassed(JSON.parse(stdout));
}

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "threadq-pool-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}

async function withEsbuild(main, outdir, platform) {
  // An empty tsconfig, or the workspace's `paths` would lead to the sources instead of the built packages.
  const options = { bundle: true, minify: true, format: "esm", logLevel: "silent", tsconfigRaw: "{}" };
  const entryPoints = [main, "worker", "broken"].map(built);
  return (await esbuild.build({ ...options, entryPoints, outdir, platform })).warnings;
}

async function withVite(main, outDir) {
  const warnings = [];
  const note = (message) => warnings.push(message);
  await vite.build({
    configFile: false,
    logLevel: "warn",
    customLogger: { ...vite.createLogger("silent"), warn: note, warnOnce: note },
    build: {
      outDir,
      emptyOutDir: false,
      rolldownOptions: { input: built(main), output: { entryFileNames: "[name].js" } },
    },
  });
  return warnings;
}

describe.for(runtimes)("a pool on $name", ({ binary, args }) => {
  test("runs a task file", ({ signal }) => run(binary, [...args, built("runtime-main")], signal));
  test("runs workers that serve", ({ signal }) => run(binary, [...args, built("runtime-main"), "--serve"], signal));
});

test("a pool that esbuild has bundled for Node runs workers that serve, and explains a task file", async ({
  signal,
}) => {
  const folder = scratch();
  expect(await withEsbuild("runtime-main", folder, "node")).toEqual([]);
  const main = join(folder, "runtime-main.js");
  await run(process.execPath, [main, "--serve"], signal);
  const { stdout } = await promisify(execFile)(process.execPath, [main], { env: {}, signal }).catch((error) => ({
    stdout: error.stderr.split("\n").filter((line) => line.startsWith("TypeError")),
  }));
  expect(String(stdout)).toContain("as after bundling. Pass a function");
});

describe.for(browsers)("a pool in $name", (browser) => {
  const open = useBrowser(browser);

  test.for([
    ["esbuild", withEsbuild],
    ["Vite", withVite],
  ])("runs after bundling with %s", async ([, bundle]) => {
    const outDir = scratch();
    expect(await bundle("page", outDir, "browser")).toEqual([]);
    const html = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="page.js"></script>';
    writeFileSync(join(outDir, "index.html"), html);
    const preview = { host: "127.0.0.1", port: 0, headers: ISOLATION };
    const server = await vite.preview({ configFile: false, logLevel: "silent", build: { outDir }, preview });
    onTestFinished(() => server.close());
    const page = await open(server.resolvedUrls.local[0]);
    expectPassed(await page.evaluate(() => globalThis.results));
  });
});
