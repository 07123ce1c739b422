import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, test, vi } from "vitest";
import { classes } from "../src/subjects.js";

// As `vite build` sets it. Vite warns of Node's modules in no other mode.
vi.stubEnv("NODE_ENV", "production");

/** Each bundles an entry for the browser, and resolves to the code and the warnings. */
const BUNDLERS = {
  async esbuild(entry) {
    // An empty tsconfig, or the workspace's `paths` would lead to the sources instead of the built packages.
    const options = { bundle: true, write: false, logLevel: "silent", tsconfigRaw: "{}" };
    const { outputFiles, warnings } = await esbuild.build({ ...options, entryPoints: [entry] });
    return { code: outputFiles[0].text, warnings: warnings.map(({ text }) => text) };
  },
  async vite(entry) {
    const warnings = [];
    const note = (message) => warnings.push(message);
    const customLogger = { ...vite.createLogger("silent"), warn: note, warnOnce: note };
    const rolldownOptions = { input: entry, preserveEntrySignatures: "strict" };
    const { output } = await vite.build({
      configFile: false,
      logLevel: "warn",
      customLogger,
      build: { write: false, rolldownOptions },
    });
    return { code: output[0].code, warnings };
  },
};

describe.for(Object.keys(BUNDLERS))("%s, with no configuration", (name) => {
  const complaints = (entry) =>
    BUNDLERS[name](entry).then(
      ({ warnings }) => warnings.join(),
      (error) => error.message,
    );

  test("complains of a module that imports from Node", async () => {
    expect(await complaints(fileURLToPath(new URL("../dist/executable.js", import.meta.url)))).toContain("node:fs");
  });

  test.for(["select", "streams"])("bundles @threadq/%s without a warning", async (folder) => {
    expect(await complaints(fileURLToPath(new URL(`../../../packages/${folder}/dist/index.js`, import.meta.url)))).toBe(
      "",
    );
  });

  test.for(classes)("bundles $name without a warning", async ({ module }) => {
    const { code, warnings } = await BUNDLERS[name](fileURLToPath(module));
    expect(warnings).toEqual([]);
    expect(code).toContain("Cross-Origin-Opener-Policy");
  });
});
