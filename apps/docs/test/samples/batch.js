// Runs the programs that the file in the argument lists, one after another, and logs each start and each failure.
import { appendFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";

const { paths, log, redisUrl } = JSON.parse(readFileSync(process.argv[2], "utf8"));
const note = (entry) => appendFileSync(log, `${JSON.stringify(entry)}\n`);
const admin = redisUrl && new (await import("ioredis")).Redis(redisUrl);

for (const path of paths) {
  note({ path });
  if (admin) await admin.flushall();
  // A program has ended when it has left nothing to wait for, as it would have in a process of its own.
  admin?.stream.unref();
  const failure = import(pathToFileURL(path).href).then(() => undefined, inspect);
  let outcome = "Its top-level await never settled.";
  failure.then((text) => (outcome = text));
  await new Promise((resolve) => process.once("beforeExit", () => setImmediate(resolve)));
  admin?.stream.ref();
  if (outcome !== undefined) note({ path, failure: outcome });
}
admin?.disconnect();
