import type * as AsyncHooks from "node:async_hooks";
import type * as Crypto from "node:crypto";
import type * as DiagnosticsChannel from "node:diagnostics_channel";
import type Events from "node:events";
import type * as Module from "node:module";
import type * as Os from "node:os";
import type * as Path from "node:path";
import type * as PerfHooks from "node:perf_hooks";
import type * as Stream from "node:stream";
import type * as Timers from "node:timers";
import type * as TimerPromises from "node:timers/promises";
import type * as Url from "node:url";
import type * as WorkerThreads from "node:worker_threads";

interface BuiltIns {
  "node:async_hooks": typeof AsyncHooks;
  "node:crypto": typeof Crypto;
  "node:diagnostics_channel": typeof DiagnosticsChannel;
  "node:events": typeof Events;
  "node:module": typeof Module;
  "node:os": typeof Os;
  "node:path": typeof Path;
  "node:perf_hooks": typeof PerfHooks;
  "node:stream": typeof Stream;
  "node:timers": typeof Timers;
  "node:timers/promises": typeof TimerPromises;
  "node:url": typeof Url;
  "node:worker_threads": typeof WorkerThreads;
}

const runtime: Partial<NodeJS.Process> | undefined = globalThis.process;

/**
 * A module of Node's where the runtime has them, fetched in a way that bundlers leave alone.
 * @internal
 */
export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] | undefined {
  return runtime?.getBuiltinModule?.(name) as BuiltIns[Name] | undefined;
}

/**
 * Node itself, not a runtime that imitates it.
 * @internal
 */
export const isNode: boolean =
  runtime?.getBuiltinModule !== undefined && !runtime.versions?.bun && !runtime.versions?.deno;
