import { defineConfig } from "vitest/config";

// Serves a run from the root and a run from any package, which finds the root's configuration by itself.
export default defineConfig({
  test: {
    include: ["**/test/**/*.test.{ts,js}"],
    // Node loads the built packages untransformed, exactly as it does in worker threads and for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    pool: "forks",
    execArgv: ["--expose-gc"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
