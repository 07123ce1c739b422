import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { pack, tarballOf } from "../src/pack.js";
import { loadStructures, packages, withDependencies, type Package } from "../src/workspace.js";
import { testConsumers, writeConsumer } from "./consumer.js";
import { PIPELINE_FOLDERS, testPipelineConsumer, writePipelineConsumer } from "./pipeline-consumer.js";
import { POOL, testPoolConsumer, writePoolConsumer } from "./pool-consumer.js";
import { testRedisConsumers } from "./redis-consumer.js";
import { run, scratch, writeFiles } from "./support.js";

const structures = loadStructures();
const tarballs = scratch();
const projects = scratch();

beforeAll(() => pack(packages, tarballs));

async function install(project: string, wanted: Package[]) {
  const needed = withDependencies(wanted);
  writeFiles(project, { "package.json": { private: true } });
  // With an empty cache, anything that is not among the tarballs fails the install.
  const offline = ["--offline", "--no-audit", `--cache=${join(tarballs, "cache")}`];
  await run(project, "npm", ["install", ...offline, ...needed.map((each) => tarballOf(each, tarballs))]);
  expect(readdirSync(join(project, "node_modules/@threadq"))).toEqual(needed.map(({ folder }) => folder));
}

test.for(structures)("$folder installs offline with only its own dependencies", async (structure) => {
  const project = join(projects, structure.folder);
  await install(project, [structure]);
  writeConsumer(project, structure, structure.name);
});

test("streams and select install offline beside a structure", async () => {
  const project = join(projects, "pipeline");
  await install(
    project,
    packages.filter(({ folder }) => PIPELINE_FOLDERS.includes(folder)),
  );
  writePipelineConsumer(project, "@threadq");
});

test("thread-pool installs offline with only its own dependencies", async () => {
  const project = join(projects, POOL);
  await install(
    project,
    packages.filter(({ folder }) => folder === POOL),
  );
  writePoolConsumer(project, `@threadq/${POOL}`);
});

testConsumers(projects, structures);
testPipelineConsumer(join(projects, "pipeline"));
testPoolConsumer(projects);

// The client comes from the registry.
const redisProjects = scratch();
testRedisConsumers("@threadq/redis", async (client) => {
  const project = join(redisProjects, client);
  const needed = withDependencies(packages.filter(({ folder }) => folder === "redis"));
  writeFiles(project, { "package.json": { private: true } });
  await run(project, "npm", [
    "install",
    "--no-audit",
    "--prefer-offline",
    client,
    ...needed.map((each) => tarballOf(each, tarballs)),
  ]);
  expect(readdirSync(join(project, "node_modules/@threadq"))).not.toContain("shared-memory-core");
  return project;
});
