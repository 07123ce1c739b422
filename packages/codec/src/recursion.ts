// What the encoder and the decoder offer to the modules that they call, and that call them back for nested values.
import type { RecordBuffer } from "./record-buffer.js";
import type { Memory } from "./readers.js";

/** See `Encoder`. */
export interface ValueWriter {
  readonly objects: number;
  hasCostlyParts: boolean;
  write(records: RecordBuffer, at: number, value: unknown, depth: number): number;
  refuse(what: string, advice?: string): number;
  refusedAt(step: string): number;
  rewind(at: number, objects: number): void;
}

/** See `Decoder`. */
export interface ValueReader {
  at: number;
  readonly objects: object[] | undefined;
  readonly isWary: boolean;
  read(source: Memory): unknown;
  readString(source: Memory): string;
  begin<T extends object>(object: T): T;
}
