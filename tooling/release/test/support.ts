import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { ROOT } from "../src/workspace.js";

/** A directory outside the checkout, removed when the file's tests end. */
export function scratch(): string {
  const directory = mkdtempSync(join(tmpdir(), "threadq-release-"));
  afterAll(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

export function writeFiles(directory: string, files: Record<string, string | object>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

// pnpm's NODE_PATH would let `require` find the workspace's packages, and so hide a missing dependency.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => name !== "NODE_PATH"));

/** Runs a command and resolves to its output. It rejects, with that output, if the command fails or hangs. */
export function run(cwd: string, command: string, args: string[], timeout = 240_000): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, timeout }, (error, stdout) => {
      if (error) reject(new Error(`In ${cwd}: ${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** Makes `directory` a git repository that holds the checkout as it is now, uncommitted changes included. */
export async function copyCheckout(directory: string, paths = ["."]) {
  const listing = await run(ROOT, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard", ...paths]);
  for (const file of listing.split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(directory, file));
  }
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  await run(directory, "git", ["init", "--initial-branch=main"]);
  await run(directory, "git", ["add", "."]);
  await run(directory, "git", [...settings.flatMap((each) => ["-c", each]), "commit", "--quiet", "--message=Copy"]);
}
