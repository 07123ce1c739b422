/** Loads only the library that is asked for, since each takes a while. */
export async function clientOf(library, port) {
  if (library === "ioredis")
    return new (await import("ioredis")).Redis(Number(port), "127.0.0.1", { lazyConnect: true });
  return (await import("redis")).createClient({ url: `redis://127.0.0.1:${port}` });
}
