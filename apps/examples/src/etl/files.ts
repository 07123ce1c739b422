import type { ReadStream, WriteStream } from "node:fs";
import { open, stat } from "node:fs/promises";
import { pathToFileURL } from "node:url";

interface Files {
  input: ReadStream;
  /** Of the input, in bytes. It is 0 for a pipe. */
  size: number;
  output: WriteStream;
  transform: string | undefined;
}

/** Opens what the command line names. The output is emptied only once the input is known to be readable. */
export async function openFiles(args: string[]): Promise<Files> {
  if (args.length < 2 || args.length > 3) throw new Error("the arguments are INPUT OUTPUT [TRANSFORM.js]");
  // npm runs scripts from the project's root, but paths mean what they did where the command was typed.
  process.chdir(process.env.INIT_CWD ?? ".");
  const [from, to, transform] = args;
  const input = await open(from);
  const [source, target] = await Promise.all([input.stat(), stat(to).catch(() => undefined)]);
  if (source.isDirectory()) throw new Error(`the input "${from}" is a directory`);
  if (source.isFile() && source.dev === target?.dev && source.ino === target.ino) {
    throw new Error(`the output "${to}" is the input, which would be lost`);
  }
  return {
    input: input.createReadStream(),
    size: source.size,
    output: (await open(to, "w")).createWriteStream(),
    transform: transform && pathToFileURL(transform).href,
  };
}
