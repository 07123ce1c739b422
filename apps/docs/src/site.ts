import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, normalizePath, TSConfigReader } from "typedoc";
import { conversionOptions } from "./conversion.js";
import { EXAMPLES, LIVE_FOLDER, LIVE_PAGE } from "./documents.js";
import { addExamples } from "./examples/index.js";
import { findBrokenLinks } from "./links.js";
import { extendMarkdown } from "./markdown.js";
import { mendMembers } from "./members.js";
import { addPages } from "./pages.js";
import { findNextReleases } from "./releases.js";
import { SiteRouter } from "./router.js";
import { writeLiveScripts, writeNotFoundPage, writeSearchScript } from "./scripts.js";
import { addSearchIndex } from "./search/index.js";
import { themeFor } from "./theme.js";
import { findExampleFiles, findGuides, findPackages } from "./workspace.js";

/** Builds the site of the workspace at `root` in `out`. Prints every fault, and returns whether there were none. */
export async function buildSite(root: string, out: string): Promise<boolean> {
  const packages = findPackages(root);
  const app = await Application.bootstrap(
    {
      ...conversionOptions(root, packages),
      readme: join(root, "README.md"),
      validation: { notDocumented: true },
      packagesRequiringDocumentation: packages.map(({ name }) => name),
      requiredToBeDocumented: [
        ...(["Class", "Interface", "TypeAlias", "Enum", "EnumMember", "Function", "Variable"] as const),
        ...(["Constructor", "Method", "Property", "Accessor"] as const),
      ],
      theme: "threadq",
      router: "threadq",
      favicon: fileURLToPath(new URL("../src/favicon.svg", import.meta.url)),
      customCss: fileURLToPath(new URL("../src/site.css", import.meta.url)),
      headings: { readme: false, document: true },
      visibilityFilters: { inherited: true },
      sort: ["static-first", "alphabetical"],
      groupOrder: ["Constructors", "Methods", "Classes", "Interfaces", "*", "References"],
      includeHierarchySummary: false,
      locales: { en: { kind_module: "Package", kind_plural_module: "Packages" } },
      hideGenerator: true,
      logLevel: "Warn",
    },
    [new TSConfigReader()],
  );
  const guides = findGuides(root).map((path) => normalizePath(relative(root, path)));
  const hasLivePage = existsSync(join(root, LIVE_PAGE));
  const files = [...guides, ...(hasLivePage ? [LIVE_PAGE] : []), ...findExampleFiles(root, EXAMPLES)];
  app.renderer.defineTheme("threadq", themeFor(app, packages, guides));
  app.renderer.defineRouter("threadq", SiteRouter);
  app.options.setValue("markdownItLoader", extendMarkdown(app));
  mendMembers(app);
  addExamples(app, root);
  addPages(
    app,
    root,
    packages,
    await findNextReleases(root),
    files.map((path) => join(root, path)),
  );
  addSearchIndex(app, packages);

  const project = await app.convert();
  if (!project) return false;
  app.validate(project);
  await app.generateDocs(project, out);
  writeSearchScript(out);
  writeNotFoundPage(out);
  if (hasLivePage) await writeLiveScripts(root, join(out, LIVE_FOLDER));
  for (const problem of findBrokenLinks(out)) app.logger.error(problem);
  return !app.logger.hasErrors() && !app.logger.hasWarnings();
}
