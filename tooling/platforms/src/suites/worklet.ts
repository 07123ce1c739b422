// For a page, which drives the processor of ../worklet in a real audio graph.
// It reads what the worklet inserted with `toArray`. Their clocks can differ by a moment, in which a `DelayQueue` holds it back.
import assert from "node:assert/strict";
import { json } from "@threadq/codec";
import type { AddScenario } from "@threadq/contract/pool";
import { range, type PreparedSubject } from "@threadq/contract/subject";
import type { Scope } from "../browser/scope.js";
import type { Request } from "../worklet/processor.js";
import { BLOCK_FRAMES, BLOCKS, SAMPLE_RATE, toneBlock } from "../worklet/tone.js";
import { transcript } from "./calls.js";
import { Helper } from "./helper.js";
import { TEXTS } from "./values.js";

interface Worklet {
  ask(name: Request["name"], ...args: unknown[]): Promise<unknown>;
  render(): Promise<Float32Array>;
}

async function startWorklet({ portable }: PreparedSubject): Promise<Worklet> {
  const scope = globalThis as unknown as Scope;
  const context = new scope.OfflineAudioContext(1, BLOCKS * BLOCK_FRAMES, SAMPLE_RATE);
  for (const module of ["packages.js", "processor.js"]) await context.audioWorklet.addModule(module);
  const node = new scope.AudioWorkletNode(context, "player");
  node.connect(context.destination);
  node.onprocessorerror = ({ message }) => console.error(`The processor threw: ${message}`);
  return {
    ask: (name, ...args) =>
      new Promise((resolve, reject) => {
        node.port.onmessage = ({ data }) => {
          const { value, error } = data as { value?: unknown; error?: string };
          if (error) reject(new Error(error));
          else resolve(value);
        };
        node.port.postMessage({ name, portable, args } satisfies Request);
      }),
    render: async () => (await context.startRendering()).getChannelData(0),
  };
}

export function worklet(subject: PreparedSubject, scenario: AddScenario): void {
  scenario("a worker's audio blocks are played, and recorded, sample for sample", async () => {
    const { ask, render } = await startWorklet(subject);
    const source = subject.createAny<Float32Array>(subject.bounded ? { capacity: 4 } : {});
    const tape = subject.stores ? subject.createAny<Float32Array>() : undefined;
    await ask("play", source.share(), tape?.share());
    await new Helper(subject).play("singer", source);
    const played = await render();
    const blocks = range(BLOCKS).map(toneBlock);
    assert.deepEqual(played, Float32Array.from(blocks.flatMap((block) => [...block])));
    if (tape) assert.deepEqual(tape.toArray(), blocks);
  });

  scenario("every method that does not wait gives what it gives a page, with none of a page's globals", async () => {
    const { ask } = await startWorklet(subject);
    const globals = ["TextEncoder", "TextDecoder", "performance", "crypto", "setTimeout"];
    assert.deepEqual(await ask("missing", globals), globals);
    const isSync = ({ call }: { call: string }): boolean => !call.includes("Async");
    const lines = (await ask("transcript")) as { call: string }[];
    assert.deepEqual(lines.filter(isSync), (await transcript(subject)).filter(isSync));
  });

  if (subject.is("BlockingQueue")) {
    scenario("every method that waits is refused with advice, and has no effect", async () => {
      assert.deepEqual(await (await startWorklet(subject)).ask("unrefused"), []);
    });
  }

  if (!subject.stores) return;
  scenario("strings and objects are decoded and encoded, by the default codec and as JSON", async () => {
    const { ask } = await startWorklet(subject);
    const texts = [1, 10, 2000].flatMap((count) => TEXTS.map((text) => text.repeat(count)));
    const plain = [...texts, { texts, gain: 0.5, share: "100%\n" }];
    const errors = [new RangeError("loud"), new DOMException("late", "TimeoutError")];
    for (const [items, codec] of [[[...plain, new Map([[1n, new Date(0)]])]], [plain, json()]] as const) {
      const queue = subject.createAny<unknown>({ items, codec });
      await ask("echo", queue.share());
      assert.deepEqual(queue.toArray(), [...items]);
    }
    const queue = subject.createAny<Error>({ items: errors });
    await ask("echo", queue.share());
    assert.deepEqual(queue.toArray().map(String), errors.map(String));
  });
}
