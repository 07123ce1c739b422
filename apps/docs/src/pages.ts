/* What comes from files rather than from comments: guides, READMEs, notes, and whatever text these link to. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { extname, join, relative } from "node:path";
import {
  CommentTag,
  Converter,
  DocumentReflection,
  MinimalSourceFile,
  normalizePath,
  ReferenceType,
  ReflectionKind,
  type Application,
  type CommentDisplayPart,
  type DeclarationReflection,
  type ProjectReflection,
  type Reflection,
} from "typedoc";
import type { Package } from "./workspace.js";

const TITLE = /^# (.+)\n/;
const IMAGE = /\.(svg|png|jpe?g|gif|webp)$/;
const LANGUAGES: Record<string, string> = { ".ts": "ts", ".js": "js", ".mjs": "js", ".json": "json", ".html": "html" };

export function addPages(app: Application, root: string, packages: Package[], guides: string[]): void {
  const parse = (project: ProjectReflection, path: string, text: string): CommentDisplayPart[] =>
    // The theme prints the title. Its line stays, so that warnings give the right line numbers.
    app.converter.parseRawComment(new MinimalSourceFile(text.replace(TITLE, "\n"), normalizePath(path)), project.files)
      .content;

  function addReadme(project: ProjectReflection, module: DeclarationReflection): void {
    const source = project.getSymbolIdFromReflection(module)?.packageName;
    const { name, readme } = packages.find((each) => each.name === source)!;
    module.name = name;
    if (!existsSync(readme)) return app.logger.error(`${name} has no README.md.`);
    module.readme = parse(project, readme, readFileSync(readme, "utf8"));
    project.files.registerReflectionPath(normalizePath(readme), module);
    // The README opens with the same summary.
    module.comment = undefined;
  }

  function addDocument(project: ProjectReflection, path: string): CommentDisplayPart[] {
    const text = readFileSync(path, "utf8");
    const isMarkdown = path.endsWith(".md");
    const title = (isMarkdown && TITLE.exec(text)?.[1]) || normalizePath(relative(root, path));
    const fence = "`".repeat(8);
    const content: CommentDisplayPart[] = isMarkdown
      ? parse(project, path, text)
      : [{ kind: "code", text: `${fence}${LANGUAGES[extname(path)] ?? "text"}\n${text}${fence}` }];
    const document = new DocumentReflection(title, project, content, { guide: guides.indexOf(path) });
    project.addChild(document);
    project.registerReflection(document, undefined, normalizePath(path));
    return content;
  }

  /** What holds for all methods of a base class, from `notes/NAME.md`, for each class that extends it. */
  function notesFor(project: ProjectReflection, type: DeclarationReflection): CommentDisplayPart[] {
    const [base] = type.extendedTypes ?? [];
    const parent = base instanceof ReferenceType ? base.reflection : undefined;
    if (!parent?.isDeclaration()) return [];
    const path = join(root, "apps/docs/notes", `${parent.name}.md`);
    if (!existsSync(path)) return notesFor(project, parent);
    return [
      ...notesFor(project, parent),
      { kind: "text", text: "\n" },
      ...parse(project, path, readFileSync(path, "utf8")),
    ];
  }

  function addNotes(project: ProjectReflection, type: Reflection): void {
    if (!type.isDeclaration() || !packages.some(({ structure }) => structure === type.name)) return;
    const notes = notesFor(project, type);
    if (notes.length > 0) type.comment?.blockTags.push(new CommentTag("@errorsAndCost", notes));
  }

  /** A browser would download a linked source file, or show Markdown raw, so each gets a page. */
  function followLinks(project: ProjectReflection, parts: CommentDisplayPart[]): void {
    for (const part of parts) {
      if (part.kind !== "relative-link" || part.target === undefined) continue;
      let target = project.files.resolve(part.target, project);
      if (typeof target !== "string" || !existsSync(target)) continue;
      if (statSync(target).isDirectory()) {
        part.target = project.files.registerAbsolute(normalizePath(join(target, "README.md"))).target;
        target = project.files.resolve(part.target, project);
      }
      if (typeof target !== "string" || IMAGE.test(target) || !existsSync(target)) continue;
      followLinks(project, addDocument(project, target));
    }
  }

  app.converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    ({ project }) => {
      const modules = project.getChildrenByKind(ReflectionKind.Module);
      for (const module of modules) addReadme(project, module);
      for (const type of project.getReflectionsByKind(ReflectionKind.Class)) addNotes(project, type);
      const texts = [...guides.map((path) => addDocument(project, path)), ...modules.map((module) => module.readme)];
      for (const parts of [project.readme, ...texts]) followLinks(project, parts ?? []);
    },
    // After typedoc has read the root README.
    -1000,
  );
}
