/* Mends what typedoc makes of classes that inherit most of their members, often from another package. */
import {
  CommentTag,
  Converter,
  ReflectionKind,
  ReflectionSymbolId,
  type Application,
  type Comment,
  type ProjectReflection,
  type Reflection,
} from "typedoc";

/** The documented classes and types. Their names are unique across the packages. */
export function typesByName(project: ProjectReflection): Map<string, Reflection> {
  const types = project.getReflectionsByKind(ReflectionKind.ClassOrInterface | ReflectionKind.TypeAlias);
  return new Map(types.map((type) => [type.name, type]));
}

/** Protected members concern only the classes that are meant to be extended. Those may have an implicit constructor. */
function isClutter(member: Reflection): boolean {
  if (!member.parent?.flags.isAbstract) return member.flags.isProtected;
  return member.isDeclaration() && member.kindOf(ReflectionKind.Constructor) && !member.signatures?.[0].comment;
}

/** typedoc looks for a link's target in the comment's own package, and so misses those of an inherited comment. */
function linkAcrossPackages(comment: Comment, types: Map<string, Reflection>): void {
  const isUnresolved = (target: unknown): boolean => !target || target instanceof ReflectionSymbolId;
  for (const part of [...comment.summary, ...comment.blockTags.flatMap(({ content }) => content)]) {
    if (part.kind !== "inline-tag" || !isUnresolved(part.target)) continue;
    const [type, ...member] = part.text.trim().split(".");
    part.target = (member.length === 0 ? types.get(type) : types.get(type)?.getChildByName(member)) ?? part.target;
  }
}

/** One list, in place of a heading for each error. */
function listErrors(comment: Comment): void {
  const tags = comment.getTags("@throws");
  if (tags.length === 0) return;
  comment.removeTags("@throws");
  const items = tags.flatMap(({ content }) => [{ kind: "text", text: "\n- " } as const, ...content]);
  comment.blockTags.unshift(new CommentTag("@throws", items));
}

export function mendMembers(app: Application): void {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember | ReflectionKind.Constructor)) {
      if (isClutter(member)) project.removeReflection(member);
    }
  });
  app.converter.on(
    Converter.EVENT_RESOLVE_END,
    ({ project }) => {
      const types = typesByName(project);
      for (const { comment } of Object.values(project.reflections)) {
        if (!comment) continue;
        linkAcrossPackages(comment, types);
        listErrors(comment);
      }
    },
    // After typedoc has copied the comments and resolved the links that it can.
    -1000,
  );
}
