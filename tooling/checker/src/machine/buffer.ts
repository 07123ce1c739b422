import type { Runtime } from "../instrument/coroutines.js";
import type { Machine } from "./machine.js";
import type { View } from "./memory.js";

type Methods = Record<string, (this: View, ...args: unknown[]) => unknown>;

/**
 * The text methods of Node's `Buffer`, with which the queues write strings into shared memory and read ahead in it.
 * A write counts for all the room that it is given. A read is not shown to the race detector, since most of it is
 * thrown away; text that was read too early shows as a torn element.
 */
export function createBuffer(machine: Machine, routine: Runtime["routine"]): object {
  const { utf8Write, ucs2Write, latin1Slice, ucs2Slice } = Buffer.prototype as Methods;
  const write = routine(function* (this: View, text: string, start: number, room: number) {
    if (this.$memory && machine.plainAccess(this, start, true, room)) yield;
    return utf8Write.call(this, text, start, room);
  });
  return { prototype: { utf8Write: write, ucs2Write, latin1Slice, ucs2Slice } };
}
