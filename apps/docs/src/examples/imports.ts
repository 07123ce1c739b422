/* Examples are written without threadq's imports or a Redis client. These are added, so that each can be pasted and run. */
import { ReflectionKind, TypeScript as ts, type ProjectReflection } from "typedoc";

const CLIENT_IMPORT = 'import { Redis } from "ioredis";\n';
const CLIENT = "const client = new Redis(process.env.REDIS_URL!, { lazyConnect: true });\n";

/** For each exported name, how it is written in an import, and the packages that export it, its own first. */
export type Exports = Map<string, { specifier: string; packages: string[] }>;

export function findExports(project: ProjectReflection): Exports {
  const found: Exports = new Map();
  for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
    for (const child of module.children ?? []) {
      const isType = child.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);
      const entry = found.get(child.name) ?? { specifier: isType ? `type ${child.name}` : child.name, packages: [] };
      entry.packages.push(project.getSymbolIdFromReflection(module)!.packageName);
      found.set(child.name, entry);
    }
  }
  return found;
}

/** The names that the code uses and nowhere declares. */
function freeNames(code: string): string[] {
  const used = new Set<string>();
  const declared = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) {
      const { parent } = node;
      const isName = (parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(parent);
      if (!isName) used.add(node.text);
      else if (!ts.isPropertyAccessExpression(parent) && !ts.isPropertyAssignment(parent)) declared.add(node.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("main.ts", code, ts.ScriptTarget.Latest, true));
  return [...used].filter((name) => !declared.has(name)).sort();
}

export function withImports(code: string, exports: Exports): string {
  const names = freeNames(code);
  const imports = new Map<string, string[]>();
  // A structure's package also exports its errors and types, and is the only one that a user installs.
  const wanted = names.flatMap((name) => exports.get(name) ?? []).sort((a, b) => a.packages.length - b.packages.length);
  for (const { specifier, packages } of wanted) {
    const source = packages.find((name) => imports.has(name)) ?? packages[0];
    imports.set(source, [...(imports.get(source) ?? []), specifier]);
  }
  const lines = Array.from(
    imports,
    ([source, specifiers]) => `import { ${specifiers.join(", ")} } from "${source}";\n`,
  );
  const [client, clientImport] = names.includes("client") ? [CLIENT, CLIENT_IMPORT] : ["", ""];
  if (lines.length === 0 && !client) return code;
  const [, head, body] = /^((?:\/\/ \w+\.ts\n)?(?:import [^\n]*\n)*)\n?(.*)$/s.exec(code)!;
  return `${head}${lines.sort().join("")}${clientImport}\n${client}${body}`;
}
