/*
 * typedoc lets a member inherit a whole comment or nothing. Here one with a comment of its own inherits the parameters
 * and the example too, and every example is made to fit the page that it is on.
 */
import type { DeclarationReflection, ProjectReflection } from "typedoc";
import { lineage } from "../lineage.js";
import { adapt, type Example } from "./adapt.js";
import type { Entry } from "./entries.js";
import { examplesIn, exampleTag, type Replacement } from "./fences.js";
import { findExports, withImports } from "./imports.js";
import { findStructures, type Structure } from "./structures.js";

/** The entry, and then those that it overrides or implements, nearest first. Overloads go by their parameters' names. */
function sourcesOf(entry: Entry, entries: Map<string, Entry>): Entry[] {
  const { page, member, label } = entry;
  if (member === page || member.name === "constructor") return [entry];
  const ancestors = lineage(page).slice(1);
  return [entry, ...ancestors.flatMap(({ name }) => entries.get(label.replace(page.name, name)) ?? [])];
}

/** The classes that a page's examples may use: its own, those that implement or take it, or else those of its base. */
function structuresFor(page: DeclarationReflection, structures: Structure[]): Structure[] {
  const lists = lineage(page).map((type) => structures.filter(({ pages }) => pages.has(type)));
  return lists.find((list) => list.length > 0) ?? [];
}

/**
 * Gives each entry its parameters' comments, and the first example that fits it. Returns where the examples are that
 * fit nowhere, which no test would run.
 */
export function inherit(project: ProjectReflection, entries: Entry[], replacements: Replacement[]): string[] {
  const structures = findStructures(project);
  const exports = findExports(project);
  const byLabel = new Map(entries.map((entry) => [entry.label, entry]));
  const written = new Map(entries.map((entry) => [entry, examplesIn(entry.holder.comment)]));
  const unused = new Map<string, string>();
  for (const [{ label }, examples] of [...written].reverse())
    for (const each of examples) unused.set(each.join(), label);
  for (const { example, where } of replacements) unused.set(example.join(), where);

  function choose({ page, member }: Entry, sources: Entry[]): Example | undefined {
    const own = replacements.filter(({ types, members }) => types.includes(page.name) && members.includes(member.name));
    for (const example of [...own.map((each) => each.example), ...sources.flatMap((source) => written.get(source)!)]) {
      const adapted = adapt(example, member === page ? [] : structuresFor(page, structures));
      if (!adapted) continue;
      unused.delete(example.join());
      return adapted;
    }
  }

  for (const entry of entries) {
    const sources = sourcesOf(entry, byLabel);
    for (const [index, parameter] of entry.parameters.entries()) {
      const comments = sources.map(({ parameters }) => parameters[index].comment);
      parameter.comment = comments.find((comment) => comment?.summary.length)?.clone();
    }
    const example = choose(entry, sources);
    const { comment } = entry.holder;
    comment?.removeTags("@example");
    if (example) comment?.blockTags.push(exampleTag(example.map((code) => withImports(code, exports))));
  }
  return [...unused.values()];
}
