import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, TSConfigReader } from "typedoc";
import { findBrokenLinks } from "./links.js";
import { extendMarkdown } from "./markdown.js";
import { mendMembers } from "./members.js";
import { addPages } from "./pages.js";
import { themeFor } from "./theme.js";
import { findGuides, findPackages } from "./workspace.js";

/** Builds the site of the workspace at `root` in `out`. Prints every fault, and returns whether there were none. */
export async function buildSite(root: string, out: string): Promise<boolean> {
  const packages = findPackages(root);
  // One program for all packages, so that a class shows what it inherits from another package.
  const app = await Application.bootstrap(
    {
      name: "threadq",
      entryPoints: packages.map(({ entry }) => entry.replaceAll("\\", "/")),
      sortEntryPoints: false,
      tsconfig: join(root, "apps/docs/tsconfig.api.json"),
      readme: join(root, "README.md"),
      // Type errors are the type checker's to report.
      skipErrorChecking: true,
      excludeInternal: true,
      excludeExternals: true,
      disableSources: true,
      validation: { notDocumented: true },
      packagesRequiringDocumentation: packages.map(({ name }) => name),
      requiredToBeDocumented: [
        ...(["Class", "Interface", "TypeAlias", "Enum", "EnumMember", "Function", "Variable"] as const),
        ...(["Constructor", "Method", "Property", "Accessor"] as const),
      ],
      theme: "threadq",
      customCss: fileURLToPath(new URL("../src/site.css", import.meta.url)),
      headings: { readme: false, document: true },
      visibilityFilters: { inherited: true },
      sort: ["static-first", "alphabetical"],
      groupOrder: ["Constructors", "Methods", "Classes", "Interfaces", "*", "References"],
      searchInDocuments: true,
      searchGroupBoosts: { Classes: 4, Interfaces: 2, References: 0.01 },
      hideGenerator: true,
      logLevel: "Warn",
    },
    [new TSConfigReader()],
  );
  app.renderer.defineTheme("threadq", themeFor(packages));
  app.options.setValue("markdownItLoader", extendMarkdown(app));
  mendMembers(app);
  addPages(app, root, packages, findGuides(root));

  const project = await app.convert();
  if (!project) return false;
  app.validate(project);
  await app.generateDocs(project, out);
  for (const problem of findBrokenLinks(out)) app.logger.error(problem);
  return !app.logger.hasErrors() && !app.logger.hasWarnings();
}
