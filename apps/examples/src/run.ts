// `npm run example NAME [ARGS...]` runs NAME/main.ts, which sees ARGS as if it had been started itself.
import { existsSync, readdirSync } from "node:fs";

const mainOf = (name: string): URL => new URL(`./${name}/main.js`, import.meta.url);
const names = readdirSync(new URL(".", import.meta.url)).filter((name) => existsSync(mainOf(name)));
const [name] = process.argv.splice(2, 1);

if (names.includes(name)) await import(mainOf(name).href);
else {
  if (name !== undefined) console.error(`There is no example named "${name}".`);
  console.error(`Usage: npm run example NAME [ARGS...]\nExamples: ${names.join(", ")}`);
  process.exitCode = 2;
}
