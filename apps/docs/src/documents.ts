import type { DocumentReflection, ProjectReflection } from "typedoc";

/** Whom a page that comes from a file is for. That decides its place in the menu and in search. */
export type Role = "live" | "guide" | "users" | "maintainers" | "source";

/** What the site keeps in a document's front matter. */
export type Filing = {
  readonly role: Role;
  /** Relative to the root, with forward slashes. */
  readonly path: string;
};

export const LIVE_PAGE = "apps/docs/browser/live.md";
export const LIVE_FOLDER = "live";
export const EXAMPLES = "apps/examples";

export function roleOf(path: string): Role {
  if (path === LIVE_PAGE) return "live";
  if (/^apps\/docs\/guides\/[^/]+\.md$/.test(path)) return "guide";
  if (!path.endsWith(".md") || path.endsWith(".api.md")) return "source";
  return /^(packages|apps\/examples)\//.test(path) ? "users" : "maintainers";
}

export function filingOf(document: DocumentReflection): Filing {
  return document.frontmatter as Filing;
}

export function documentAt(project: ProjectReflection, path: string): DocumentReflection | undefined {
  return project.documents?.find((document) => filingOf(document).path === path);
}
