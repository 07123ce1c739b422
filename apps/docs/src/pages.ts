/* What comes from files rather than from comments: guides, READMEs, notes, and whatever text these link to. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, extname, join, relative } from "node:path";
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
import { filingOf, roleOf, type Filing } from "./documents.js";
import { describeChanges, describeInstall, type NextRelease } from "./releases.js";
import type { Package } from "./workspace.js";

const TITLE = /^# (.+)\n/;
const IMAGE = /\.(svg|png|jpe?g|gif|webp)$/;
const LANGUAGES: Record<string, string> = { ".ts": "ts", ".js": "js", ".mjs": "js", ".json": "json", ".html": "html" };

/** A file's page, or a folder's list of links, which are relative to its parent as a file's are. */
function asMarkdown(path: string): string {
  if (statSync(path).isDirectory()) {
    const names = readdirSync(path).filter((name) => !/^(\.|node_modules$|dist$)/.test(name));
    return names.map((name) => `- [${name}](${basename(path)}/${name})\n`).join("");
  }
  const text = readFileSync(path, "utf8");
  const fence = "`".repeat(8);
  return path.endsWith(".md") ? text : `${fence}${LANGUAGES[extname(path)] ?? "text"}\n${text}${fence}`;
}

/** `files` get a page each, whether or not anything links to them. */
export function addPages(
  app: Application,
  root: string,
  packages: Package[],
  releases: Map<string, NextRelease>,
  files: string[],
): void {
  const parse = (project: ProjectReflection, path: string, text: string): CommentDisplayPart[] =>
    // The theme prints the title. Its line stays, so that warnings give the right line numbers.
    app.converter.parseRawComment(new MinimalSourceFile(text.replace(TITLE, "\n"), normalizePath(path)), project.files)
      .content;

  function addReadme(project: ProjectReflection, module: DeclarationReflection): void {
    const source = project.getSymbolIdFromReflection(module)?.packageName;
    const each = packages.find(({ name }) => name === source)!;
    const { name, readme } = each;
    module.name = name;
    if (!existsSync(readme)) return app.logger.error(`${name} has no README.md.`);
    const text = readFileSync(readme, "utf8");
    // The version and the command follow the title and the first paragraph.
    const [opening] = /^.*?\n\n.*?(\n\n|$)/s.exec(text) ?? [text];
    module.readme = [
      ...parse(project, readme, opening),
      { kind: "text", text: `\n\n${describeInstall(each)}` },
      ...parse(project, readme, opening.replace(/.+/g, "") + text.slice(opening.length)),
      { kind: "text", text: describeChanges(each, releases.get(name)) },
    ];
    project.files.registerReflectionPath(normalizePath(readme), module);
    // The README opens with the same summary.
    module.comment = undefined;
  }

  function addDocument(project: ProjectReflection, path: string): CommentDisplayPart[] {
    const name = normalizePath(relative(root, path));
    const markdown = asMarkdown(path);
    const filing: Filing = { role: roleOf(name), path: name };
    const document = new DocumentReflection(
      TITLE.exec(markdown)?.[1] ?? name,
      project,
      parse(project, path, markdown),
      filing,
    );
    project.addChild(document);
    project.registerReflection(document, undefined, normalizePath(path));
    return document.content;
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

  /** A browser would download a linked source file, show Markdown raw and refuse a folder, so each gets a page. */
  function followLinks(project: ProjectReflection, parts: CommentDisplayPart[]): void {
    for (const part of parts) {
      if (part.kind !== "relative-link" || part.target === undefined) continue;
      const target = project.files.resolve(part.target, project);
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
      const texts = [...files.map((path) => addDocument(project, path)), ...modules.map((module) => module.readme)];
      for (const parts of [project.readme, ...texts]) followLinks(project, parts ?? []);
    },
    // After typedoc has read the root README.
    -1000,
  );
  app.converter.on(
    Converter.EVENT_RESOLVE_END,
    ({ project }) => {
      // The index lists the guides alone.
      for (const group of project.groups ?? []) {
        group.children = group.children.filter((child) => !child.isDocument() || filingOf(child).role === "guide");
      }
    },
    -1000,
  );
}
