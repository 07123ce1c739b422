import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The program that the environment's `variable` names, or else the first of `commands` on `PATH`, or `undefined`. */
export function findExecutable(variable: string, commands: string[]): string | undefined {
  const { [variable]: named, PATH = "" } = process.env;
  if (named) return named;
  return commands.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))).find(existsSync);
}
