import { defineConfig } from "tsup";

export default defineConfig({
  entry: {
    cli: "src/cli.ts",
    sample: "src/sample/main.ts",
    thread: "src/sample/thread.ts",
    "channel-task": "src/sample/channel-task.ts",
    "pool-task": "src/sample/pool-task.ts",
    "redis-process": "src/sample/redis/process.ts",
  },
  format: "esm",
  target: "node20",
  removeNodeProtocol: false,
  minifySyntax: true,
  clean: true,
  silent: true,
});
