// The AudioWorklet's side of the tests. It cannot import at run time, so the module before it leaves the packages in a global.
import type { json } from "@threadq/codec";
import { invoke, type AnyQueue } from "@threadq/contract/any-queue";
import { insertions, removals } from "@threadq/contract/calls";
import { prepare, type PortableSubject, type PreparedSubject, type Subject } from "@threadq/contract/subject";
import type { QueueHandle } from "@threadq/shared-memory-core";
import type { Port } from "../browser/scope.js";
import { transcript } from "../suites/calls.js";

declare const packages: { json: typeof json };
declare const AudioWorkletProcessor: new () => { port: Port };
declare function registerProcessor(name: string, type: unknown): void;

export interface Request {
  name: keyof Player["requests"];
  portable: PortableSubject;
  args: unknown[];
}

type Block = Float32Array;

/** The names of the calls that should have been refused, and were not, or not clearly, or had an effect. */
async function unrefused(subject: PreparedSubject): Promise<string[]> {
  const calls: [string, ...unknown[]][] = [
    ...removals(subject).map(({ method, args }): [string, ...unknown[]] => [method, ...args(5)]),
    ...insertions(subject).map(({ method, args }): [string, ...unknown[]] => [method, ...args(1, 5)]),
    ["takeInto", new Float32Array(1)],
    ["pollInto", new Float32Array(1), 5],
    ["consumeBatches", 2],
    ["work", () => {}],
    ["transfer", 1],
    ["takeLease"],
    ["consume"],
    ["join"],
    ["select"],
  ];
  const asyncOnly = ["size", "peek", "clear", "close", "fail", "stats"].map((method) => [`${method}Async`]);
  const wrong = [];
  for (const [method, ...args] of [
    ...calls,
    ...calls.map(([name, ...args]) => [`${name}Async`, ...args]),
    ...asyncOnly,
  ]) {
    const queue = subject.create({ maxBytes: 2 ** 17, ...(subject.stores && { items: [0] }) });
    const name = method as string;
    if (!(name in queue || name in packages)) continue;
    const before = String([queue.toArray(), queue.isClosed()]);
    const call = async (): Promise<unknown> => {
      const result = name in queue ? invoke(queue, name, ...args) : invoke(packages, name, { queue });
      return name.startsWith("consume") ? (result as Iterator<number>).next() : result;
    };
    const outcome = await call().then(() => "no error", String);
    const isRefused = /^IllegalStateError: .*AudioWorklet.*pollInto/.test(outcome);
    if (!isRefused || String([queue.toArray(), queue.isClosed()]) !== before) wrong.push(`${name}: ${outcome}`);
  }
  return wrong;
}

class Player extends AudioWorkletProcessor {
  private render: ((output: Block) => void) | undefined;

  readonly requests = {
    missing: (_: PreparedSubject, names: string[]): string[] => names.filter((name) => !(name in globalThis)),
    transcript: (subject: PreparedSubject): Promise<unknown> => transcript(subject),
    unrefused,
    /** Decodes every element, and inserts it again. */
    echo(subject: PreparedSubject, handle: QueueHandle<unknown>): void {
      const queue = subject.attachAny(handle, handle.codec ? { codec: packages.json() } : {});
      const elements: unknown[] = [];
      // By this thread's clock, the elements of a `DelayQueue` may fall due a moment later.
      while (!queue.isEmpty()) elements.push(...queue.pollMany(Infinity));
      queue.addAll(elements);
    },
    /** Plays the blocks of one queue, and records each to another. */
    play: async (subject: PreparedSubject, from: QueueHandle<Block>, to: QueueHandle<Block> | undefined) => {
      const source = await subject.type.attachAsync(from);
      const tape = to && subject.attachAny(to);
      const read = subject.is("BlockingQueue") ? (output: Block) => source.pollInto(output) : copyFrom(source);
      this.render = (output) => {
        // An offline context sets no pace, so this waits for the producer where a real one would play silence.
        while (read(output) === undefined);
        tape?.add(output);
      };
    },
  };

  constructor() {
    super();
    this.port.addEventListener("message", ({ data }) => {
      this.answer(data as Request).then(
        (value) => this.port.postMessage({ value }),
        (error: Error) => this.port.postMessage({ error: `${error}\n${error.stack}` }),
      );
    });
    this.port.start!();
  }

  process(_: Block[][], [[output]]: Block[][]): boolean {
    this.render?.(output);
    return true;
  }

  private async answer({ name, portable, args }: Request): Promise<unknown> {
    const type = Reflect.get(packages, portable.name) as Subject["type"];
    return invoke(this.requests, name, prepare({ ...portable, type }), ...args);
  }
}

/** The lock-free classes have no `pollInto`. */
function copyFrom(queue: AnyQueue<Block>): (output: Block) => number | undefined {
  return (output) => {
    const block = queue.poll();
    if (block) output.set(block);
    return block?.length;
  };
}

registerProcessor("player", Player);
