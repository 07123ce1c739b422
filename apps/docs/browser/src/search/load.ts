import { INDEX_GLOBAL, INDEX_SCRIPT } from "./entry.js";
import { createSearch, type Search } from "./ranking.js";

/** Loads the index of the site at `root`. Gives `undefined` if there is none to be had. */
export function loadSearch(root: URL): Promise<Search | undefined> {
  return new Promise((resolve) => {
    const script = document.createElement("script");
    script.src = new URL(INDEX_SCRIPT, root).href;
    script.onload = script.onerror = () => {
      const entries = Reflect.get(window, INDEX_GLOBAL);
      resolve(entries && createSearch(entries));
    };
    document.head.append(script);
  });
}
