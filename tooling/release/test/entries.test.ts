// Builds two small packages as an install from git does. `high` uses the second entry point of `low`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../src/workspace.js";
import { run, scratch, writeFiles } from "./support.js";

const root = scratch();
const tsconfig = { extends: "../../tsconfig.base.json", include: ["src"] };
const program = `
  import * as low from "threadq/low";
  // @ts-expect-error It has no declarations.
  import { Counter } from "threadq/low/internal";
  import { advance } from "threadq/high";
  const counter: low.Counter = advance(new Counter());
  console.log(JSON.stringify([Object.keys(low), low.count(), counter instanceof low.Counter, Counter.first.step]));`;

beforeAll(async () => {
  writeFiles(root, {
    "package.json": readFileSync(join(ROOT, "package.json"), "utf8"),
    "tsconfig.base.json": readFileSync(join(ROOT, "tsconfig.base.json"), "utf8"),
    "packages/low/package.json": { exports: { ".": "./dist/index.js", "./internal": "./dist/internal.js" } },
    "packages/low/tsconfig.json": tsconfig,
    "packages/low/src/counter.ts": `
      let total = 0;
      export const count = (): number => total;
      export class Counter {
        static first: Counter = new Counter();
        private secret = 0;
        step = 1;
        add(amount: number): void { total += amount + this.secret; }
      }
      export const enum Step { Short = 3, Long = Short * 100 }`,
    "packages/low/src/index.ts": `export { count, Counter } from "./counter.js";`,
    "packages/low/src/internal.ts": `export { Counter, Step } from "./counter.js"; export const hidden: number = 1;`,
    "packages/high/package.json": { exports: { ".": "./dist/index.js" } },
    "packages/high/tsconfig.json": tsconfig,
    "packages/high/src/index.ts": `
      import type { Counter } from "@threadq/low";
      import { Step } from "@threadq/low/internal";
      export function advance(counter: Counter): Counter { counter.add(Step.Long); return counter; }`,
    "main.mts": program,
    "main.cts": program,
  });
  await run(root, join(ROOT, "node_modules/.bin/jiti"), [join(ROOT, "tooling/presets/src/prepare.ts")]);
});

test.for([
  ["ESM", "m"],
  ["CommonJS", "c"],
])("two entry points share their state, and only the main one has types, in %s", async ([, prefix]) => {
  const options = { strict: true, types: [], module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022 };
  const compiled = ts.createProgram([join(root, `main.${prefix}ts`)], { ...options, skipDefaultLibCheck: true });
  expect(ts.getPreEmitDiagnostics(compiled).map(({ messageText }) => messageText)).toEqual([]);
  compiled.emit();
  const output = await run(root, process.execPath, [`main.${prefix}js`]);
  expect(JSON.parse(output)).toEqual([["Counter", "count"], 300, true, 1]);
});

test("a const enum of another package's second entry point is inlined", () => {
  expect(readFileSync(join(root, "dist/high/index.js"), "utf8")).toContain("counter.add(300)");
});
