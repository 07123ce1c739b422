import { defineConfig } from "tsup";

// File for file, so that a worker lies beside the module that starts it.
export default defineConfig({
  entry: ["src/**/*.ts"],
  bundle: false,
  format: "esm",
  target: "node20",
  removeNodeProtocol: false,
  clean: true,
  silent: true,
});
