/*
 * The notation of scenarios. A call is written as in a program, with an element's number for the element:
 * `offer(1)`, `poll(500)`, `putAll([2,3])`. `takeInto()` leaves out its target.
 * An async call is awaited unless `&` follows it. Two are not methods:
 * `abort()` fires the signal of the thread's latest async call, and `busy()` keeps the thread from its event loop until
 * all others are at rest. Those of idioms.ts are made of several methods.
 * `ack()` and `nack()` settle the oldest lease of their thread, which acknowledges those that are left when it ends.
 *
 * A stage for `select` has a second queue, whose calls begin with `b.`. `select(500)` has a timeout, and `select()` none.
 */

export interface Form {
  text: string;
  /** The method's name without `Async`. */
  name: string;
  method: string;
  /** What the specification treats it as. */
  kind: string;
  /** 1 for a call on the second queue, and otherwise 0. */
  lane: number;
  args: unknown[];
  batch: boolean;
  async: boolean;
  detached: boolean;
  /** The elements among its arguments. */
  ids: number[];
  /** The most elements that it may extract. */
  max: number;
  atFront: boolean;
  transfers: boolean;
  lends: boolean;
  delay: number;
  /** How long the call may wait. */
  ms: number;
}

const FORMS: [pattern: RegExp, kind?: string][] = [
  [/^(offer|put)(First|Last)?(AndReturnToken)?$|^(schedule|transfer|tryTransfer|offerMany|putAll)$/, "insert"],
  [/^(poll|take)(First|Last|Many|Into|Leases?)?$/, "extract"],
  [/^n?ack$/, "settle"],
  [/^(join|drainDeadLetters)$/],
  [/^offerEvicting$/, "evict"],
  [/^fail$/, "close"],
  [/^select$/],
  [/^peek(First|Last)?$/, "peek"],
  [/^remove((First|Last)Occurrence|Token|By\w+)?$/, "remove"],
  [/^iterate(Back)?$/, "toArray"],
  [
    /^(size|isEmpty|contains|toArray|clear|close|isClosed|interrupt|hasWaitingConsumer|getWaitingConsumerCount|abort|busy)$/,
  ],
];

const parsed = new Map<string, Form>();

/** What a call in that notation means. */
export function parseCall(text: string): Form {
  if (!parsed.has(text)) parsed.set(text, parse(text));
  return parsed.get(text)!;
}

function parse(text: string): Form {
  const [, second, name = "", async, list, detached] = /^(b\.)?(\w+?)(Async)?\((.*)\)(&)?$/.exec(text) ?? [];
  const form = FORMS.find(([pattern]) => pattern.test(name));
  if (!form) throw new TypeError(`The checker does not know the call ${text}.`);
  const kind = form[1] ?? name;
  const args = JSON.parse(`[${list}]`) as number[];
  const batch = /Many|All|Leases/.test(name);
  const takesElements = ["insert", "evict", "remove", "contains", "settle"].includes(kind);
  const extra = args[takesElements || batch ? 1 : 0];
  return {
    text,
    name,
    method: name + (async ?? ""),
    kind,
    lane: second ? 1 : 0,
    args,
    batch,
    async: async !== undefined,
    detached: detached !== undefined,
    ids: takesElements ? [args[0]].flat() : [],
    max: kind === "extract" && batch ? args[0] : 1,
    atFront: kind === "insert" ? name.includes("First") : !name.includes("Last"),
    transfers: /transfer/i.test(name),
    lends: name.includes("Lease"),
    delay: name === "schedule" ? extra : 0,
    ms: /^(put|take|transfer)/.test(name)
      ? Infinity
      : name === "schedule"
        ? 0
        : kind === "close"
          ? 0
          : (extra ?? (kind === "select" || kind === "join" ? Infinity : 0)),
  };
}
