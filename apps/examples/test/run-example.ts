import { spawn } from "node:child_process";
import { once } from "node:events";
import { buffer, text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const RUN = fileURLToPath(new URL("../dist/run.js", import.meta.url));

/** Starts a built example as `npm run example` does. `options` are those of `spawn`. */
export function startExample(name, args = [], options = {}) {
  const env = { ...process.env, INIT_CWD: undefined, FORCE_COLOR: "0", ...options.env };
  return spawn(process.execPath, [RUN, name, ...args.map(String)], { timeout: 50_000, ...options, env });
}

/** Runs an example to its end. `bytes` is `stdout` before decoding. */
export async function runExample(name, args = [], options = {}) {
  const child = startExample(name, args, options);
  const [bytes, stderr, [status]] = await Promise.all([buffer(child.stdout), text(child.stderr), once(child, "close")]);
  return { status, stdout: bytes.toString(), stderr, bytes };
}
