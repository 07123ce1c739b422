import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { serveSite } from "./server.js";
import { buildSite } from "./site.js";

const USAGE = "Usage: npm run docs [-- --port PORT], or npm run docs:build";

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function readArguments(): { root: string; serve: boolean; port: number } {
  try {
    const { values } = parseArgs({
      options: {
        root: { type: "string", default: fileURLToPath(new URL("../../..", import.meta.url)) },
        serve: { type: "boolean", default: false },
        port: { type: "string", default: "4173" },
      },
    });
    if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) throw new Error("The port must be 0 to 65535.");
    return { root: resolve(values.root), serve: values.serve, port: Number(values.port) };
  } catch (error) {
    return fail(`${(error as Error).message}\n${USAGE}`);
  }
}

const { root, serve, port } = readArguments();
const site = join(root, "apps/docs/site");
const sound = await buildSite(root, site);

if (serve) {
  // A writer wants to see the page that has the fault.
  if (!sound) console.error("The site has the faults above, and docs:build would fail.");
  const server = createServer(serveSite(site));
  server.on("error", ({ message }) => fail(`Cannot serve the site: ${message}\n${USAGE}`));
  server.listen(port, "127.0.0.1", () => {
    console.log(`Serving http://127.0.0.1:${(server.address() as AddressInfo).port}/ until you press Ctrl+C.`);
  });
} else if (sound) console.log(`The site is in ${relative(process.cwd(), site)}.`);
else fail("The site has the faults above.");
