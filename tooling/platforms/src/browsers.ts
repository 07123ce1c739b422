import type { LaunchOptions } from "puppeteer-core";
import { findChromium } from "./chromium.js";
import { findExecutable } from "./executable.js";

export interface Browser {
  name: string;
  /** The environment variable that can name its executable. */
  variable: string;
  find(): string | undefined;
  /** Its package in Debian. */
  apt: string;
  launch: LaunchOptions;
}

export const browsers: Browser[] = [
  {
    name: "Chromium",
    variable: "THREADQ_CHROMIUM",
    find: findChromium,
    apt: "chromium",
    // The sandbox cannot start as root or in most containers, and the pages are the tests' own.
    launch: {
      browser: "chrome",
      args: ["--no-sandbox", "--disable-gpu", "--disable-quic", "--disable-component-update"],
    },
  },
  {
    name: "Firefox",
    variable: "THREADQ_FIREFOX",
    find: () => findExecutable("THREADQ_FIREFOX", ["firefox-esr", "firefox"]),
    apt: "firefox-esr",
    launch: { browser: "firefox" },
  },
];
