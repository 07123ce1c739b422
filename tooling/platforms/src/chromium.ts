import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome"];

/** The browser that `THREADQ_CHROMIUM` names, or else the first on `PATH`, or `undefined`. */
export function findChromium(): string | undefined {
  const { THREADQ_CHROMIUM, PATH = "" } = process.env;
  if (THREADQ_CHROMIUM) return THREADQ_CHROMIUM;
  return COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))).find(existsSync);
}
