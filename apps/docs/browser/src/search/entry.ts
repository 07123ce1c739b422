/** Among equally good matches, a lower rank comes first. */
export enum Rank {
  /** The home page, and what a user creates or calls: a structure, the pool, a function or an error. */
  Main,
  Guide,
  Package,
  /** An interface or a type. */
  Type,
  /** A class that is only there to be extended. */
  Base,
  /** A page for maintainers. It follows every users' page, however well it matches. */
  Maintainers,
}

/** Something that search finds: a symbol, or a page's text from one heading to the next. */
export interface Entry {
  /** The symbol's name, or the heading. */
  name: string;
  /** The type that a member belongs to, or the page that a heading is on. */
  owner?: string;
  /** An error's `code`, which is a second name for its class. */
  code?: string;
  text?: string;
  /** What it is, in a word or two. */
  label: string;
  /** Relative to the site's root. */
  url: string;
  rank: Rank;
}

/** The script, relative to the site's root, that leaves the entries in a global. Unlike JSON, it loads from `file:` too. */
export const INDEX_SCRIPT = "assets/search-index.js";
export const INDEX_GLOBAL = "searchEntries";
