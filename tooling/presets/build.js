// Builds the package in the current directory. Each `./dist/NAME.js` in its `exports` comes from `src/NAME.ts`.
// THREADQ_SKIP_TYPES=1 leaves out the declarations, which take most of the time.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "tsup";
import { tsupOptions } from "./tsup.js";

const types = !process.env.THREADQ_SKIP_TYPES;
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const names = new Set(Array.from(JSON.stringify(exports ?? {}).matchAll(/"\.\/dist\/([\w-]+)\.js"/g), (m) => m[1]));
if (names.size === 0) throw new Error('Nothing to build: package.json has no "./dist/NAME.js" in its "exports".');

/** Renames file by file, so that a test that is loading the package never meets a missing or half-written one. */
function publish(staging) {
  mkdirSync("dist", { recursive: true });
  const fresh = readdirSync(staging);
  for (const file of fresh) renameSync(join(staging, file), join("dist", file));
  for (const file of readdirSync("dist")) {
    const skipped = !types && /\.d\.c?ts$/.test(file);
    if (!fresh.includes(file) && !skipped) rmSync(join("dist", file), { recursive: true, force: true });
  }
}

const entry = [...names].map((name) => `src/${name}.ts`);
const missing = entry.find((file) => !existsSync(file));
if (missing) throw new Error(`package.json exports a file whose source, ${missing}, does not exist.`);

const staging = mkdtempSync(".dist-");
try {
  await build(tsupOptions({ entry, outDir: staging, types }));
  publish(staging);
} finally {
  rmSync(staging, { recursive: true, force: true });
}
