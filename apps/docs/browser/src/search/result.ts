import { element } from "../element.js";
import type { Entry } from "./entry.js";
import { wordsOf } from "./ranking.js";

const EXCERPT_LENGTH = 110;
/** How many characters of an excerpt may come before the match. */
const LEAD = 30;

/** The text around the longest word of the query, or else its start. */
function excerpt(text: string, query: string): string {
  const [longest = ""] = wordsOf(query.toLowerCase()).sort((a, b) => b.length - a.length);
  const match = text.toLowerCase().indexOf(longest);
  const start = match > LEAD ? text.lastIndexOf(" ", match - LEAD) + 1 : 0;
  const end = start + EXCERPT_LENGTH;
  return `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
}

/** The link to an entry of the site at `root`. */
export function resultLink({ name, owner, code, text, label, url }: Entry, query: string, root: URL): HTMLElement {
  const isMember = /^(method|property|constructor|accessor)$/.test(label);
  const title = element("span", { className: "title" }, element("b", {}, name), code ? ` (${code})` : "");
  if (owner) title.prepend(`${owner}${isMember ? "." : " › "}`);
  const link = element("a", { href: new URL(url, root).href }, title, element("small", { className: "label" }, label));
  if (text) link.append(element("small", { className: "excerpt" }, excerpt(text, query)));
  return link;
}
