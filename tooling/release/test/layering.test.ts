import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { browserBundle } from "../src/sizes.js";
import { CORE, loadStructures, packages, withDependencies, type Package } from "../src/workspace.js";

const structures = loadStructures();
const SHARED_MEMORY = /\b(Atomics|SharedArrayBuffer|worker_threads)\b/;

describe.for(packages)("$folder", (each) => {
  const { directory, kind, manifest } = each;
  const dependencies = Object.keys(manifest.dependencies ?? {});
  const peers = Object.keys(manifest.peerDependencies ?? {});
  const shared =
    kind === "structure"
      ? structures.some(({ name, shared }) => shared && name === each.name)
      : withDependencies([each]).some(({ name }) => name === CORE);

  const built = (pattern: RegExp) => readdirSync(join(directory, "dist")).filter((file) => pattern.test(file));

  test("depends only on the layers below it, and on no third party", () => {
    const isBelow = (other: Package) =>
      other.kind === "interface" ||
      (other.kind === "foundation" && (shared || kind === "extension")) ||
      (other.kind !== "foundation" && kind === "extension");
    expect(dependencies.filter((name) => !packages.some((other) => other.name === name && isBelow(other)))).toEqual([]);
    expect(Object.keys(manifest).filter((key) => /^(optional|bundled?)Dependencies$/.test(key))).toEqual([]);
    // An extension may work with a client that the user brings.
    expect(peers.filter((name) => kind !== "extension" || !manifest.peerDependenciesMeta?.[name]?.optional)).toEqual(
      [],
    );
  });

  test("takes a foundation at an exact version, and any other package at a compatible one", () => {
    const isExact = (name: string) => packages.some((other) => other.name === name && other.kind === "foundation");
    const ranges = dependencies.map((name) => [name, isExact(name) ? "workspace:*" : "workspace:^"]);
    expect(manifest.dependencies ?? {}).toEqual(Object.fromEntries(ranges));
  });

  test("has an internal entry point only if it is a foundation, and declares only the main one", () => {
    expect("./internal" in manifest.exports).toBe(kind === "foundation");
    expect(built(/\.d\.c?ts$/)).toEqual(["index.d.cts", "index.d.ts"]);
    expect(readFileSync(join(directory, "dist/index.d.ts"), "utf8")).not.toMatch(/@threadq\/[\w-]+\/internal/);
  });

  test("imports only what it depends on", () => {
    const allowed = (name: string) =>
      [...dependencies, ...peers].includes(name.replace(/\/internal$/, "")) ||
      (kind === "extension" && name.startsWith("node:"));
    for (const file of built(/\.c?[jt]s$/)) {
      const found = ts.preProcessFile(readFileSync(join(directory, "dist", file), "utf8"), true, true);
      const imported = [...found.importedFiles, ...found.typeReferenceDirectives].map(({ fileName }) => fileName);
      expect(
        imported.filter((name) => !name.startsWith("./") && !allowed(name)),
        file,
      ).toEqual([]);
    }
  });

  test("ships doc comments in its declarations, and not in its code", () => {
    const text = (pattern: RegExp) => built(pattern).map((file) => readFileSync(join(directory, "dist", file), "utf8"));
    expect(text(/\.d\.ts$/).join()).toContain("@example");
    expect(text(/\.c?js$/).join()).not.toContain("/**");
  });

  test("is built from its own sources alone", () => {
    const [map] = built(/\.js\.map$/);
    const { sources } = JSON.parse(readFileSync(join(directory, "dist", map), "utf8"));
    expect(sources.filter((source: string) => !source.startsWith("../src/"))).toEqual([]);
  });

  test("has shared-memory code in its bundle only if it is shared", async () => {
    const { code, inputs } = await browserBundle([each]);
    expect(inputs.some((input) => input.startsWith("packages/shared-memory-core/dist/"))).toBe(shared);
    // The codec names the class only in order to refuse it.
    expect(code.replace(/"(a )?SharedArrayBuffer"/g, "").match(SHARED_MEMORY) !== null).toBe(shared);
  });
});

test("the core's main entry point has only its three classes at run time", async () => {
  const { directory } = packages.find(({ name }) => name === CORE)!;
  const imported = await import(pathToFileURL(join(directory, "dist/index.js")).href);
  for (const entry of [imported, createRequire(import.meta.url)(directory)]) {
    expect(Object.keys(entry).sort()).toEqual(["LockFreeQueue", "SharedBlockingQueue", "SharedQueue"]);
  }
});
