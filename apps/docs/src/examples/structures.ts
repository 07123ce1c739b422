/* What the examples need to know of the types: their ancestors, and how each usable class is made. */
import {
  ReflectionKind,
  type DeclarationReflection,
  type ProjectReflection,
  type SignatureReflection,
  type SomeType,
} from "typedoc";

/** A class that users make from options, with `new` or with a static `open`. */
export interface Structure {
  readonly name: string;
  readonly isOpened: boolean;
  readonly options: readonly string[];
  readonly needsCapacity: boolean;
  /** The class, the options of its constructor and static methods, and all their ancestors. */
  readonly pages: ReadonlySet<DeclarationReflection>;
}

/** The type, and then all that it extends or implements, nearest first. */
export function lineage(type: DeclarationReflection): DeclarationReflection[] {
  const found = new Set([type]);
  for (const { extendedTypes = [], implementedTypes = [] } of found) {
    for (const parent of [...extendedTypes, ...implementedTypes].flatMap(declarationsIn)) found.add(parent);
  }
  return [...found];
}

function declarationsIn(type: SomeType | undefined): DeclarationReflection[] {
  if (type?.type === "union") return type.types.flatMap(declarationsIn);
  return type?.type === "reference" && type.reflection?.isDeclaration() ? [type.reflection] : [];
}

export function isOptions(type: DeclarationReflection): boolean {
  return type.kindOf(ReflectionKind.Interface) && type.name.endsWith("Options");
}

function optionsOf({ parameters = [] }: SignatureReflection): DeclarationReflection[] {
  return parameters.flatMap(({ type }) => declarationsIn(type)).filter(isOptions);
}

export function findStructures(project: ProjectReflection): Structure[] {
  return project.getReflectionsByKind(ReflectionKind.Class).flatMap((type) => {
    if (!type.isDeclaration() || type.flags.isAbstract) return [];
    const makers = (type.children ?? []).filter((member) => member.name === "constructor" || member.flags.isStatic);
    const maker = makers.find(({ name }) => name === "constructor" || name === "open");
    const options = maker?.signatures?.flatMap(optionsOf)[0]?.children;
    if (!options) return [];
    const allOptions = makers.flatMap(({ signatures = [] }) => signatures.flatMap(optionsOf));
    return {
      name: type.name,
      isOpened: maker.name === "open",
      options: options.map(({ name }) => name),
      needsCapacity: options.some(({ name, flags }) => name === "capacity" && !flags.isOptional),
      pages: new Set([type, ...allOptions].flatMap(lineage)),
    };
  });
}
