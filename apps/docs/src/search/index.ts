/* The search index. typedoc's own knows neither headings nor error codes, and its ranking cannot be set. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  IndexEvent,
  PageEvent,
  PageKind,
  ReflectionKind,
  RendererEvent,
  type Application,
  type Reflection,
} from "typedoc";
import { INDEX_GLOBAL, INDEX_SCRIPT, Rank, type Entry } from "../../browser/src/search/entry.js";
import { filingOf, type Role } from "../documents.js";
import type { Package } from "../workspace.js";
import { sectionEntries } from "./sections.js";
import { symbolEntries } from "./symbols.js";

type Standing = Pick<Entry, "label" | "rank">;

/** Source files and generated reports would drown the rest. */
const STANDINGS: Record<Role, Standing | undefined> = {
  live: { label: "page", rank: Rank.Guide },
  guide: { label: "guide", rank: Rank.Guide },
  users: { label: "page", rank: Rank.Package },
  maintainers: { label: "for maintainers", rank: Rank.Maintainers },
  source: undefined,
};

function standingOf(page: Reflection, kind: PageKind): Standing | undefined {
  if (kind === PageKind.Index) return { label: "home page", rank: Rank.Main };
  if (page.isDocument()) return STANDINGS[filingOf(page).role];
  return page.kindOf(ReflectionKind.Module) ? { label: "package", rank: Rank.Package } : undefined;
}

export function addSearchIndex({ renderer }: Application, packages: Package[]): void {
  const sections: Entry[] = [];
  renderer.on(IndexEvent.PREPARE_INDEX, (event) => void (event.searchResults = []));
  renderer.on(PageEvent.END, ({ model, pageKind, url, contents }) => {
    const standing = standingOf(model as Reflection, pageKind);
    if (standing) sections.push(...sectionEntries(contents!, { ...standing, name: model.name, url }));
  });
  renderer.on(RendererEvent.END, ({ project, outputDirectory }) => {
    const entries = [...symbolEntries(project, renderer.router!, packages), ...sections];
    writeFileSync(join(outputDirectory, INDEX_SCRIPT), `window.${INDEX_GLOBAL} = ${JSON.stringify(entries)};\n`);
  });
}
