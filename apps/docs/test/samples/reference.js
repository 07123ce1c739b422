// Finds the examples of the API reference, as its pages show them.
import { Application, TSConfigReader } from "typedoc";
import { conversionOptions } from "../../src/conversion.ts";
import { findEntries } from "../../src/examples/entries.ts";
import { addExamples } from "../../src/examples/index.ts";
import { mendMembers } from "../../src/members.ts";
import { findPackages } from "../../src/workspace.ts";
import { samplesIn } from "./find.js";

/** The programs of each page by its name, of which equal ones are one object, and the warnings of the conversion. */
export async function readReference(root) {
  const options = { ...conversionOptions(root, findPackages(root)), readme: "none" };
  const app = await Application.bootstrap(options, [new TSConfigReader()]);
  const warnings = [];
  app.logger.warn = (text) => warnings.push(text);
  mendMembers(app);
  addExamples(app, root);

  const pages = new Map();
  const known = new Map();
  for (const { page, holder, label } of findEntries(await app.convert())) {
    const { summary = [], blockTags = [] } = holder.comment ?? {};
    const markdown = [summary, ...blockTags.map(({ content }) => content)]
      .flatMap((parts) => parts.filter(({ text }) => text.startsWith("```")).map(({ text }) => text))
      .join("\n\n");
    if (!markdown) continue;
    // Claims are told apart by their origin, which overloads would share.
    if (!known.has(markdown)) known.set(markdown, samplesIn(markdown, `${label}#${known.size}`).programs);
    pages.set(page.name, [...(pages.get(page.name) ?? []), ...known.get(markdown)]);
  }
  return { pages, warnings };
}
