/* The things on the site that have an example or parameters of their own. */
import {
  ReflectionKind,
  type DeclarationReflection,
  type ParameterReflection,
  type ProjectReflection,
  type SignatureReflection,
} from "typedoc";
import { lineage } from "../lineage.js";
import { isOptions } from "./structures.js";

export interface Entry {
  /** The class, interface or function whose page it is on. */
  readonly page: DeclarationReflection;
  /** The method, constructor or option. For a function or an error it is the page. */
  readonly member: DeclarationReflection;
  /** What has the comment: one signature of the member, or the member if it has none. */
  readonly holder: DeclarationReflection | SignatureReflection;
  readonly parameters: readonly ParameterReflection[];
  readonly needsExample: boolean;
  /** Such as `Queue.remove(value)`. */
  readonly label: string;
}

function isError(type: DeclarationReflection): boolean {
  return lineage(type).some(({ extendedTypes }) => extendedTypes?.some((base) => String(base) === "Error"));
}

export function findEntries(project: ProjectReflection): Entry[] {
  const pages = project.getReflectionsByKind(ReflectionKind.ClassOrInterface | ReflectionKind.Function);
  return pages.flatMap((page): Entry[] => {
    if (!page.isDeclaration()) return [];
    return [page, ...(page.children ?? [])].flatMap((member): Entry[] => {
      const name = member === page ? page.name : `${page.name}.${member.name}`;
      if (!member.signatures) {
        const needsExample = member === page ? isError(page) : isOptions(page);
        return [{ page, member, holder: member, parameters: [], needsExample, label: name }];
      }
      // An implicit constructor has no comment to hold one. Users catch an error rather than make it, as its class shows.
      const isExempt = member.name === "constructor" && (!member.signatures[0].comment || isError(page));
      const needsExample = !member.flags.isProtected && !isExempt;
      return member.signatures.map((holder) => {
        const { parameters = [] } = holder;
        const label = `${name}(${parameters.map((parameter) => parameter.name).join(", ")})`;
        return { page, member, holder, parameters, needsExample, label };
      });
    });
  });
}
