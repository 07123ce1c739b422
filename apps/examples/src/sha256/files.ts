import { opendirSync, type Dirent } from "node:fs";
import { readdir } from "node:fs/promises";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { describeError, quit, type Report } from "./report.js";

const CHECKOUT = fileURLToPath(new URL("../../../..", import.meta.url));
const SLASH = Buffer.from("/");

/** The directory that the command line names, or else the checkout. Ends the process if it cannot be read. */
export function chooseDirectory(args: string[]): Buffer {
  if (args.length > 1) quit(`expected one directory at most, and got ${args.length} arguments`);
  // npm runs scripts from the project's root, but paths mean what they did where the command was typed.
  process.chdir(process.env.INIT_CWD ?? ".");
  const directory = args[0] ?? (relative(".", CHECKOUT) || ".");
  try {
    opendirSync(directory).closeSync();
  } catch (error) {
    quit(`cannot read the directory "${directory}": ${describeError(error)}`);
  }
  return Buffer.from(directory);
}

/** The paths that `find DIRECTORY -type f` prints. Links are not followed, so a loop of them does no harm. */
export async function* filesUnder(directory: Buffer, report: Report): AsyncGenerator<Buffer> {
  let entries: Dirent<Buffer>[] = [];
  try {
    entries = await readdir(directory, { withFileTypes: true, encoding: "buffer" });
  } catch (error) {
    report.failed(directory, error);
  }
  const prefix = directory.at(-1) === SLASH[0] ? directory : Buffer.concat([directory, SLASH]);
  for (const entry of entries) {
    const path = Buffer.concat([prefix, entry.name]);
    if (entry.isDirectory()) yield* filesUnder(path, report);
    else if (entry.isFile()) yield path;
    else report.skipped();
  }
}
