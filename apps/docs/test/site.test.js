// Runs the real command on a workspace of two small packages, which no list mentions.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const SOUND = {
  "package.json": '{ "name": "fixture" }',
  "README.md": "# Fixture\n\n[Guide](apps/docs/guides/guide.md)\n",
  "apps/docs/tsconfig.api.json": JSON.stringify({
    compilerOptions: { lib: ["ES5"], types: [], paths: { "@threadq/*": ["../../packages/*/src/index.ts"] } },
    include: ["../../packages/*/src"],
  }),
  "apps/docs/guides/guide.md":
    "# Guide\n\nUse `BagQueue`, from [here](../../../packages/bag-queue).\n\n" +
    "~~~mermaid\nflowchart TD\n  left --> right\n~~~\n",
  "apps/docs/notes/Base.md": "- Any method may fail.\n",
  "packages/base-api/package.json": '{ "name": "@threadq/base-api" }',
  "packages/base-api/README.md": "# Base\n\nThe base.\n",
  "packages/base-api/src/index.ts": `
    /** No element. */
    export class Empty {}
    /** A base. */
    export class Base {
      /**
       * Removes the head. O(1).
       * @throws {@link Empty} if there is none.
       */
      take(): void {}
      /** @internal */
      hiddenMethod(): void {}
    }
    /** @internal */
    export class HiddenClass {}`,
  "packages/bag-queue/package.json": '{ "name": "@threadq/bag-queue", "dependencies": { "@threadq/base-api": "*" } }',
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

test("a sound workspace gives a class page with what it inherits, and a guide with its diagram", () => {
  const root = workspace();
  expect(run("--root", root)).toEqual({ status: 0, output: expect.stringMatching(/^The site is in /) });
  const page = (name) => readFileSync(join(root, "apps/docs/site", name), "utf8");

  const bag = page("classes/_threadq_bag-queue.BagQueue.html");
  expect(bag).toContain("Removes the head. O(1).");
  expect(bag).toMatch(/<a href="_threadq_base-api\.Empty\.html"[^>]*>Empty<\/a> if there is none/);
  expect(bag).toContain("Any method may fail.");
  expect(bag).not.toContain("hiddenMethod");
  expect(page("modules/_threadq_base-api.html")).not.toContain("HiddenClass");
  expect(page("modules/_threadq_bag-queue.html")).toContain("A queue in no order.");

  const guide = page("documents/Guide.html");
  expect(guide).toContain('BagQueue.html"><code>BagQueue</code></a>');
  expect(guide).toMatch(/<figure class="diagram"><svg.*>right</s);
  expect(guide).not.toContain("@import");
  expect(page("documents/packages_bag-queue.html")).toContain('href="packages_bag-queue_package.json.html"');
  expect(existsSync(join(root, "apps/docs/site/assets/search.js"))).toBe(true);
});

describe("the build fails on", () => {
  test("a missing comment, and a link to no symbol", () => {
    const source = "\n/** See {@link Nowhere}. */\nexport class Two { bare(): void {} }";
    const { status, output } = run("--root", workspace({ "packages/bag-queue/src/index.ts": source }));
    expect(output).toMatch(/Two\.bare .*does not have any documentation/);
    expect(output).toContain('link to "Nowhere"');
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
    expect((await fetch(`${address}nowhere.html`)).status).toBe(404);
  } finally {
    server.kill();
  }
});
