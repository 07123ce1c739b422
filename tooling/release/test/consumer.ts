// A user's program for any structure: its sources, how it is compiled, and the tests that run it.
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, type Structure } from "../src/workspace.js";
import { run, writeFiles } from "./support.js";

const ELEMENTS = ["alpha", "beta", "delta", "gamma", "ω"];

/** Only a class that refuses to go without a capacity gets one: less than ELEMENTS, so that the producer waits. */
function capacityOf({ Class }: Structure): string {
  try {
    new Class();
    return "";
  } catch {
    return "2";
  }
}

function sources(structure: Structure, specifier: string) {
  const { className, Class, shared } = structure;
  const waits = "take" in Class.prototype;
  const prelude = `
    import { ${className}, NoSuchElementError, type Queue } from "${specifier}";
    const queue = new ${className}<string>(${capacityOf(structure)});
    const received: (string | undefined)[] = [];
    export function misuse(plain: Queue<string> = queue): void {
      // @ts-expect-error The types are real ones, not any.
      queue.add(plain.size());
    }
    function report(): void {
      try {
        queue.element();
      } catch (error) {
        console.log(JSON.stringify({ received, refused: error instanceof NoSuchElementError }));
      }
    }`;
  const fill = `for (const element of ${JSON.stringify(ELEMENTS)}) queue.${waits ? "put" : "add"}(element);`;
  const drain = `while (received.length < ${ELEMENTS.length}) received.push(${waits ? "await queue.takeAsync()" : "queue.poll()"});`;
  if (!shared) return { main: prelude + fill + drain + "report();", browser: prelude };
  return {
    main: `${prelude}
      import { once } from "node:events";
      import { Worker } from "node:worker_threads";
      void (async () => {
        const worker = new Worker(process.argv[2], { workerData: queue.share() });
        queue.watch(worker);
        ${waits ? "" : 'await once(worker, "exit");'}
        ${drain}
        report();
      })();`,
    worker: `
      import { workerData } from "node:worker_threads";
      import { ${className}, type QueueHandle } from "${specifier}";
      const queue = ${className}.attach(workerData as QueueHandle<string>);
      ${fill}`,
    browser: `${prelude}
      new Worker("worker.js").postMessage(queue.share());
      ${waits ? "void queue.takeAsync({ signal: new AbortController().signal });" : ""}`,
  };
}

/** Writes the program into `directory`, as ESM and as CommonJS. */
export function writeConsumer(directory: string, structure: Structure, specifier: string) {
  const { browser, ...node } = sources(structure, specifier);
  writeFiles(directory, { "browser.ts": browser });
  for (const [name, text] of Object.entries(node)) {
    writeFiles(directory, { [`${name}.mts`]: text, [`${name}.cts`]: text });
  }
}

const NODE = { lib: ["es2022"], types: ["node"], typeRoots: [join(ROOT, "node_modules/@types")] };
const BUNDLER = { module: "preserve", moduleResolution: "bundler", verbatimModuleSyntax: true, noEmit: true };
const PROJECTS = {
  "with nodenext resolution": { options: { ...NODE, module: "nodenext" }, include: ["*/*.mts", "*/*.cts"] },
  "with bundler resolution": { options: { ...NODE, ...BUNDLER }, include: ["*/*.mts"] },
  "for a browser, without Node's types": {
    options: { ...BUNDLER, lib: ["es2022", "dom"], types: [] },
    include: ["*/browser.ts"],
  },
};

/** Tests the programs in the folders of `parent`, one for each structure. The nodenext build is what runs. */
export function testConsumers(parent: string, structures: Structure[]) {
  // One compilation serves all the folders, since each file still resolves packages from where it stands.
  test.for(Object.entries(PROJECTS))("strict TypeScript compiles %s", { timeout: 240_000 }, async ([, project]) => {
    const strict = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: false, skipDefaultLibCheck: true };
    const compilerOptions = { ...strict, target: "es2022", ...project.options };
    writeFiles(parent, { "tsconfig.json": { compilerOptions, include: project.include } });
    expect(await run(parent, process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")])).toBe("");
  });

  const formats = ["mjs", "cjs"];
  const runs = structures.flatMap(({ folder, shared }) =>
    formats.flatMap((main) =>
      shared ? formats.map((worker) => [folder, `main.${main} ./worker.${worker}`]) : [[folder, `main.${main}`]],
    ),
  );
  test.for(runs)("%s delivers under node %s", async ([folder, files]) => {
    const output = await run(join(parent, folder), process.execPath, files.split(" "), 50_000);
    expect(JSON.parse(output)).toEqual({ received: ELEMENTS, refused: true });
  });
}
