import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/**
 * The links of a built site that lead to no file or anchor in it, and whatever it would load from another host.
 * typedoc checks the links that it resolves itself, but not anchors within a page, nor absolute paths.
 */
export function findBrokenLinks(site: string): string[] {
  const names = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".html"));
  const pages = new Map(names.map((name) => [join(site, name), readFileSync(join(site, name), "utf8")]));
  const verdicts = new Map<string, boolean>();
  const exists = (url: URL): boolean => {
    const path = fileURLToPath(url);
    if (!path.startsWith(site) || !existsSync(path)) return false;
    return url.hash === "" || (pages.get(path)?.includes(` id="${decodeURIComponent(url.hash.slice(1))}"`) ?? true);
  };

  const problems = new Set<string>();
  for (const name of names) {
    const path = join(site, name);
    for (const [, tag, link] of pages.get(path)!.matchAll(/<(\w+)[^<>]*? (?:href|src)="([^"]*)"/g)) {
      const url = new URL(link, pathToFileURL(path));
      if (url.protocol !== "file:" || url.host !== "") {
        if (tag !== "a" && url.protocol !== "data:") problems.add(`${name} loads ${link} from another host.`);
        continue;
      }
      if (!verdicts.has(url.href)) verdicts.set(url.href, exists(url));
      if (!verdicts.get(url.href)) problems.add(`${name} links to ${link}, which does not exist.`);
    }
  }
  return [...problems];
}
