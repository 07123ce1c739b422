import { JSX, PageKind, type DefaultThemeRenderContext, type PageEvent, type Reflection } from "typedoc";
import { documentAt, EXAMPLES, filingOf, LIVE_PAGE } from "./documents.js";

const { createElement: h } = JSX;

/** Where a newcomer goes first. On a phone the menu is hidden. */
const FIRST_STEPS = ["apps/docs/guides/getting-started.md", LIVE_PAGE, `${EXAMPLES}/README.md`];

/** What the site puts before the text of a file. */
export function preface(
  context: DefaultThemeRenderContext,
  { model, pageKind, project }: PageEvent<Reflection>,
): JSX.Element | undefined {
  if (pageKind === PageKind.Index) {
    const pages = FIRST_STEPS.flatMap((path) => documentAt(project, path) ?? []);
    return h(
      "nav",
      { class: "preface" },
      pages.map((page) => h("a", { href: context.urlTo(page) }, page.name)),
    );
  }
  const role = model.isDocument() && filingOf(model).role;
  if (role === "live") return h("script", { defer: true, src: "main.js" });
  if (role === "maintainers") return h("p", { class: "preface" }, "This page is for those who work on threadq itself.");
  return undefined;
}
