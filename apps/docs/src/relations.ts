/* Who implements what. typedoc lists only what a declaration itself names, which is most often a base class. */
import { ReflectionKind, type DeclarationReflection, type ProjectReflection } from "typedoc";
import { kindOf } from "../../../tooling/release/src/kinds.js";
import { lineage } from "./lineage.js";
import { packageOf, type Package } from "./workspace.js";

export interface Relations {
  /** Every interface that the type implements or extends, directly or not. */
  readonly interfaces: DeclarationReflection[];
  /** Every usable class that implements or extends it, directly or not. */
  readonly classes: DeclarationReflection[];
}

/** Whether users create it. The interface packages hold only errors and the parts that structures are made from. */
export function isUsableClass(type: DeclarationReflection, packages: Package[]): boolean {
  if (!type.kindOf(ReflectionKind.Class) || type.flags.isAbstract) return false;
  return type.name.endsWith("Error") || kindOf(packageOf(type, packages).folder) !== "interface";
}

/** Finds the relations of every class and interface, and takes away typedoc's partial lists. */
export function takeRelations(project: ProjectReflection, packages: Package[]): Map<DeclarationReflection, Relations> {
  const types = project.getReflectionsByKind(ReflectionKind.ClassOrInterface) as DeclarationReflection[];
  types.sort((a, b) => a.name.localeCompare(b.name));
  const supertypes = new Map(types.map((type) => [type, lineage(type).slice(1)]));
  const inherits = (type: DeclarationReflection, from: DeclarationReflection): boolean =>
    supertypes.get(type)!.includes(from);
  for (const type of types) type.implementedTypes = type.implementedBy = undefined;
  return new Map(
    types.map((type) => [
      type,
      {
        interfaces: types.filter((other) => other.kindOf(ReflectionKind.Interface) && inherits(type, other)),
        classes: types.filter((other) => isUsableClass(other, packages) && inherits(other, type)),
      },
    ]),
  );
}
