import { basename, dirname } from "node:path/posix";
import { ReflectionKind, type NavigationElement, type ProjectReflection, type Reflection, type Router } from "typedoc";
import { documentAt, EXAMPLES, filingOf, LIVE_PAGE } from "./documents.js";
import { isUsableClass } from "./relations.js";
import type { Package } from "./workspace.js";

/** The menu: the live page, guides and examples, then straight to each usable class, and last what maintainers need. */
export function buildMenu(
  project: ProjectReflection,
  router: Router,
  packages: Package[],
  guides: string[],
): NavigationElement[] {
  const entry = (page: Reflection): NavigationElement => ({
    text: page.name,
    path: router.getFullUrl(page),
    kind: page.kind,
  });
  const entryAt = (path: string, more?: Partial<NavigationElement>): NavigationElement[] => {
    const document = documentAt(project, path);
    return document ? [{ ...entry(document), ...more }] : [];
  };

  const paths = (project.documents ?? []).map((document) => filingOf(document).path).sort();
  const examples = paths
    .filter((path) => path.startsWith(`${EXAMPLES}/`) && basename(path) === "main.ts")
    .flatMap((main) => {
      const files = paths.filter((path) => dirname(path) === dirname(main));
      const folder = dirname(main).replace(/\/src$/, "");
      return entryAt(paths.includes(`${folder}/README.md`) ? `${folder}/README.md` : main, {
        text: basename(folder),
        children: files.flatMap((path) => entryAt(path, { text: basename(path) })),
      });
    });
  const classes = project
    .getReflectionsByKind(ReflectionKind.Class)
    .filter((type) => type.isDeclaration() && isUsableClass(type, packages) && !type.name.endsWith("Error"))
    .sort((a, b) => a.name.localeCompare(b.name));
  const modules = project.getChildrenByKind(ReflectionKind.Module).map((module) => {
    const children = module.children?.filter((child) => !child.isReference() && !classes.includes(child)).map(entry);
    return { ...entry(module), text: basename(module.name), children: children?.length ? children : undefined };
  });
  return [
    ...entryAt(LIVE_PAGE),
    ...entryAt(`${EXAMPLES}/README.md`, { children: examples }),
    ...guides.flatMap((path) => entryAt(path)),
    ...classes.map(entry),
    { text: "Packages", children: modules.sort((a, b) => a.text.localeCompare(b.text)) },
    ...entryAt("CONTRIBUTING.md"),
  ];
}
