/* Every public method, function, constructor, option and error has an example, and every parameter a comment. */
import { Converter, type Application, type ParameterReflection } from "typedoc";
import { findEntries, type Entry } from "./entries.js";
import { examplesIn, readReplacements } from "./fences.js";
import { inherit } from "./inherit.js";

/** The options that a parameter's type spells out in place, and which so have no entry of their own. */
function inlineOptions({ name, type }: ParameterReflection): string[] {
  if (name !== "options" || !type) return [];
  return (type.type === "intersection" ? type.types : [type])
    .flatMap((part) => (part.type === "reflection" ? (part.declaration.children ?? []) : []))
    .filter((option) => String(option.type) !== "undefined")
    .map((option) => option.name);
}

function* gapsIn({ holder, parameters, needsExample, label }: Entry): Generator<string> {
  if (needsExample && examplesIn(holder.comment).length === 0) {
    yield `${label} has no example of its own, and inherits none that fits.`;
  }
  for (const parameter of parameters) {
    const text = parameter.comment?.summary.map((part) => part.text).join("");
    if (!text) yield `${label} has no @param for ${parameter.name}.`;
    const unnamed = text ? inlineOptions(parameter).filter((option) => !text.includes(`\`${option}\``)) : [];
    for (const option of unnamed) yield `The @param of ${label} does not name the option \`${option}\`.`;
  }
}

/** Completes the comments of the workspace at `root`, and reports what they still lack as warnings. */
export function addExamples(app: Application, root: string): void {
  app.converter.on(
    Converter.EVENT_RESOLVE_END,
    ({ project }) => {
      const entries = findEntries(project);
      const unused = inherit(project, entries, readReplacements(root));
      for (const where of unused) app.logger.warn(`An example of ${where} is shown on no page.`);
      for (const entry of entries) for (const gap of gapsIn(entry)) app.logger.warn(gap);
    },
    // After typedoc has copied the comments, and before members.ts mends their links.
    -900,
  );
}
