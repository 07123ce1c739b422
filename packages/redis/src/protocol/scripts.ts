// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- It declares modules, so it cannot be imported.
/// <reference path="../lua/lua.d.ts" />
import { builtIn } from "@threadq/blocking-api";
import type { Script } from "../connection/link.js";
import clear from "../lua/clear.lua";
import close from "../lua/close.lua";
import destroy from "../lua/destroy.lua";
import drain from "../lua/drain.lua";
import enter from "../lua/enter.lua";
import inspect from "../lua/inspect.lua";
import join from "../lua/join.lua";
import leave from "../lua/leave.lua";
import numbered from "../lua/numbered.lua";
import open from "../lua/open.lua";
import peek from "../lua/peek.lua";
import put from "../lua/put.lua";
import queue from "../lua/queue.lua";
import receipt from "../lua/receipt.lua";
import renew from "../lua/renew.lua";
import sessions from "../lua/sessions.lua";
import delayed from "../lua/stores/delayed.lua";
import list from "../lua/stores/list.lua";
import reliable from "../lua/stores/reliable.lua";
import sorted from "../lua/stores/sorted.lua";
import take from "../lua/take.lua";
import type { Kind } from "./format.js";

/** The most elements in one request. Lua's `unpack` fails at 8,000 values, and a long script holds up the server. */
export const MAX_ELEMENTS = 1000;

const STORES: Record<Kind, string[]> = {
  RedisBlockingQueue: [list],
  RedisBlockingDeque: [list],
  RedisPriorityQueue: [sorted],
  RedisDelayQueue: [sorted, delayed],
  RedisReliableQueue: [list, reliable],
};

const OPERATIONS = {
  put: [sessions, numbered, put],
  receipt: [sessions, numbered, receipt],
  take: [sessions, numbered, take],
  clear: [sessions, numbered, clear],
  drain: [sessions, numbered, drain],
  enter: [sessions, enter],
  leave: [sessions, leave],
  close: [close],
  destroy: [destroy],
  inspect: [inspect],
  peek: [peek],
  join: [join],
  renew: [renew],
};

export type Operation = keyof typeof OPERATIONS;

export const isNumbered = (operation: Operation): boolean => OPERATIONS[operation][1] === numbered;

/** A server that is out of memory refuses a script without this flag, before it runs. So it refuses puts, and still drains. */
const ALLOW_OOM = " flags=allow-oom";

function compile(flags: string, parts: string[]): Script {
  const text = [`#!lua${flags}`, ...parts].join("\n");
  return { text, sha: builtIn("node:crypto")!.createHash("sha1").update(text).digest("hex") };
}

export const openScript = (): Script => compile(ALLOW_OOM, [open]);

const compiled: Partial<Record<Kind, Partial<Record<Operation, Script>>>> = {};

/** A script is what all share, then the store of its class, and then its operation. */
export function scriptFor(kind: Kind, operation: Operation): Script {
  return ((compiled[kind] ??= {})[operation] ??= compile(operation === "put" ? "" : ALLOW_OOM, [
    queue,
    ...STORES[kind],
    ...OPERATIONS[operation],
  ]));
}
