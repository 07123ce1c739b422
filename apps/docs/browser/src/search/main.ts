/* Fills typedoc's search dialog. typedoc opens and closes it, and moves the selection with the arrow keys. */
import { element } from "../element.js";
import { loadSearch } from "./load.js";
import type { Search } from "./ranking.js";
import { resultLink } from "./result.js";

const MOST_RESULTS = 40;

function start(): void {
  const root = new URL(document.documentElement.dataset.base!.replace(/\/?$/, "/"), location.href);
  const dialog = document.getElementById("tsd-search")!;
  const field = document.querySelector<HTMLInputElement>("#tsd-search-input")!;
  const list = document.getElementById("tsd-search-results")!;
  const status = document.getElementById("tsd-search-status")!;
  let loading: Promise<Search | undefined> | undefined;

  /** Answers what is in the field once the index is there, which may be long after it was typed. */
  async function update(): Promise<void> {
    const search = await (loading ??= loadSearch(root));
    if (!search) {
      loading = undefined;
      return status.replaceChildren("The search index could not be loaded. Type to try again.");
    }
    const query = field.value.trim();
    const options = search(query)
      .slice(0, MOST_RESULTS)
      .map((entry, at) => {
        const link = Object.assign(resultLink(entry, query, root), { tabIndex: -1 });
        return element("li", { id: `search-result-${at}`, role: "option", ariaSelected: "false" }, link);
      });
    field.setAttribute("aria-activedescendant", "");
    list.replaceChildren(...options);
    list.scrollTop = 0;
    status.textContent = query && options.length === 0 ? `Nothing was found for “${query}”.` : "";
  }

  field.addEventListener("focus", () => loading ?? update());
  field.addEventListener("input", update);
  field.addEventListener("keydown", async ({ key, isComposing }) => {
    if (key !== "Enter" || isComposing || field.getAttribute("aria-activedescendant")) return;
    await update();
    list.querySelector("a")?.click();
  });
  // A result on this page loads no other, so the dialog would stay in front of it.
  list.addEventListener("click", () => dialog.dispatchEvent(new Event("cancel")));
  // The visitor may have been quicker than this script.
  if (document.activeElement === field) void update();
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
else start();
