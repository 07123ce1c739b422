// A user installs one structure, so that package must export whatever its signatures lead to.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { loadStructures, packages, type Package } from "../src/workspace.js";

const entryOf = ({ directory }: Package) => join(directory, "dist/index.d.ts");
const program = ts.createProgram(packages.map(entryOf), { strict: true, types: [], module: ts.ModuleKind.NodeNext });
const checker = program.getTypeChecker();

const resolve = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const isOurs = (node: ts.Node) => !program.isSourceFileDefaultLibrary(node.getSourceFile());
const isPublic = (node: ts.Declaration) =>
  !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);

function exportsOf(each: Package): ts.Symbol[] {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entryOf(each))!)!;
  return checker.getExportsOfModule(module).map(resolve);
}

const errors = packages.flatMap(exportsOf).filter(({ name }) => name.endsWith("Error"));

/** The public members of a class or interface, inherited and static ones too. A base class is not itself a mention. */
function membersOf(symbol: ts.Symbol): ts.Symbol[] {
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return [symbol];
  const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
  const constructor = symbol.members?.get(ts.InternalSymbolName.Constructor);
  return [...types.flatMap((type) => type.getProperties()), ...(constructor ? [constructor] : [])];
}

/** Reads the text, because TypeScript mistakes `@throws {@link X}` for a type. */
function throwsClausesOf(node: ts.Node): string[] {
  const comment = node.getSourceFile().text.slice(node.getFullStart(), node.getStart());
  return comment.split(/(?<!\{)@/).filter((tag) => tag.startsWith("throws"));
}

/** The classes that a class extends, itself first. */
function lineageOf(symbol: ts.Symbol): ts.ClassDeclaration[] {
  const declaration = symbol.declarations?.find(ts.isClassDeclaration);
  if (!declaration) return [];
  const [base] = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
  return [declaration, ...(base?.symbol ? lineageOf(base.symbol) : [])];
}

/** The types in a symbol's signatures, the interfaces that it implements, and the errors that its members throw. */
function mentionsOf(symbol: ts.Symbol): ts.Symbol[] {
  const found: ts.Symbol[] = [];
  const add = (name: ts.Node) => {
    const target = resolve(checker.getSymbolAtLocation(name)!);
    if (!(target.flags & ts.SymbolFlags.TypeParameter) && target.declarations?.every(isOurs)) found.push(target);
  };
  const visit = (node: ts.Node) => {
    if (ts.isTypeReferenceNode(node)) add(node.typeName);
    if (ts.isImportTypeNode(node) && node.qualifier) add(node.qualifier);
    ts.forEachChild(node, visit);
  };

  for (const clause of lineageOf(symbol).flatMap(({ heritageClauses }) => heritageClauses ?? [])) {
    if (clause.token === ts.SyntaxKind.ImplementsKeyword) clause.types.forEach((type) => add(type.expression));
  }
  for (const member of membersOf(symbol)) {
    const declarations = member.declarations?.filter((node) => isOurs(node) && isPublic(node)) ?? [];
    if (declarations.length === 0) continue;
    declarations.forEach(visit);
    const words = declarations.flatMap(throwsClausesOf).flatMap((clause) => clause.split(/\W+/));
    found.push(...errors.filter(({ name }) => words.includes(name)));
  }
  return found;
}

test.for(loadStructures())("$folder exports every type and error that its signatures mention", (structure) => {
  const exported = exportsOf(structure);
  const mentioned = new Set(exported.flatMap(mentionsOf));
  for (const symbol of mentioned) mentionsOf(symbol).forEach((next) => mentioned.add(next));
  // The interfaces name this error for one-thread classes alone.
  for (const symbol of mentioned) {
    if (structure.shared && symbol.name === "ConcurrentModificationError") mentioned.delete(symbol);
  }

  const names = (symbols: ts.Symbol[]) => symbols.map(({ name }) => name).sort();
  expect(names([...mentioned])).toEqual(expect.arrayContaining(["NoSuchElementError", "QueueIterator"]));
  expect(names([...mentioned].filter((symbol) => !exported.includes(symbol)))).toEqual([]);
});

test("redis exports every type and error that its signatures mention", () => {
  const exported = exportsOf(packages.find(({ folder }) => folder === "redis")!);
  const mentioned = exported.flatMap(mentionsOf);
  expect(mentioned.map(({ name }) => name)).toEqual(expect.arrayContaining(["AsyncLease", "QueueFailedError"]));
  expect(mentioned.filter((symbol) => !exported.includes(symbol)).map(({ name }) => name)).toEqual([]);
});

// Such an interface accepts any value. A brand belongs under @hidden, which keeps it out of the docs alone.
test.for(packages)("$folder exports no interface whose members are all internal", (each) => {
  const interfaces = exportsOf(each).filter(({ flags }) => flags === ts.SymbolFlags.Interface);
  const empty = interfaces.filter((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties().length === 0);
  expect(empty.map(({ name }) => name)).toEqual([]);
});
