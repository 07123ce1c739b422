import type { TaskContext } from "../shared/types.js";

export type Handler = (input: unknown, context: TaskContext) => unknown;

/**
 * The tasks of a module, an object or a function, by name. A CommonJS module is the default export of its namespace, and
 * one that was compiled from ESM has its own default export inside that.
 */
export async function handlersOf(tasks: object): Promise<Map<string, Handler>> {
  const handlers = new Map<string, Handler>();
  let layer: unknown = tasks;
  for (let depth = 0; depth < 3; depth++) {
    // A module may export a promise, to say when it is ready.
    const owner = Object(await layer) as Record<string, unknown>;
    const members = typeof owner === "function" ? [["default", owner] as const] : [];
    for (const [name, value] of [...members, ...Object.entries(owner)]) {
      if (typeof value === "function" && !handlers.has(name)) handlers.set(name, (value as Handler).bind(owner));
    }
    layer = owner.default;
  }
  return handlers;
}

export function missingHandler(handlers: Map<string, Handler>, name: string): TypeError {
  const wanted = name === "default" ? "no default export that is a function" : `no function ${JSON.stringify(name)}`;
  const known = handlers.size === 0 ? "Export one." : `Pass one of these as name: ${[...handlers.keys()].join(", ")}.`;
  return new TypeError(`The task module has ${wanted}. ${known}`);
}
