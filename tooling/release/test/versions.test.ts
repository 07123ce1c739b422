import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { isInterface, loadStructures, packages, ROOT, withDependencies } from "../src/workspace.js";
import { copyCheckout, run, scratch, writeFiles } from "./support.js";

const structures = loadStructures();
const copies = scratch();
/** The workspace after its pending changesets have been applied. */
const released = join(copies, "released");
const QUEUE_API = "@threadq/queue-api";

function manifestsIn(copy: string): Record<string, any> {
  const paths = ["packages", "apps", "tooling"].flatMap((group) =>
    readdirSync(join(copy, group)).map((folder) => join(copy, group, folder, "package.json")),
  );
  const manifests = paths.map((path) => JSON.parse(readFileSync(path, "utf8")));
  return Object.fromEntries(manifests.map((manifest) => [manifest.name, manifest]));
}

function changesetVersion(copy: string) {
  return run(copy, process.execPath, [join(ROOT, "node_modules/@changesets/cli/bin.js"), "version"]);
}

/** Releases one change on a copy of `released`, and returns the names of the packages whose version moved. */
async function bumpedBy(name: string, bump: string): Promise<string[]> {
  const copy = join(copies, "next");
  rmSync(copy, { recursive: true, force: true });
  cpSync(released, copy, { recursive: true });
  writeFiles(copy, { ".changeset/change.md": `---\n"${name}": ${bump}\n---\n\nA change for the test.\n` });
  await changesetVersion(copy);

  const changelog = join(copy, "packages", name.split("/")[1], "CHANGELOG.md");
  expect(readFileSync(changelog, "utf8")).toContain("A change for the test.");
  const [before, after] = [manifestsIn(released), manifestsIn(copy)];
  // The lock file records these, so a release must leave them alone for a frozen install to work.
  const ranges = (manifests: object) => Object.values(manifests).map((m) => [m.dependencies, m.devDependencies]);
  expect(ranges(after)).toEqual(ranges(before));
  return Object.keys(after).filter((each) => after[each].version !== before[each].version);
}

const dependantsOf = (name: string) =>
  packages.filter((each) => withDependencies([each]).some((used) => used.name === name)).map((each) => each.name);

beforeAll(async () => {
  await copyCheckout(released, [".changeset", "pnpm-workspace.yaml", "package.json", ":(glob)*/*/package.json"]);
  // The changelog's generator is looked up from the copy.
  symlinkSync(join(ROOT, "node_modules"), join(copies, "node_modules"), "junction");
  await changesetVersion(released);
});

test("a new package has a changeset that makes it 0.1.0, and no private package gets a version", () => {
  const manifests = manifestsIn(released);
  const tooLow = packages.filter(({ name }) => manifests[name].version.startsWith("0.0."));
  expect(tooLow.map(({ name }) => name)).toEqual([]);

  const others = Object.values(manifests).filter(({ name }) => !packages.some((each) => each.name === name));
  expect(others.filter((each) => !each.private || (each.version ?? "0.0.0") !== "0.0.0")).toEqual([]);
});

test.for([false, true])(
  "even a breaking change to a structure (shared: %s) bumps no other structure",
  async (shared) => {
    const { name } = structures.find((each) => each.shared === shared)!;
    const bumped = await bumpedBy(name, "major");
    expect(bumped).toEqual(dependantsOf(name));
    expect(structures.filter((each) => bumped.includes(each.name)).map((each) => each.name)).toEqual([name]);
  },
);

test.for(packages.filter(isInterface))("a fix to $folder bumps it alone", async ({ name }) => {
  expect(await bumpedBy(name, "patch")).toEqual([name]);
});

test("a breaking change to an interface package bumps what depends on it", async () => {
  expect(await bumpedBy(QUEUE_API, "major")).toEqual(dependantsOf(QUEUE_API));
});

test.for(packages.filter(({ kind }) => kind === "foundation"))(
  "any change to $folder bumps what takes it, and of the structures exactly the shared ones",
  async ({ name }) => {
    const bumped = await bumpedBy(name, "patch");
    const takers = packages.filter(({ manifest }) => name in (manifest.dependencies ?? {})).map((each) => each.name);
    expect(bumped).toEqual(expect.arrayContaining([name, ...takers]));
    expect(dependantsOf(name)).toEqual(expect.arrayContaining(bumped));
    expect(structures.filter((each) => bumped.includes(each.name) !== each.shared)).toEqual([]);
  },
);
