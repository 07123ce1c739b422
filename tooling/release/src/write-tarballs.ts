// `npm run tarballs -- [FOLDER...]`: packs those packages and their dependencies, or all, into `tarballs/`.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pack, tarballOf } from "./pack.js";
import { packages, ROOT, withDependencies, type Package } from "./workspace.js";

function find(wanted: string): Package {
  const found = packages.find(({ folder, name }) => wanted === folder || wanted === name);
  if (found) return found;
  console.error(`There is no package "${wanted}". Choose from: ${packages.map(({ folder }) => folder).join(", ")}.`);
  process.exit(2);
}

const wanted = process.argv.slice(2).map(find);
const chosen = wanted.length > 0 ? withDependencies(wanted) : packages;
const destination = join(ROOT, "tarballs");
// `npm install tarballs/*.tgz` must not meet what an earlier run left.
rmSync(destination, { recursive: true, force: true });
pack(chosen, destination);
for (const each of chosen) console.log(tarballOf(each, destination));
