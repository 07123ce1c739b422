import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { findGuides, findPackages } from "../src/workspace.ts";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const structures = findPackages(root).filter(({ structure }) => structure);

test("the table of structures has a full row for each structure package, and no other", () => {
  const [table] = /^\|.*?\n\n/ms.exec(read("apps/docs/guides/choosing-a-structure.md"));
  const rows = table
    .trim()
    .split("\n")
    .slice(2)
    .map((row) =>
      row
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  expect(rows.map(([name]) => name).sort()).toEqual(structures.map(({ structure }) => `\`${structure}\``).sort());
  expect(rows.flat()).not.toContain("");
});

test("the README names every structure", () => {
  expect(structures.filter(({ structure }) => !read("README.md").includes(`\`${structure}\``))).toEqual([]);
});

test("the README links to every guide", () => {
  const links = findGuides(root).map((path) => `(apps/docs/guides/${basename(path)})`);
  expect(links.filter((link) => !read("README.md").includes(link))).toEqual([]);
});
