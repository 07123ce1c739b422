// Builds the package in the current directory into its `dist`. THREADQ_SKIP_TYPES=1 leaves out the declarations.
import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.js";

const types = !process.env.THREADQ_SKIP_TYPES;

/** Renames file by file, so that a test that is loading the package never meets a missing or half-written one. */
function publish(staging: string): void {
  mkdirSync("dist", { recursive: true });
  const fresh = readdirSync(staging);
  for (const file of fresh) renameSync(join(staging, file), join("dist", file));
  for (const file of readdirSync("dist")) {
    const skipped = !types && /\.d\.c?ts$/.test(file);
    if (!fresh.includes(file) && !skipped) rmSync(join("dist", file), { recursive: true, force: true });
  }
}

const staging = mkdtempSync(".dist-");
try {
  await bundle(".", { outDir: staging, types });
  publish(staging);
} finally {
  rmSync(staging, { recursive: true, force: true });
}
