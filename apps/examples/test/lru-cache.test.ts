import { expect, test } from "vitest";
import { createCommons, LruCache } from "../dist/lru-cache/lru-cache.js";
import { runExample } from "./run-example.ts";

/** Looks up `[cache, key]` pairs in two caches, and returns those that missed. */
function missesOf(capacity, lookups) {
  const commons = createCommons(2, capacity);
  const caches = [0, 1].map((id) => new LruCache(id, commons));
  return lookups.filter(([id, key]) => {
    let missed = false;
    expect(caches[id].get(key, () => ((missed = true), `${id} ${key}`))).toBe(`${id} ${key}`);
    return missed;
  });
}

test("the least recently used entry is evicted, whichever cache holds it", () => {
  const lookups = Array.from({ length: 2000 }, (_, i) => [(i * i) % 3 ? 0 : 1, ((i * i * 7 + i) % 101) % 9]);
  const recent = [];
  const expected = lookups.filter((lookup) => {
    const at = recent.indexOf(String(lookup));
    if (at >= 0) recent.splice(at, 1);
    if (recent.push(String(lookup)) > 8) recent.shift();
    return at < 0;
  });
  expect(expected.length).toBeGreaterThan(100);
  expect(expected.length).toBeLessThan(1900);
  expect(missesOf(8, lookups)).toEqual(expected);
});

test("three workers fill the shared capacity exactly", async () => {
  const { status, stdout } = await runExample("lru-cache", [3, 500, 20_000]);
  expect(stdout).toContain("500 entries, 500 of them distinct, for a capacity of 500");
  expect(stdout.match(/: [1-9]\d* hits/g)).toHaveLength(3);
  expect(status).toBe(0);
});
