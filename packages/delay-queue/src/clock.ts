const versions: Partial<NodeJS.ProcessVersions> | undefined = globalThis.process?.versions;
const isNode = versions?.node !== undefined && !versions.bun && !versions.deno;

/** Milliseconds on a monotonic clock that all threads share. */
export function sharedClock(): number {
  // Other runtimes count `hrtime` from the start of each thread.
  if (!isNode) return performance.timeOrigin + performance.now();
  const [seconds, nanoseconds] = process.hrtime();
  return seconds * 1e3 + nanoseconds / 1e6;
}
