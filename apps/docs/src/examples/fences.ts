/* Examples as Markdown: in an `@example` tag, and in the files of `member-examples`. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CommentTag, type Comment } from "typedoc";
import type { Example } from "./adapt.js";

function fencesIn(markdown: string): Example {
  return Array.from(markdown.matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code);
}

/** The examples that have code. */
export function examplesIn(comment: Comment | undefined): Example[] {
  return (comment?.getTags("@example") ?? [])
    .map(({ content }) => fencesIn(content.map(({ text }) => text).join("")))
    .filter((example) => example.length > 0);
}

export function exampleTag(example: Example): CommentTag {
  const parts = example.flatMap((code) => [
    { kind: "code", text: `\`\`\`ts\n${code}\`\`\`` } as const,
    { kind: "text", text: "\n\n" } as const,
  ]);
  return new CommentTag("@example", parts.slice(0, -1));
}

/** An example for members that these types inherit, and whose inherited example would mislead. */
export interface Replacement {
  readonly types: readonly string[];
  readonly members: readonly string[];
  readonly example: Example;
  readonly where: string;
}

/** A file's title lists the types, and each heading lists the members that the example under it is for. */
export function readReplacements(root: string): Replacement[] {
  const folder = join(root, "apps/docs/member-examples");
  const listIn = (text: string): string[] => Array.from(text.split("\n")[0].matchAll(/`(.+?)`/g), ([, name]) => name);
  return (existsSync(folder) ? readdirSync(folder).sort() : []).flatMap((file) => {
    const [title, ...sections] = readFileSync(join(folder, file), "utf8").split(/^## /m);
    return sections.map((section) => {
      const members = listIn(section);
      return { types: listIn(title), members, example: fencesIn(section), where: `${members.join(", ")} in ${file}` };
    });
  });
}
