// Finds the code samples of a workspace. CONTRIBUTING.md describes how they are written.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";

const EXTENSIONS = { ts: "ts", typescript: "ts", js: "js", javascript: "js" };
const GENERATED = /^(\.|node_modules$|dist$|site$|coverage$|CHANGELOG\.md$)|\.api\.md$/;

function* filesUnder(root, folder = "") {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    if (GENERATED.test(entry.name)) continue;
    if (entry.isDirectory()) yield* filesUnder(root, `${folder}${entry.name}/`);
    else yield folder + entry.name;
  }
}

/**
 * The samples of one Markdown text. A program is `{ where, runs, files }`, with its entry point first, and an excerpt
 * is `{ where, path, code }`. A file is `{ name, code, origin, line }`, where `line` is that of its fence.
 */
export function samplesIn(markdown, origin) {
  const programs = [];
  const excerpts = [];
  let group;
  for (const { type, info, content: code, map } of new MarkdownIt().parse(markdown, {})) {
    if (type === "heading_open") group = undefined;
    const [language, ...flags] = info.trim().split(/\s+/);
    if (type !== "fence" || !Object.hasOwn(EXTENSIONS, language)) continue;
    const line = map[0] + 1;
    const where = `${origin}:${line}`;
    const name = /^\/\/ ([\w./-]+\.[cm]?[jt]s)\n/.exec(code)?.[1];
    if (name?.includes("/")) {
      excerpts.push({ where, path: name, code: code.slice(code.indexOf("\n") + 1) });
      continue;
    }
    const file = { name: name ?? `main.${EXTENSIONS[language]}`, code, origin, line };
    const joins = name && group && !group.files.some((other) => other.name === name);
    const program = joins ? group : { where, runs: true, files: [] };
    if (!joins) programs.push(program);
    if (name) group = program;
    if (flags.includes("no-run")) program.runs = false;
    if (file.name.startsWith("main.")) program.files.unshift(file);
    else program.files.push(file);
  }
  return { programs, excerpts };
}

/** The samples of every Markdown file, except those of the API reference, which `reference.js` finds. */
export function findSamples(root) {
  const found = [...filesUnder(root)]
    .filter((path) => path.endsWith(".md") && !path.startsWith("apps/docs/member-examples/"))
    .map((path) => samplesIn(readFileSync(join(root, path), "utf8"), path));
  return { programs: found.flatMap((each) => each.programs), excerpts: found.flatMap((each) => each.excerpts) };
}

/** The first line of an excerpt that its source does not have in that place, if any. `// …` skips lines. */
export function strayLine(excerpt, source) {
  const linesOf = (text) => text.split("\n").flatMap((line) => line.trim() || []);
  const lines = linesOf(source);
  let at = 0;
  return linesOf(excerpt).find((line) => !/^\/\/ (…|\.\.\.)$/.test(line) && (at = lines.indexOf(line, at) + 1) === 0);
}
