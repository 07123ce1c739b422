import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { runExample, startExample } from "./run-example.ts";

const EMPTY = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
const ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
const onLinux = test.runIf(process.platform === "linux");

/** Makes a directory that holds `files`, a map of paths to contents. */
function tree(files = {}) {
  const root = fs.mkdtempSync(join(tmpdir(), "threadq-"));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  for (const [path, contents] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), contents);
  }
  return root;
}

const manyFiles = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`${i % 7}/${i}`, `${i}`]));
const sha256 = (contents) => createHash("sha256").update(contents).digest("hex");
const sortedLines = (output) => output.split("\n").slice(0, -1).sort();
const hash = (cwd, ...args) => runExample("sha256", args, { cwd });

test("every file is hashed once, with more files than the queues hold and one of many chunks", async () => {
  const files = { ...manyFiles(1000), empty: "", "deep/er/large": Buffer.alloc(3_000_001, "0123456") };
  const { status, stdout, stderr } = await hash(tree(files), ".");
  const expected = Object.entries(files).map(([path, contents]) => `${sha256(contents)}  ./${path}`);
  expect(sortedLines(stdout)).toEqual(expected.sort());
  expect(stderr).toMatch(/^Hashed 1002 files, 2\.9 MiB, in [\d.]+ s; 0 unreadable, 0 skipped .*\n$/);
  expect(status).toBe(0);
});

test("the directory is relative to where npm was run, and is printed as it was typed", async () => {
  const { stdout } = await runExample("sha256", ["my files/"], { env: { INIT_CWD: tree({ "my files/a": "abc" }) } });
  expect(stdout).toBe(`${ABC}  my files/a\n`);
});

test("the default is the checkout", async () => {
  const checkout = fileURLToPath(new URL("../../..", import.meta.url));
  const child = startExample("sha256", [], { env: { INIT_CWD: join(checkout, "apps") } });
  const [output] = await once(child.stdout, "data");
  child.kill();
  expect(String(output)).toMatch(/^[0-9a-f]{64} {2}\.\.\/[^/]/);
});

test("an empty directory gives no digests", async () => {
  expect(await hash(tree(), ".")).toMatchObject({ status: 0, stdout: "" });
});

onLinux("names are escaped as sha256sum escapes them, and bytes that are not UTF-8 are kept", async () => {
  const root = tree({ "a\\b": "", "c\nd": "", "e\rf": "", é: "" });
  const raw = Buffer.from(`${root}/\xff`, "latin1");
  fs.mkdirSync(raw);
  fs.writeFileSync(Buffer.concat([raw, Buffer.from("/\xfe", "latin1")]), "abc");
  const { bytes } = await hash(root, ".");
  expect(sortedLines(bytes.toString("latin1"))).toEqual([
    `\\${EMPTY}  ./a\\\\b`,
    `\\${EMPTY}  ./c\\nd`,
    `\\${EMPTY}  ./e\\rf`,
    `${ABC}  ./\xff/\xfe`,
    `${EMPTY}  ./\xc3\xa9`,
  ]);
});

onLinux("links, FIFOs and sockets are skipped, though the directory itself may be a link", async () => {
  const root = tree({ a: "abc" });
  fs.symlinkSync(".", join(root, "loop"));
  fs.symlinkSync("nowhere", join(root, "dangling"));
  execFileSync("mkfifo", [join(root, "fifo")]);
  const server = createServer().listen(join(root, "socket"));
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const { status, stdout, stderr } = await hash(root, "loop");
  expect([status, stdout]).toEqual([0, `${ABC}  loop/a\n`]);
  expect(stderr).toContain("4 skipped");
});

onLinux("unreadable files and directories are reported, and the rest go on", async () => {
  // Permissions do not stop root, but nobody can open a path of more than 4,095 bytes.
  const root = tree({ a: "abc" });
  const deep = Array(16).fill("d".repeat(250)).join("/");
  execFileSync("sh", ["-c", `mkdir -p ${deep} && cd ${deep} && mkdir ${"y".repeat(99)} && touch ${"z".repeat(99)}`], {
    cwd: root,
  });
  const { status, stdout, stderr } = await hash(root, ".").finally(() => execFileSync("rm", ["-r", root]));
  expect([status, stdout]).toEqual([1, `${ABC}  ./a\n`]);
  expect(stderr).toMatch(/cannot read ".*y": name too long/);
  expect(stderr).toMatch(/cannot read ".*z": name too long/);
  expect(stderr).toContain("2 unreadable");
});

test.each([
  [["missing"], 'cannot read the directory "missing": no such file or directory'],
  [["a"], 'cannot read the directory "a": not a directory'],
  [[".", "."], "expected one directory at most, and got 2 arguments"],
])("the arguments %j are refused", async (args, message) => {
  expect(await hash(tree({ a: "" }), ...args)).toMatchObject({ status: 2, stdout: "", stderr: `sha256: ${message}\n` });
});

test("a reader that goes away ends it quietly", async () => {
  const child = startExample("sha256", [tree(manyFiles(600))]);
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, "close")])).toEqual(["", [0, null]]);
});

onLinux("a full disk is an error", async () => {
  const full = fs.openSync("/dev/full", "w");
  const child = startExample("sha256", [tree({ a: "" })], { stdio: ["ignore", full, "pipe"] });
  fs.closeSync(full);
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect([status, stderr]).toEqual([2, "sha256: cannot write the digests: no space left on device\n"]);
});
