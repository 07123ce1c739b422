import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { runExample } from "./run-example.ts";

const lineOf = (id) => `${JSON.stringify({ id, name: `né 😀 ${id}`, padding: "x".repeat(100) })}\n`;
/** Several times what the queues and the window hold, so that every stage has to wait. */
const MANY = Array.from({ length: 80_000 }, (_, id) => lineOf(id)).join("");

/** `transform` and `preload` are the texts of modules. */
async function etl(input, { transform, preload, args = ["in", "out", ...(transform ? ["t.mjs"] : [])] } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "threadq-etl-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries({ in: input, "t.mjs": transform, "p.mjs": preload })) {
    if (text !== undefined) writeFileSync(join(cwd, name), text);
  }
  const env = preload && { NODE_OPTIONS: `--import=${pathToFileURL(join(cwd, "p.mjs"))}` };
  const { status, stderr } = await runExample("etl", args, { cwd, env });
  const read = (name) => (existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), "utf8") : undefined);
  return { status, stderr, output: read("out"), read };
}

test("every record comes out once and in order, though one is slow", async () => {
  const transform = `export default (r) => r.id === 5 ? new Promise((go) => setTimeout(go, 200, r)) : r`;
  const { status, stderr, output } = await etl(MANY, { transform });
  expect(stderr).toContain("Wrote 80000 records");
  expect([status, output === MANY]).toEqual([0, true]);
});

test("a transform changes records, and drops those for which it returns undefined", async () => {
  const { output } = await etl("1\n2\n3\n", { transform: "export default (n) => (n === 2 ? undefined : { n })" });
  expect(output).toBe('{"n":1}\n{"n":3}\n');
});

describe("files as people save them", () => {
  const text = '{"a":"é😀"}\n[9007199254740992,"12345678901234567891",0.30000000000000004]\nnull\n';
  const utf16 = () => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");

  test.for([
    [
      "byte order marks, CRLF, blank lines and no last line break",
      `\ufeff${text.trim().replaceAll("\n", " \r\n\r\n\ufeff")}`,
    ],
    ["UTF-16LE", utf16()],
    ["UTF-16BE", utf16().swap16()],
  ])("%s", async ([, input]) => {
    expect(await etl(input)).toMatchObject({ status: 0, output: text });
  });

  test("an empty file, and a line longer than a block", async () => {
    expect(await etl("")).toMatchObject({ status: 0, output: "" });
    const long = `1\n"${"é".repeat(200_000)}"\n2\n`;
    expect((await etl(long)).output === long).toBe(true);
  });

  test.for([
    ["broken JSON", `${MANY}{"id":\n`, "line 80001 is not one JSON value"],
    ["an indented array", "[\n  1\n]\n", "one whole value on each line"],
    ["a file with CR alone", "1\r2\r", "must end in LF or CRLF"],
    ["Latin-1", Buffer.from('1\n"é"\n', "latin1"), "line 2 is not UTF-8"],
    ["a 64-bit id", '\n{"id":9007199254740993}', "line 2 has the number 9007199254740993"],
    ["a number beyond a double", "[1e999]", "line 1 has the number 1e999"],
    ["one huge line", `1\n[${"1,".repeat(9 << 20)}1]`, "line 2 is longer than 16 MiB"],
  ])("%s is refused with its line", async ([, input, message]) => {
    expect(await etl(input)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});

describe("it exits with the original error", () => {
  const at = (action) => `export default (r) => { if (r.id === 3000) { ${action} } return r; }`;
  // Every other parser is then in the middle of a call that never returns, so an exit that waited for them would not come.
  const stuck = (action) => at(action).replace("return r", "while (r.id > 3600); return r");
  const onMain = (code) => `import { isMainThread } from "node:worker_threads"; if (isMainThread) { ${code} }`;

  test.for([
    ["throws", { transform: stuck("throw new RangeError('too wide')") }, /line 3001\nRangeError: too wide\n.*t\.mjs/],
    ["exits", { transform: stuck("process.exit(7)") }, /exit code 7/],
    ["exits as if all were well", { transform: at("process.exit(0)") }, /parser ended before|is closed/],
    [
      "is terminated",
      {
        transform: `import { parentPort } from "node:worker_threads"; ${stuck("parentPort.postMessage(0); for (;;);")}`,
        preload: onMain(`process.on("worker", (worker) => worker.on("message", () => worker.terminate()));`),
      },
      /exit code 1/,
    ],
    ["cannot load its transform", { transform: "export default (" }, /cannot load .*t\.mjs\n[^]*SyntaxError/],
    ["finds no transform in the module", { transform: "export const x = 1" }, /must export a function/],
    [
      "fails before it attaches",
      {
        preload: `import { isMainThread } from "node:worker_threads"; if (!isMainThread) throw new Error("no start");`,
      },
      /etl: no start/,
    ],
  ])("when a parser %s", async ([, options, message]) => {
    const { status, stderr, output } = await etl(MANY, options);
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain("Wrote");
    expect([status, MANY.startsWith(output)]).toEqual([1, true]);
  });

  test.runIf(existsSync("/dev/full"))("when the output cannot be written", async () => {
    const result = await etl(MANY, { args: ["in", "/dev/full"] });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("no space left on device") });
  });
});

test.for([
  [["in"], "INPUT OUTPUT"],
  [["missing", "in"], "no such file"],
  [[".", "in"], "is a directory"],
  [["in", "./in"], "is the input"],
  [["in", "nowhere/out"], "no such file"],
])("the arguments %j are refused, and no file is touched", async ([args, message]) => {
  const { status, stderr, read } = await etl("1\n", { args });
  expect([status, stderr, read("in")]).toEqual([2, expect.stringContaining(message), "1\n"]);
});
