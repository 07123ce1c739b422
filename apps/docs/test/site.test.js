// Runs the real command on a workspace of two small packages, which no list mentions.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "node-html-parser";
import { afterAll, describe, expect, test } from "vitest";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const SOUND = {
  "package.json": '{ "name": "fixture" }',
  "pnpm-workspace.yaml": "packages: [packages/*]",
  ".changeset/config.json": "{}",
  ".changeset/bag.md": '---\n"@threadq/bag-queue": minor\n---\n\nBags are bigger.\n',
  ".changeset/base.md": '---\n"@threadq/base-api": minor\n---\n\nFirst release.\n',
  "README.md": "# Fixture\n\n[Guide](apps/docs/guides/guide.md)\n",
  "apps/docs/tsconfig.api.json": JSON.stringify({
    compilerOptions: { lib: ["ES5"], types: [], paths: { "@threadq/*": ["../../packages/*/src/index.ts"] } },
    include: ["../../packages/*/src"],
  }),
  "apps/docs/guides/guide.md":
    "# Guide\n\nUse `BagQueue`, from [here](../../../packages/bag-queue).\n\n" +
    "~~~mermaid\nflowchart TD\n  left --> right\n~~~\n\n## Calling `take` twice\n",
  "apps/docs/notes/Base.md": "- Any method may fail.\n",
  "packages/base-api/package.json": '{ "name": "@threadq/base-api", "version": "0.0.0" }',
  "packages/base-api/README.md": "# Base\n\nThe base.\n",
  "packages/base-api/src/index.ts": `
    /** No element. */
    export class Empty {}
    /** Holds things. */
    export interface Holder {}
    /** Gives them up. */
    export interface Source extends Holder {}
    /** A base. */
    export abstract class Base implements Source {
      /**
       * Removes the head. O(1).
       * @throws {@link Empty} if there is none.
       * @example new BagQueue().take();
       */
      take(): void {}
      /** @internal */
      hiddenMethod(): void {}
    }
    /** @internal */
    export class HiddenClass {}`,
  "packages/bag-queue/package.json":
    '{ "name": "@threadq/bag-queue", "version": "1.2.3", "dependencies": { "@threadq/base-api": "*" } }',
  "packages/bag-queue/CHANGELOG.md":
    "# @threadq/bag-queue\n\n## 1.2.3\n\n### Patch Changes\n\n- Bags no longer leak.\n",
  "packages/bag-queue/README.md": "# Bag\n\nA queue in no order.\n",
  "packages/bag-queue/src/index.ts": `
    import { Base } from "@threadq/base-api";
    export { Empty } from "@threadq/base-api";
    /** Its options. */
    export interface BagOptions {}
    /** A bag. */
    export class BagQueue extends Base {}`,
};

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "threadq-site-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Writes the sound workspace, with `additions` appended to its files. */
function workspace(additions = {}) {
  const root = mkdtempSync(join(scratch, "workspace-"));
  for (const [path, text] of Object.entries(SOUND)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text + (additions[path] ?? ""));
  }
  return root;
}

function run(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args], { encoding: "utf8" });
  return { status, output: stdout + stderr };
}

test("a sound workspace gives class pages with what they inherit, packages' pages with their releases, and a guide", () => {
  const root = workspace();
  expect(run("--root", root)).toEqual({ status: 0, output: expect.stringMatching(/^The site is in /) });
  const page = (name) => readFileSync(join(root, "apps/docs/site", name), "utf8");

  const bag = page("classes/_threadq_bag-queue.BagQueue.html");
  expect(bag).toContain("Removes the head. O(1).");
  expect(bag).toMatch(/<a href="_threadq_base-api\.Empty\.html"[^>]*>Empty<\/a> if there is none/);
  expect(bag).toContain("Any method may fail.");
  expect(parse(bag, { blockTextElements: {} }).text).toMatch(/import { BagQueue } from .*new BagQueue\(\)\.take\(\);/s);
  expect(bag).not.toContain("hiddenMethod");
  expect(page("modules/_threadq_base-api.html")).not.toContain("HiddenClass");
  expect(page("modules/_threadq_bag-queue.html")).toContain("A queue in no order.");

  const guide = page("documents/Guide.html");
  expect(guide).toContain('BagQueue.html"><code>BagQueue</code></a>');
  expect(guide).toMatch(/<figure class="diagram"><svg.*>right</s);
  expect(guide).not.toContain("@import");
  expect(page("documents/packages_bag-queue.html")).toContain('href="packages_bag-queue_package.json.html"');
  expect(guide).toContain('<a href="#calling-take-twice"><span>Calling take twice</span></a>');

  const text = (name, selector) =>
    parse(page(name), { blockTextElements: {} })
      .querySelectorAll(selector)
      .map((each) => each.text);
  expect(text("classes/_threadq_bag-queue.BagQueue.html", ".facts :is(dt, dd)")).toEqual([
    "Package",
    "@threadq/bag-queue · Version 1.2.3",
    "Implements",
    "Holder, Source",
  ]);
  expect(text("interfaces/_threadq_base-api.Holder.html", ".facts :is(dt, dd)").slice(2)).toEqual([
    "Implemented by",
    "BagQueue",
  ]);

  const [released] = text("modules/_threadq_bag-queue.html", ".col-content");
  expect(released).toMatch(/in no order.*Version 1\.2\.3 .*npm install @threadq\/bag-queue/s);
  expect(released).toMatch(/1\.3\.0 \(not released yet\)\s*Bags are bigger.*1\.2\.3.*Bags no longer leak/s);
  expect(released).not.toMatch(/tarballs|First release/);
  expect(text("modules/_threadq_base-api.html", ".col-content")[0]).toMatch(
    /not on npm yet.*npm run tarballs -- base-api.*0\.1\.0 \(not released yet\)\s*First release/s,
  );
});

describe("the build fails on", () => {
  test("a missing comment, and a link to no symbol", () => {
    const source = "\n/** See {@link Nowhere}. */\nexport class Two { bare(): void {} }";
    const { status, output } = run("--root", workspace({ "packages/bag-queue/src/index.ts": source }));
    expect(output).toMatch(/Two\.bare .*does not have any documentation/);
    expect(output).toContain('link to "Nowhere"');
    expect(status).toBe(1);
  });

  test("a method with no example, and a parameter with no comment", () => {
    const source = "\n/** Two. */\nexport abstract class Two {\n/** Adds. */\nadd(element: string): void {} }";
    const { status, output } = run("--root", workspace({ "packages/bag-queue/src/index.ts": source }));
    expect(output).toContain("Two.add(element) has no example");
    expect(output).toContain("Two.add(element) has no @param for element.");
    expect(status).toBe(1);
  });

  test("a link to no anchor or no file, and a picture from another host", () => {
    const links = "\n[a](#nowhere) [b](/nowhere.md) ![c](https://example.com/c.png)";
    const { status, output } = run("--root", workspace({ "apps/docs/guides/guide.md": links }));
    expect(output).toContain("#nowhere, which does not exist");
    expect(output).toContain("nowhere.md, which does not exist");
    expect(output).toContain("c.png from another host");
    expect(status).toBe(1);
  });

  test("a bad port, before it starts", () => {
    expect(run("--serve", "--port", "http")).toEqual({
      status: 1,
      output: expect.stringContaining("The port must be"),
    });
  });
});

test("--serve serves the site on loopback", async () => {
  const args = [MAIN, "--root", workspace(), "--serve", "--port", "0"];
  const server = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, "data")));
    expect(await (await fetch(address)).text()).toContain("documents/Guide.html");
    const unknown = await fetch(`${address}no/where.html`);
    expect([unknown.status, await unknown.text()]).toEqual([404, expect.stringContaining("Page not found")]);
  } finally {
    server.kill();
  }
});
