// A user's program that joins a structure to the packages that are built on the queues. `testConsumers` compiles it.
import { expect, test } from "vitest";
import { run, writeFiles } from "./support.js";

export const PIPELINE_FOLDERS = ["linked-blocking-queue", "select", "streams"];

/** Writes the program into `directory`. `scope` is what goes before a package's folder in an import. */
export function writePipelineConsumer(directory: string, scope: string) {
  const prelude = `
    import { LinkedBlockingQueue } from "${scope}/linked-blocking-queue";
    import { selectAsync } from "${scope}/select";
    import * as streams from "${scope}/streams";
    const [a, b, c] = [["alpha"], [], []].map((items) => new LinkedBlockingQueue<string>(items));
    export const join = () => streams.toReadableStream(a).pipeTo(streams.toWritableStream(b));
    export async function misuse(): Promise<void> {
      // @ts-expect-error The types are real ones, not any.
      await streams.toWritableStream(b).getWriter().write(1);
      // @ts-expect-error Likewise.
      (await selectAsync({ a })).value.toFixed();
    }`;
  const main = `${prelude}
    import { pipeline } from "node:stream/promises";
    // @ts-expect-error So are Node's.
    export const wrong = () => streams.toReadable(a).write("");
    a.close();
    void Promise.all([selectAsync({ idle: new LinkedBlockingQueue(), c }), join(), pipeline(streams.toReadable(b), streams.toWritable(c))])
      .then(([selected]) => console.log(JSON.stringify(selected)));`;
  writeFiles(directory, { "browser.ts": prelude, "main.mts": main, "main.cts": main });
}

/** Runs the program, so it must follow `testConsumers`. */
export function testPipelineConsumer(directory: string) {
  test.for(["main.mjs", "main.cjs"])("streams and select deliver under node %s", async (file) => {
    expect(JSON.parse(await run(directory, process.execPath, [file], 50_000))).toEqual({ key: "c", value: "alpha" });
  });
}
