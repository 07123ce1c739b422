import { Converter, ReflectionKind, type Application, type ProjectReflection, type Reflection } from "typedoc";

/** The documented classes and types. Their names are unique across the packages. */
export function typesByName(project: ProjectReflection): Map<string, Reflection> {
  const types = project.getReflectionsByKind(ReflectionKind.ClassOrInterface | ReflectionKind.TypeAlias);
  return new Map(types.map((type) => [type.name, type]));
}

/** typedoc looks for a link's target in the comment's own package, and so misses those of an inherited comment. */
export function linkAcrossPackages(app: Application): void {
  app.converter.on(
    Converter.EVENT_RESOLVE_END,
    ({ project }) => {
      const types = typesByName(project);
      for (const { comment } of Object.values(project.reflections)) {
        if (!comment) continue;
        for (const part of [...comment.summary, ...comment.blockTags.flatMap(({ content }) => content)]) {
          if (part.kind !== "inline-tag" || part.target) continue;
          const [type, ...member] = part.text.trim().split(".");
          part.target = member.length === 0 ? types.get(type) : types.get(type)?.getChildByName(member);
        }
      }
    },
    // After typedoc's own attempt.
    -1000,
  );
}
