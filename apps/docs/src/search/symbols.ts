import { Comment, ReflectionKind, type DeclarationReflection, type ProjectReflection, type Router } from "typedoc";
import { Rank, type Entry } from "../../browser/src/search/entry.js";
import { isUsableClass } from "../relations.js";
import type { Package } from "../workspace.js";

/** The first paragraph of its comment, as plain text. */
function summaryOf(symbol: DeclarationReflection): string {
  const comment = symbol.comment ?? symbol.getAllSignatures()[0]?.comment;
  const [paragraph] = Comment.combineDisplayParts(comment?.summary).split("\n\n");
  return paragraph.replace(/\{@link\w* (.*?)\}|`/g, "$1").replace(/\s+/g, " ");
}

/** The value of an error class's own static `code`, which its comment gives. */
function codeOf(type: DeclarationReflection): string | undefined {
  const code = type.children?.find(({ name, flags }) => name === "code" && flags.isStatic && !flags.isInherited);
  return code && /\bERR_\w+/.exec(`${code.defaultValue} ${summaryOf(code)}`)?.[0];
}

/** An entry for each exported symbol, and for each member on its page, inherited ones too. */
export function symbolEntries(project: ProjectReflection, router: Router, packages: Package[]): Entry[] {
  const rankOf = (symbol: DeclarationReflection): Rank => {
    if (symbol.kindOf(ReflectionKind.Class)) return isUsableClass(symbol, packages) ? Rank.Main : Rank.Base;
    return symbol.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias) ? Rank.Type : Rank.Main;
  };
  const entry = (symbol: DeclarationReflection, rank: Rank): Entry => ({
    name: symbol.name,
    label: ReflectionKind.singularString(symbol.kind).toLowerCase(),
    url: router.getFullUrl(symbol),
    rank,
  });
  const seen = new Set<string>();
  /** A comment that many classes inherit is found once, on the first of them. */
  const summaryOnce = (member: DeclarationReflection): string | undefined => {
    const summary = summaryOf(member);
    const key = `${member.name} ${summary}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    return summary;
  };

  return project
    .getChildrenByKind(ReflectionKind.Module)
    .flatMap((module) => module.children ?? [])
    .filter((symbol) => !symbol.isReference())
    .sort((a, b) => rankOf(a) - rankOf(b) || a.name.localeCompare(b.name))
    .flatMap((symbol) => [
      { ...entry(symbol, rankOf(symbol)), code: codeOf(symbol), text: summaryOf(symbol) },
      ...(symbol.children ?? [])
        .filter((member) => router.hasUrl(member))
        .map((member) => ({
          ...entry(member, rankOf(symbol)),
          owner: symbol.name,
          text: summaryOnce(member),
        })),
    ]);
}
