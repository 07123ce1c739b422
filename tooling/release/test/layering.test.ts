import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { browserBundle } from "../src/sizes.js";
import { CORE, isInterface, loadStructures, packages } from "../src/workspace.js";

const structures = loadStructures();
const SHARED_MEMORY = /\b(Atomics|SharedArrayBuffer|worker_threads)\b/;

describe.for(packages)("$folder", (each) => {
  const { directory, manifest } = each;
  const dependencies = Object.keys(manifest.dependencies ?? {});
  const shared = structures.some(({ name, shared }) => shared && name === each.name);

  const built = (pattern: RegExp) => readdirSync(join(directory, "dist")).filter((file) => pattern.test(file));

  test("depends only on the layers below it, and on no third party", () => {
    const below = packages.filter((other) => isInterface(other) || (shared && other.name === CORE));
    expect(dependencies.filter((name) => !below.some((other) => other.name === name))).toEqual([]);
    expect(Object.keys(manifest).filter((key) => /^(peer|optional|bundled?)Dependencies$/.test(key))).toEqual([]);
  });

  test("takes the core at an exact version, and an interface package at any compatible one", () => {
    const ranges = dependencies.map((name) => [name, name === CORE ? "workspace:*" : "workspace:^"]);
    expect(manifest.dependencies ?? {}).toEqual(Object.fromEntries(ranges));
  });

  test("imports only what it depends on", () => {
    for (const file of built(/\.c?[jt]s$/)) {
      const found = ts.preProcessFile(readFileSync(join(directory, "dist", file), "utf8"), true, true);
      const imported = [...found.importedFiles, ...found.typeReferenceDirectives].map(({ fileName }) => fileName);
      expect(
        imported.filter((name) => !name.startsWith("./") && !dependencies.includes(name.replace(/\/internal$/, ""))),
        file,
      ).toEqual([]);
    }
  });

  test("is built from its own sources alone", () => {
    const [map] = built(/\.js\.map$/);
    const { sources } = JSON.parse(readFileSync(join(directory, "dist", map), "utf8"));
    expect(sources.filter((source: string) => !source.startsWith("../src/"))).toEqual([]);
  });

  test("has shared-memory code in its bundle only if it is shared", async () => {
    const { code, inputs } = await browserBundle([each]);
    const expected = shared || each.name === CORE;
    expect(inputs.some((input) => input.startsWith("packages/shared-memory-core/dist/"))).toBe(expected);
    expect(code.match(SHARED_MEMORY) !== null).toBe(expected);
  });
});
