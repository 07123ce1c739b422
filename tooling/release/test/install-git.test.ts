import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { loadStructures } from "../src/workspace.js";
import { testConsumers, writeConsumer } from "./consumer.js";
import { testPipelineConsumer, writePipelineConsumer } from "./pipeline-consumer.js";
import { POOL, testPoolConsumer, writePoolConsumer } from "./pool-consumer.js";
import { testRedisConsumers } from "./redis-consumer.js";
import { copyCheckout, run, scratch, writeFiles } from "./support.js";

const structures = loadStructures();
const checkout = scratch();
const project = scratch();

// npm fetches the root's devDependencies in order to build, so this needs the registry.
test("npm installs the checkout from git, as one package with no dependencies", { timeout: 600_000 }, async () => {
  await copyCheckout(checkout);
  writeFiles(project, { "package.json": { private: true } });
  await run(project, "npm", ["install", "--no-audit", "--prefer-offline", `git+${pathToFileURL(checkout)}`], 590_000);

  expect(readdirSync(join(project, "node_modules"))).toEqual([".package-lock.json", "threadq"]);
  expect(readdirSync(join(project, "node_modules/threadq"))).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
  for (const each of structures) writeConsumer(join(project, each.folder), each, `threadq/${each.folder}`);
  writePipelineConsumer(join(project, "pipeline"), "threadq");
  writePoolConsumer(join(project, POOL), `threadq/${POOL}`);
});

testConsumers(project, structures);
testPipelineConsumer(join(project, "pipeline"));
testPoolConsumer(project);

// Each gets a copy of what was installed above, since another install would build everything again.
const redisProjects = scratch();
testRedisConsumers("threadq/redis", async (client) => {
  const own = join(redisProjects, client);
  writeFiles(own, { "package.json": { private: true } });
  await run(own, "npm", ["install", "--no-audit", "--prefer-offline", client]);
  cpSync(join(project, "node_modules/threadq"), join(own, "node_modules/threadq"), { recursive: true });
  return own;
});
