import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import { transform } from "./transform.js";

const LOWERED = ["async-await", "async-generator", "for-await", "optional-chain", "logical-assignment"];
const factories = new Map<string, ReturnType<typeof compileFunction>>();

export interface Loaded<Exports> {
  exports: Exports;
  /** Renews the module's state, on a new global object. */
  reset(global: object): void;
}

function bundle(path: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [path],
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    target: "es2022",
    // Without this the workspace's `paths` would lead to the sources instead of the builds.
    tsconfigRaw: {},
    supported: Object.fromEntries(LOWERED.map((feature) => [feature, false])),
    logLevel: "silent",
  });
  return outputFiles[0].text;
}

/** Evaluates a private, suspendable copy of a module and all it imports, with `globals` shadowing the real ones. */
export function load<Exports>(module: URL, globals: object, hasCore = false): Loaded<Exports> {
  const path = fileURLToPath(module);
  const filename = `${path}.transformed`;
  if (!factories.has(path))
    factories.set(path, compileFunction(transform(bundle(path), hasCore), Object.keys(globals), { filename }));
  return factories.get(path)!(...Object.values(globals)) as Loaded<Exports>;
}
