import { findExecutable } from "./executable.js";

/** The browser that `THREADQ_CHROMIUM` names, or else the first on `PATH`, or `undefined`. */
export function findChromium(): string | undefined {
  return findExecutable("THREADQ_CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]);
}
