// Type-checks and runs samples in a temporary project, where the packages are installed under their names.
import { execFile } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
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
/** The codes of "implicitly has an 'any' type" and the like, which JavaScript samples need not avoid. */
const isAboutAnnotations = (code) => code >= 7000 && code < 8000;

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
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

  /** Runs a program in a process of its own. Rejects if that fails or does not end, and returns its false claims. */
  async run(program) {
    const place = join(this.#places.get(program), "out");
    const compiled = ({ name }) => join(place, name.replace(/ts$/, "js"));
    const claims = [];
    for (const file of program.files) {
      const instrumented = instrument(file);
      claims.push(...instrumented.claims);
      write(compiled(file), (await transform(instrumented.code, { loader: "ts", target: "node20" })).code);
    }
    const records = join(place, "records");
    write(records, "");
    await promisify(execFile)(process.execPath, ["--require", RECORDER, compiled(program.files[0])], {
      cwd: place,
      env: { ...process.env, SAMPLE_RECORDS: records },
      timeout: 45_000,
      killSignal: "SIGKILL",
    });
    const lines = readFileSync(records, "utf8").split("\n").filter(Boolean);
    return falseClaims(
      claims,
      lines.map((line) => JSON.parse(line)),
    );
  }

  remove() {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
