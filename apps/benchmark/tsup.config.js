import { defineConfig } from "tsup";

export default defineConfig({
  entry: {
    cli: "src/cli.ts",
    redis: "src/redis/main.ts",
    "redis-process": "src/redis/process.ts",
    sample: "src/sample/main.ts",
    thread: "src/sample/thread.ts",
    "channel-task": "src/sample/channel-task.ts",
    pool: "src/pool/cli.ts",
    "pool-sample": "src/pool/sample.ts",
    "pool-task": "src/pool/task.ts",
  },
  format: "esm",
  target: "node20",
  removeNodeProtocol: false,
  minifySyntax: true,
  clean: true,
  silent: true,
});
