import { parse } from "node-html-parser";
import type { Entry } from "../../browser/src/search/entry.js";
import { CHANGES } from "../releases.js";

/** An entry for the start of a rendered page, which `page` describes, and one for each heading in it. */
export function sectionEntries(html: string, page: Entry): Entry[] {
  // Line breaks in code, and the ends of cells and items, part words too.
  const spaced = html.replace(/<br\/?>|<\/(td|th|li)>/g, " $&");
  const content = parse(spaced, { blockTextElements: { script: false, style: false } }).querySelector(
    ".col-content .tsd-typography",
  );
  for (const noise of content?.querySelectorAll("button, svg, [role=status]") ?? []) noise.remove();
  const sections = [{ ...page, text: "" }];
  for (const block of content?.children ?? []) {
    const text = block.text.replace(/\s+/g, " ").trim();
    // The versions in a changelog are headings, but not topics.
    if (/^H[2-6]$/.test(block.tagName) && sections.at(-1)!.name !== CHANGES) {
      sections.push({ ...page, name: text, owner: page.name, url: `${page.url}#${block.id}`, text: "" });
    } else if (block.tagName !== "H1") sections.at(-1)!.text += `${text} `;
  }
  return sections;
}
