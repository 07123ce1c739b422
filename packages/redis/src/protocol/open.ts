import { Link, type Command } from "../connection/link.js";
import { slotOf } from "../connection/slot.js";
import { replyCode, textOf } from "../connection/errors.js";
import { FORMAT, itemsTypeOf, keysOf, type Kind } from "./format.js";
import { Handle } from "./handle.js";
import { openScript } from "./scripts.js";
import { randomId } from "./session.js";
import { Target } from "./target.js";

const DEFAULTS = { prefix: "threadq", outageMs: 30_000, maxAttempts: 3, leaseMs: 30_000 };

/** The name of the option that ranks a queue's elements. */
export type Ranking = "priority" | "delay" | "deadline";

/** What the caller of `open` has asked for. */
export interface Wish {
  kind: Kind;
  name: string;
  codec: string | undefined;
  ranking: Ranking | undefined;
  prefix?: string | undefined;
  capacity?: number | undefined;
  replicas?: number | undefined;
  outageMs?: number | undefined;
  maxAttempts?: number | undefined;
  leaseMs?: number | undefined;
}

export interface Opened {
  handle: Handle;
  /** The stored name of the codec, which is empty for the default one. */
  codec: string;
  ranking: string;
}

const FIELDS = ["format", "id", "kind", "codec", "capacity", "ranking", "maxAttempts", "leaseMs"] as const;
type Meta = Record<(typeof FIELDS)[number], string>;

function newMeta(wish: Wish): string[] {
  const { kind, codec, capacity, ranking, maxAttempts = DEFAULTS.maxAttempts, leaseMs = DEFAULTS.leaseMs } = wish;
  const leasing = kind === "RedisReliableQueue" ? { maxAttempts, leaseMs } : {};
  const meta = { format: FORMAT, id: randomId(), kind, codec, capacity, ranking, state: "open", ...leasing };
  return Object.entries(meta).flatMap(([field, value]) => (value === undefined ? [] : [field, `${value}`]));
}

function checkServer(info: string): void {
  const field = (name: string): string | undefined => new RegExp(`^${name}:(.*)$`, "m").exec(info)?.[1];
  const [version, policy] = [field("redis_version"), field("maxmemory_policy")];
  if (version && parseInt(version) < 7) {
    throw new Error(`The server is Redis ${version}, and Redis 7 or later, or Valkey, is needed.`);
  }
  if (policy?.startsWith("allkeys")) {
    throw new Error(
      `The server's maxmemory-policy is ${policy}, which deletes queues when memory runs short. ` +
        "Set it to noeviction or to a volatile- policy.",
    );
  }
}

const codecTitle = (name: string): string => (name ? `the codec ${JSON.stringify(name)}` : "the default codec");

function checkMeta(meta: Meta, wish: Wish, key: string): void {
  const title = `The queue ${JSON.stringify(wish.name)}`;
  const compare = (stored: string, given: unknown, say: (value: string) => string): void => {
    if (given === undefined || stored === `${given}`) return;
    throw new TypeError(`${title} has ${say(stored)}, not ${say(`${given}`)}. Open it as it is, or use another name.`);
  };
  const damaged = (field: string): Error => new TypeError(`${title} cannot be opened: ${key} has no valid ${field}.`);
  if (!meta.format) throw damaged("format");
  compare(meta.format, FORMAT, (format) => `the stored format ${format}`);
  compare(meta.kind, wish.kind, (kind) => `the class ${kind}`);
  if (!meta.id) throw damaged("id");
  for (const field of ["capacity", "maxAttempts", "leaseMs"] as const) {
    const isDue = field !== "capacity" && wish.kind === "RedisReliableQueue";
    if ((isDue || meta[field]) && !/^[1-9]\d{0,15}$/.test(meta[field])) throw damaged(field);
  }
  compare(meta.capacity, wish.capacity, (capacity) => (capacity ? `the capacity ${capacity}` : "no capacity"));
  compare(meta.maxAttempts, wish.maxAttempts, (attempts) => `maxAttempts ${attempts}`);
  // JSON needs no code from the user, so it is the one codec that can be left out.
  compare(meta.codec, wish.codec ?? (meta.codec === "json" ? undefined : ""), codecTitle);
  // Elements without a ranking of their own have a delay of 0, which suits either function, but no priority.
  if (meta.ranking || wish.ranking === "priority") {
    compare(meta.ranking, wish.ranking, (ranking) => (ranking ? `a ${ranking} function` : "natural order"));
  }
}

async function join(link: Link, wish: Wish): Promise<Opened> {
  const { kind, name, prefix = DEFAULTS.prefix, outageMs = DEFAULTS.outageMs } = wish;
  const keys = keysOf(kind, link.keyPrefix, prefix, name);
  const run = (command: Command): Promise<unknown> =>
    link.run({ slot: slotOf(keys[0]), outageMs, failsFast: true, compose: () => command });

  const info = await run({ name: "INFO", args: [] }).catch((error: unknown) => {
    // A user who may not ask does without these checks.
    if (replyCode(error) === "NOPERM" || /unknown command .info/i.test(textOf(error))) return "";
    throw error;
  });
  checkServer(String(info));

  const args = [`${keys.length}`, ...keys, itemsTypeOf(kind), ...newMeta(wish)];
  const values = (await run({ script: openScript(), args })) as (Buffer | null)[];
  const meta = Object.fromEntries(FIELDS.map((field, i) => [field, String(values[i] ?? "")])) as Meta;
  checkMeta(meta, wish, keys[0]);

  const handle = new Handle(new Target(link, kind, name, keys, meta.id, outageMs), {
    capacity: Number(meta.capacity || Infinity),
    replicas: wish.replicas ?? 0,
    maxAttempts: Number(meta.maxAttempts),
    leaseMs: wish.leaseMs ?? Number(meta.leaseMs),
  });
  await handle.startSessions();
  return { handle, codec: meta.codec, ranking: meta.ranking };
}

/** Creates the queue or joins it. It does not wait for a server that is down. */
export async function openHandle(client: object, wish: Wish): Promise<Opened> {
  const link = Link.of(client);
  link.addHandle();
  try {
    return await link.holding(join(link, wish));
  } catch (cause) {
    link.removeHandle();
    if (cause instanceof TypeError) throw cause;
    throw new Error(`Cannot open the queue ${JSON.stringify(wish.name)}: ${textOf(cause)}`, { cause });
  }
}
