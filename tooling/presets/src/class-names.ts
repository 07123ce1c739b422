// esbuild turns a class that refers to itself into `var X = class _X`, whose `name` is wrong. Its `keepNames` would
// mend that at run time, with a call for every class and closure. `var X = class` gets its name at no cost, and keeps
// it when a user bundles the package again.
import type TypeScript from "typescript";
import { ts } from "./typescript.js";

type Test = (node: TypeScript.Node) => boolean;

const contains = (node: TypeScript.Node, test: Test): boolean =>
  test(node) || (ts.forEachChild(node, (child) => contains(child, test)) ?? false);

/** Whether a member may read the variable while its class is being defined, and so before it is assigned. */
function readsEarly(member: TypeScript.ClassElement, isSelf: Test): boolean {
  if (!ts.isPropertyDeclaration(member)) return ts.isClassStaticBlockDeclaration(member);
  const isStatic = member.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword) ?? false;
  return isStatic && contains(member, (node) => isSelf(node) || node.kind === ts.SyntaxKind.ThisKeyword);
}

/**
 * Rewrites each top-level class that refers to itself. It expects JavaScript, so it runs after TypeScript's own steps.
 */
export const keepClassNames: TypeScript.TransformerFactory<TypeScript.SourceFile> = ({ factory }) => {
  function rewrite(node: TypeScript.Statement): TypeScript.Statement {
    if (!ts.isClassDeclaration(node) || !node.name) return node;
    const { name, members, modifiers, heritageClauses } = node;
    const isSelf: Test = (child) => ts.isIdentifier(child) && child.text === name.text;
    if (!members.some((member) => contains(member, isSelf))) return node;

    const assignment = factory.createExpressionStatement(factory.createAssignment(name, factory.createThis()));
    const prelude = members.some((member) => readsEarly(member, isSelf))
      ? [factory.createClassStaticBlockDeclaration(factory.createBlock([assignment]))]
      : [];
    const value = factory.createClassExpression(undefined, undefined, undefined, heritageClauses, [
      ...prelude,
      ...members,
    ]);
    const variable = factory.createVariableDeclaration(name, undefined, undefined, value);
    return ts.setTextRange(factory.createVariableStatement(modifiers, [variable]), node);
  }
  return (file) => factory.updateSourceFile(file, file.statements.map(rewrite));
};
