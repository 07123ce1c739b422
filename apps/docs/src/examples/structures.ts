/* How each usable class is made, and on which pages it may stand in an example. */
import { ReflectionKind, type DeclarationReflection, type ProjectReflection, type SignatureReflection } from "typedoc";
import { declarationsIn, lineage } from "../lineage.js";

/** A class that users make from options, with `new` or with a static `open`. */
export interface Structure {
  readonly name: string;
  readonly isOpened: boolean;
  readonly options: readonly string[];
  readonly needsCapacity: boolean;
  /** The class, the options of its constructor and static methods, and all their ancestors. */
  readonly pages: ReadonlySet<DeclarationReflection>;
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
