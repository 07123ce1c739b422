/* A host sends the same page for an unknown address at any depth, so this script has to find the site's root. */
import { element } from "./element.js";
import { loadSearch } from "./search/load.js";
import { resultLink } from "./search/result.js";

const MOST_SUGGESTIONS = 6;

/** The words of the address's file name. That of a symbol's page starts with its package, which may have changed. */
function guess(): string {
  const file = location.pathname.split("/").findLast(Boolean) ?? "";
  const name = new URLSearchParams(`name=${file}`).get("name")!.replace(/\.(html?|md)$/, "");
  return name
    .split(".")
    .at(-1)!
    .replace(/^_threadq/, "")
    .replaceAll("_", " ");
}

async function suggest(folder: URL): Promise<void> {
  const search = await loadSearch(folder);
  if (!search) return folder.pathname === "/" ? undefined : suggest(new URL("../", folder));

  for (const link of document.querySelectorAll("a")) link.href = new URL(link.getAttribute("href")!, folder).href;
  const field = document.querySelector("input")!;
  field.oninput = () => {
    const found = search(field.value).slice(0, MOST_SUGGESTIONS);
    const items = found.map((entry) => element("li", {}, resultLink(entry, field.value, folder)));
    document.querySelector("ul")!.replaceChildren(...items);
  };
  field.value = guess();
  field.dispatchEvent(new Event("input"));
  document.querySelector("search")!.removeAttribute("hidden");
}

void suggest(new URL("./", location.href));
