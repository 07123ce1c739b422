// Type-checks and runs samples in a temporary project, where the packages are installed under their names.
import { execFile } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build, transform } from "esbuild";
import ts from "typescript";
import { findPackages } from "../../src/workspace.ts";
import { falseClaims, instrument } from "./claims.js";

const RECORDER = fileURLToPath(new URL("record.cjs", import.meta.url));
const BATCH = fileURLToPath(new URL("batch.js", import.meta.url));
const PATIENCE_MS = 45_000;
/** The codes of "implicitly has an 'any' type" and the like, which JavaScript samples need not avoid. */
const isAboutAnnotations = (code) => code >= 7000 && code < 8000;

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function readLines(path) {
  return readFileSync(path, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Rejects if the process fails, or if it hangs: if `progress` gives the same for `PATIENCE_MS`. */
async function runNode(args, cwd, env, progress = () => 0) {
  const options = { cwd, env: { ...process.env, ...env } };
  const ended = promisify(execFile)(process.execPath, ["--require", RECORDER, ...args], options);
  let last = progress();
  const watchdog = setInterval(() => {
    if (progress() === last) ended.child.kill("SIGKILL");
    last = progress();
  }, PATIENCE_MS);
  await ended.finally(() => clearInterval(watchdog));
}

export class Stage {
  #root;
  #folder = realpathSync(mkdtempSync(join(tmpdir(), "threadq-samples-")));
  #places = new Map();

  constructor(root, programs) {
    this.#root = root;
    write(join(this.#folder, "package.json"), '{ "type": "module" }');
    for (const [index, program] of programs.entries()) {
      this.#places.set(program, join(this.#folder, String(index)));
      for (const { name, code } of program.files) write(join(this.#folder, String(index), name), code);
    }
  }

  /** Builds from source: no task order can put this test after the build of a package that it does not list. */
  async install() {
    const modules = join(this.#folder, "node_modules");
    const packages = findPackages(this.#root);
    await build({
      entryPoints: Object.fromEntries(packages.map(({ name, entry }) => [`${name}/index`, entry])),
      outdir: modules,
      chunkNames: "@threadq/chunks/[hash]",
      tsconfig: join(this.#root, "tsconfig.base.json"),
      bundle: true,
      loader: { ".lua": "text" },
      splitting: true,
      format: "esm",
      platform: "node",
      logLevel: "silent",
    });
    for (const name of ["@threadq/chunks", ...packages.map((each) => each.name)]) {
      write(join(modules, name, "package.json"), '{ "type": "module", "exports": "./index.js" }');
    }
    const own = join(this.#root, "apps/docs/node_modules");
    for (const name of readdirSync(own)) {
      if (/^\w/.test(name)) symlinkSync(realpathSync(join(own, name)), join(modules, name), "junction");
    }
  }

  /** Checks all programs in one compilation, and returns the messages for each. */
  typeErrors() {
    const root = this.#root;
    const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
    const extra = { lib: ["ESNext", "DOM"], moduleDetection: "force", checkJs: true, allowJs: true };
    const places = { rootDir: "/", typeRoots: ["node_modules/@types"] };
    const compilerOptions = { ...config.compilerOptions, ...extra, ...places };
    const { options } = ts.parseJsonConfigFileContent({ compilerOptions, files: [] }, ts.sys, root);
    const paths = [...this.#places].flatMap(([{ files }, place]) => files.map(({ name }) => join(place, name)));
    const compilation = ts.createProgram(paths, options);

    const errorsOf = (place, { name, origin, line }) => {
      const source = compilation.getSourceFile(join(place, name));
      return [...compilation.getSyntacticDiagnostics(source), ...compilation.getSemanticDiagnostics(source)]
        .filter(({ code }) => name.endsWith("ts") || !isAboutAnnotations(code))
        .map(({ start, messageText }) => {
          const at = line + 1 + source.getLineAndCharacterOfPosition(start).line;
          return `${origin}:${at} ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
        });
    };
    return new Map(
      Array.from(this.#places, ([program, place]) => [program, program.files.flatMap((file) => errorsOf(place, file))]),
    );
  }

  /** Compiles a program. Returns the path of its entry point, and its claims. */
  async #compile(program) {
    const compiled = ({ name }) => join(this.#places.get(program), "out", name.replace(/ts$/, "js"));
    const claims = [];
    for (const file of program.files) {
      const instrumented = instrument(file);
      claims.push(...instrumented.claims);
      write(compiled(file), (await transform(instrumented.code, { loader: "ts", target: "node20" })).code);
    }
    return { path: compiled(program.files[0]), claims };
  }

  /** Runs a program in a process of its own. Rejects if that fails or does not end, and returns its false claims. */
  async run(program) {
    const { path, claims } = await this.#compile(program);
    const records = join(dirname(path), "records");
    write(records, "");
    await runNode([path], dirname(path), { SAMPLE_RECORDS: records });
    return falseClaims(claims, readLines(records));
  }

  /**
   * Runs programs one after another in one process, and returns the faults of each. One that brings the process down or
   * does not end has that as its fault, and the rest go on in a new one. The server at `redisUrl` is emptied for each.
   */
  async runTogether(programs, redisUrl) {
    const compiled = await Promise.all(programs.map((program) => this.#compile(program)));
    const place = mkdtempSync(join(this.#folder, "batch-"));
    const [records, log, plan] = ["records", "log", "plan"].map((name) => join(place, name));
    const failures = new Map();
    write(records, "");
    for (let paths = compiled.map(({ path }) => path); paths.length > 0;) {
      write(log, "");
      write(plan, JSON.stringify({ paths, log, redisUrl }));
      const env = { SAMPLE_RECORDS: records, REDIS_URL: redisUrl };
      const crash = await runNode([BATCH, plan], place, env, () => statSync(log).size).catch(String);
      const entries = readLines(log);
      if (entries.length === 0) throw new Error(crash);
      for (const { path, failure } of entries) if (failure) failures.set(path, failure);
      const last = entries.at(-1).path;
      if (crash) failures.set(last, `It crashed or did not end. ${crash}`);
      paths = paths.slice(paths.indexOf(last) + 1);
    }
    const printed = readLines(records);
    const faultsOf = ({ path, claims }) => (failures.has(path) ? [failures.get(path)] : falseClaims(claims, printed));
    return new Map(programs.map((program, index) => [program, faultsOf(compiled[index])]));
  }

  remove() {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
