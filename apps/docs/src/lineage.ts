import type { DeclarationReflection, SomeType } from "typedoc";

/** The type, and then all that it extends or implements, nearest first. */
export function lineage(type: DeclarationReflection): DeclarationReflection[] {
  const found = new Set([type]);
  for (const { extendedTypes = [], implementedTypes = [] } of found) {
    for (const parent of [...extendedTypes, ...implementedTypes].flatMap(declarationsIn)) found.add(parent);
  }
  return [...found];
}

/** The documented types that a reference or a union names. */
export function declarationsIn(type: SomeType | undefined): DeclarationReflection[] {
  if (type?.type === "union") return type.types.flatMap(declarationsIn);
  return type?.type === "reference" && type.reflection?.isDeclaration() ? [type.reflection] : [];
}
