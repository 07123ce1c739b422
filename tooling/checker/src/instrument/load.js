import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import { transform } from "./transform.js";

const LOWERED = ["async-await", "async-generator", "for-await", "optional-chain", "logical-assignment"];
const bodies = new Map();

function bodyOf(module) {
  const path = fileURLToPath(module);
  if (!bodies.has(path)) {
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
    bodies.set(path, transform(outputFiles[0].text));
  }
  return bodies.get(path);
}

/** Evaluates a private, suspendable copy of a module and all it imports, with `globals` shadowing the real ones. */
export function load(module, globals) {
  const filename = `${fileURLToPath(module)}.transformed`;
  return compileFunction(bodyOf(module), Object.keys(globals), { filename })(...Object.values(globals));
}
