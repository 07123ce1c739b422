import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { beforeAll, describe, expect, test } from "vitest";
import { pack, tarballOf } from "../src/pack.js";
import { packages, ROOT } from "../src/workspace.js";
import { run, scratch } from "./support.js";

const tarballs = scratch();
beforeAll(() => pack(packages, tarballs));

describe.for(packages)("the tarball of $folder", (each) => {
  const path = tarballOf(each, tarballs);
  const bytes = () => new Uint8Array(readFileSync(path));

  test("passes publint", async () => {
    const { messages, pkg } = await publint({ pack: { tarball: bytes().buffer }, level: "warning" });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test("passes arethetypeswrong", async () => {
    // The internal entry point has no declarations on purpose.
    const result = await checkPackage(createPackageFromTarballData(bytes()), { excludeEntrypoints: ["./internal"] });
    expect(result).toMatchObject({ types: { kind: "included" }, problems: [] });
  });

  test("holds its README, the licence and the build, and no more", async () => {
    const files = (await run(tarballs, "tar", ["-tzf", path])).trim().split("\n");
    const others = files.filter((file) => !/^package\/(dist\/|CHANGELOG\.md$)/.test(file));
    expect(others.sort()).toEqual(["package/LICENSE", "package/README.md", "package/package.json"]);
    const read = (file: string) => run(tarballs, "tar", ["-xzOf", path, `package/${file}`]);
    expect(await read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
    expect(await read("README.md")).toContain(each.name);
  });
});
