// Converts a small workspace, to see what its pages inherit and which gaps are reported.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { withImports } from "../src/examples/imports.ts";
import { readReference } from "./samples/reference.js";

const example = (code) => `\n * @example\n * \`\`\`ts\n * ${code}\n * \`\`\`\n `;
const FILES = {
  "apps/docs/tsconfig.api.json": JSON.stringify({
    compilerOptions: { lib: ["ES5"], types: [] },
    include: ["../../packages/*/src"],
  }),
  "apps/docs/member-examples/ring.md":
    "# `Ring`\n\n## `peek`\n\n```ts\nconst queue = new Ring(1);\n```\n\n## `renamed`\n\n```ts\nstale();\n```\n",
  "packages/other/package.json": '{ "name": "@threadq/other" }',
  "packages/other/src/index.ts": "export const LIMIT = 1;",
  "packages/all/package.json": '{ "name": "@threadq/all" }',
  "packages/all/src/index.ts": `
    export interface Queue {
      /** Inserts.
       * @param element - What goes in. ${example("const queue = new Ring(1);")} ${example("const queue = new Bag();")} */
      offer(element: string): void;
      /** Looks. ${example('const queue = new Bag(["a"]);')} */
      peek(): void;
      /** Removes. ${example('const queue = new Bag(["a"]);')} */
      poll(): void;
    }
    export interface BagOptions {
      /** The first elements. ${example('new Bag({ items: ["a"] });')} */
      items?: string[];
    }
    export class Bag implements Queue {
      /** Creates it.
       * @param source - Its elements or options. ${example("new Bag();")} */
      constructor(source?: string[] | BagOptions) {}
      /** Inserts, in its own way. */
      offer(element: string): void {}
      peek(): void {}
      poll(): void {}
    }
    export interface RingOptions {
      /** An option without an example. */
      capacity: number;
    }
    export class Ring implements Queue {
      /** A constructor without an example or a parameter. */
      constructor(source: number | RingOptions) {}
      offer(element: string): void {}
      peek(): void {}
      poll(): void {}
      /** One overload has an example. ${example("new Ring(1).clear();")} */
      clear(): void;
      /** The other has none.
       * @param options - How to do it. */
      clear(options: { quietly?: boolean }): void;
      clear(): void {}
    }
    /** An error without an example. */
    export class RingError extends Error {
      /** Creates it. */
      constructor() { super(); }
    }
    /** A function without an example. */
    export function spin(): void {}`,
};

const root = realpathSync(mkdtempSync(join(tmpdir(), "threadq-inheritance-")));
afterAll(() => rmSync(root, { recursive: true, force: true }));
for (const [path, text] of Object.entries(FILES)) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}
const { pages, warnings } = await readReference(root);

test("a class shows the first example that fits it, with its import", () => {
  const shown = (page) => pages.get(page).map(({ files }) => files[0].code);
  expect(shown("Bag")).toContain('import { Bag } from "@threadq/all";\n\nconst queue = new Bag();\n');
  expect(shown("Bag").join()).not.toContain("Ring");
  expect(shown("Ring").join()).not.toContain("Bag");
});

test("imports join those that an example has, below its file's name", () => {
  const exports = new Map([["Bag", { specifier: "Bag", packages: ["@threadq/all"] }]]);
  expect(withImports('// main.ts\nimport "first";\n\nnew Bag();\nlast();\n', exports)).toBe(
    '// main.ts\nimport "first";\nimport { Bag } from "@threadq/all";\n\nnew Bag();\nlast();\n',
  );
});

test("every gap is reported, and nothing that is inherited", () => {
  const noExample = (label) => `${label} has no example of its own, and inherits none that fits.`;
  expect(warnings.toSorted()).toEqual(
    [
      "An example of renamed in ring.md is shown on no page.",
      "Ring.constructor(source) has no @param for source.",
      "The @param of Ring.clear(options) does not name the option `quietly`.",
      ...["Ring.constructor(source)", "Ring.clear(options)", "Ring.poll()"].map(noExample),
      ...["RingOptions.capacity", "RingError", "spin()"].map(noExample),
    ].sort(),
  );
});
