import MiniSearch, { type SearchOptions } from "minisearch";
import { stemmer } from "stemmer";
import { Rank, type Entry } from "./entry.js";

export type Search = (query: string) => Entry[];

/** Each is tried only if those before it find nothing: all the words, all with typing errors, and then any of them. */
const ATTEMPTS: SearchOptions[] = [{ combineWith: "AND" }, { combineWith: "AND", fuzzy: 0.2 }, { combineWith: "OR" }];
/** How much a match in the text counts, by rank. A question in words is most often one for a guide. */
const WEIGHTS: Record<Rank, number> = {
  [Rank.Main]: 1,
  [Rank.Guide]: 1.5,
  [Rank.Package]: 1,
  [Rank.Type]: 0.6,
  [Rank.Base]: 0.3,
  [Rank.Maintainers]: 1,
};
const SMALL_WORD = /^(an?|are|can|do|does|for|how|i|in|is|it|my|not|of|on|the|to|what|why|with)$/i;

export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}_]+/gu) ?? [];
}

/** The words of a text, and each pair with a hyphen as one more, so that `backpressure` finds "back-pressure". */
function indexedWordsOf(text: string): string[] {
  const pairs = [...text.matchAll(/\b([a-z]+)-([a-z]+)/gi)].map(([, first, second]) => first + second);
  return [...wordsOf(text), ...pairs];
}

/** Most words come many times, and the visitor waits while the index is built. */
const termsByWord = new Map<string, string[]>();

/** A word is found whole, by its parts if it is an identifier, and by the stems of these. */
function termsOf(word: string): string[] {
  if (!termsByWord.has(word)) {
    const forms = [word, ...word.split(/_|(?<=[a-z])(?=[A-Z])/)].filter(Boolean).map((form) => form.toLowerCase());
    termsByWord.set(word, [...new Set(forms.flatMap((form) => [form, stemmer(form)]))]);
  }
  return termsByWord.get(word)!;
}

/** Leaves out the small words of a question, unless there are no others. */
function keywordsOf(query: string): string[] {
  const keywords = wordsOf(query).filter((word) => !SMALL_WORD.test(word));
  return keywords.length > 0 ? keywords : wordsOf(query);
}

/** Ignores case, punctuation and the packages' scope, so `thread pool` names `ThreadPool`, and `take()` names `take`. */
function spelling(name: string): string {
  return wordsOf(name.replace(/^@\w+\//, ""))
    .join("")
    .toLowerCase();
}

/** What the query names comes first, in order of rank. Whatever else has its words follows, best match first. */
export function createSearch(entries: Entry[]): Search {
  const index = new MiniSearch({
    fields: ["name", "owner", "code", "text"],
    tokenize: indexedWordsOf,
    processTerm: termsOf,
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  const byRank = entries.toSorted((a, b) => a.rank - b.rank);
  const names = byRank.map(({ name, owner = "", code = name }) => [name, code, `${owner} ${name}`].map(spelling));

  function matching(query: string): Entry[] {
    for (const attempt of ATTEMPTS) {
      const results = index.search(query, {
        ...attempt,
        tokenize: keywordsOf,
        prefix: (_term, at, terms) => at === terms.length - 1,
        processTerm: (word) => stemmer(word),
        boost: { name: 6, code: 6, owner: 1.5 },
        // The name of a class finds the class, and not all its members.
        filter: ({ match }) => Object.values(match).some((fields) => fields.some((field) => field !== "owner")),
        boostDocument: (id) => WEIGHTS[entries[id].rank],
      });
      if (results.length > 0) return results.map(({ id }) => entries[id]);
    }
    return [];
  }

  return (query) => {
    const wanted = spelling(query);
    if (!wanted) return [];
    const found = [...new Set([...byRank.filter((_, at) => names[at].includes(wanted)), ...matching(query)])];
    return found.sort((a, b) => Number(a.rank === Rank.Maintainers) - Number(b.rank === Rank.Maintainers));
  };
}
