/* Turns a pool's first argument into a function that starts a worker. */
import { builtIn } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import type { PoolWorker, ThreadPoolOptions } from "../shared/types.js";

const USE_FUNCTION = "Pass a function that makes a Worker, whose script calls serve().";

export function availableParallelism(): number {
  const { navigator } = globalThis as { navigator?: { hardwareConcurrency?: number } };
  return builtIn("node:os")?.availableParallelism() ?? navigator?.hardwareConcurrency ?? 1;
}

export function launcherOf(source: unknown, { workerData, resourceLimits }: ThreadPoolOptions): () => PoolWorker {
  if (typeof source === "function") {
    if (resourceLimits === undefined) return source as () => PoolWorker;
    throw new TypeError("A pool cannot limit workers that a function makes. Pass resourceLimits to new Worker there.");
  }
  const threads = builtIn("node:worker_threads");
  if (!threads) throw new TypeError(`A pool cannot load a task file here, as it cannot in a browser. ${USE_FUNCTION}`);
  const [task, pool] = [taskUrl(source), packageUrl()].map((url) => JSON.stringify(url));
  // Unlike a worker with `eval`, a module leaves no `require` or `module` among the globals.
  const script = `const pool = await import(${pool}); (pool.default ?? pool).serve(await import(${task}));`;
  const url = new URL(`data:text/javascript,${encodeURIComponent(script)}`);
  return () => new threads.Worker(url, { workerData, ...(resourceLimits && { resourceLimits }) });
}

function taskUrl(source: unknown): string {
  const href = typeof source === "string" ? source : (source as Partial<URL> | null | undefined)?.href;
  if (typeof href === "string") {
    if (builtIn("node:path")!.isAbsolute(href)) return builtIn("node:url")!.pathToFileURL(href).href;
    if (URL.canParse(href)) return href;
  }
  throw new TypeError(
    'A pool takes the URL or absolute path of its task file, as in new URL("./task.js", import.meta.url), ' +
      `or a function that makes a Worker, not ${describeValue(source)}.`,
  );
}

/** By name, since this file may be part of a bundle, which a worker must not run again. */
function packageUrl(): string {
  try {
    // Inside `try`, esbuild does not warn that CommonJS has no `import.meta`.
    const here = import.meta.url ?? __filename;
    const path = builtIn("node:module")!.createRequire(here).resolve("@threadq/thread-pool");
    return builtIn("node:url")!.pathToFileURL(path).href;
  } catch (cause) {
    throw new TypeError(`A pool cannot find its own package for the workers, as after bundling. ${USE_FUNCTION}`, {
      cause,
    });
  }
}
