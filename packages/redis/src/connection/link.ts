/*
 * Gets a request to the primary of its slot and brings back the reply, sending it as often as that takes. Whoever
 * composes a request makes it safe to repeat.
 *
 * A request is "in doubt" from the moment that a copy of it is sent until that copy is answered, and for good if it
 * never is. One that is not in doubt has had no effect, so it is withdrawn, and composed afresh for the next try.
 *
 * Time is counted in ticks, and a late tick counts as one. A process that was paused, or that blocked its event loop,
 * thus reads the replies that are waiting for it before it blames the server.
 */
import { builtIn } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import { OutcomeUnknownError, replyCode, textOf } from "./errors.js";
import { backoffMs, pause } from "./timers.js";
import { SILENCE_MS, SilenceError, type Connection, type Subscriber } from "./connection.js";
import type { Argument, Driver } from "./driver.js";
import { ioredisDriver, type IoRedis } from "./ioredis.js";
import { nodeRedisDriver, type NodeRedis } from "./node-redis.js";
import { Servers } from "./servers.js";

const timers = /* @__PURE__ */ builtIn("node:timers")!;

const TICK_MS = 100;
/** Less than the silence that ends a connection. */
const WAIT_MS = 1000;

/** Refusals that pass. A slot that migrates is left alone until it has moved, since a script needs all its keys. */
const MIGRATING = ["TRYAGAIN", "ASK", "MOVED"];
const UNAVAILABLE = ["READONLY", "MASTERDOWN", "CLUSTERDOWN", "LOADING", "BUSY", "NOREPLICAS", "UNBLOCKED"];

export interface Script {
  text: string;
  sha: string;
}

/** A script with its number of keys, its keys and its arguments, or a plain command. */
export type Command = { script: Script; args: Argument[] } | { name: string; args: Argument[] };

export interface Request {
  slot: number;
  outageMs: number;
  /** How many replicas must have the effect before the reply counts. */
  replicas?: number;
  /** Gives up as soon as the server cannot be connected to or is unavailable, with that error. */
  failsFast?: boolean;
  /** Set by the link. */
  inDoubt?: boolean;
  /** Called once a connection is ready. `undefined` means that there is nothing to send any more. */
  compose(): Command | undefined;
  withdraw?(): void;
  /** Asked between tries, while the request is not in doubt. */
  isWanted?(): boolean;
}

interface Task {
  request: Request;
  elapsedMs: number;
  lastError: unknown;
  reject(error: unknown): void;
}

function driverOf(client: unknown): Driver {
  const has = (method: string): boolean => typeof (Object(client) as Record<string, unknown>)[method] === "function";
  if (has("duplicate") && has("callBuffer")) return ioredisDriver(client as IoRedis);
  if (has("duplicate") && has("sSubscribe") && has("destroy")) return nodeRedisDriver(client as NodeRedis);
  const hint = has("then") ? " Await it first." : "";
  throw new TypeError(
    `The first argument must be a client of ioredis or node-redis, 5 or later, not ${describeValue(client)}.${hint}`,
  );
}

const links = /* @__PURE__ */ new WeakMap<object, Link>();

/** All that the handles of one client share. */
export class Link {
  readonly keyPrefix: string;
  private readonly isCluster: boolean;
  private readonly servers: Servers;
  private readonly tasks = new Set<Task>();
  private ticker: ReturnType<typeof setInterval> | undefined;
  private holds = 0;
  private handles = 0;

  private constructor(driver: Driver) {
    this.keyPrefix = driver.keyPrefix;
    this.isCluster = driver.isCluster;
    this.servers = new Servers(driver);
  }

  static of(client: object): Link {
    if (!links.has(client)) links.set(client, new Link(driverOf(client)));
    return links.get(client)!;
  }

  addHandle(): void {
    this.handles++;
  }

  removeHandle(): void {
    if (--this.handles === 0) this.servers.closeAll();
  }

  /** Keeps the process alive until `release`. */
  hold(): void {
    if (this.holds++ === 0) this.startTicker().ref();
  }

  release(): void {
    if (--this.holds === 0) this.ticker!.unref();
  }

  async holding<T>(work: Promise<T>): Promise<T> {
    this.hold();
    return work.finally(() => this.release());
  }

  /**
   * Resolves to the reply, or to `undefined` if nothing was left to send.
   * @throws `OutcomeUnknownError` after `outageMs`, and the server's own error if it refuses for good.
   */
  run(request: Request): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const task: Task = { request, elapsedMs: 0, lastError: undefined, reject };
      this.tasks.add(task);
      this.startTicker();
      this.pursue(task).then(
        (reply) => this.tasks.delete(task) && resolve(reply),
        (error) => this.tasks.delete(task) && reject(error),
      );
    });
  }

  /** Makes one try at subscribing. */
  async subscribe(slot: number, channel: string, subscriber: Subscriber): Promise<Connection> {
    this.startTicker();
    const connection = await this.servers.connect(slot, "subscriber");
    try {
      await connection.subscribe(channel, subscriber);
    } catch (error) {
      if (replyCode(error) === "MOVED") this.servers.forget(slot);
      throw error;
    }
    return connection;
  }

  private async pursue(task: Task): Promise<unknown> {
    const { request } = task;
    const { slot, replicas } = request;
    const purpose = replicas ? "replicated" : "commands";
    let command: Command | undefined;
    // It doubles after each silence, so that a large request gets through a slow network in the end.
    let patienceMs = SILENCE_MS;
    for (let failures = 1; this.tasks.has(task) && this.handles > 0; failures++) {
      let connection: Connection | undefined;
      try {
        connection = this.servers.openConnection(slot, purpose) ?? (await this.servers.connect(slot, purpose));
      } catch (error) {
        if (request.failsFast) throw error;
        task.lastError = error;
      }
      if (connection && this.tasks.has(task)) {
        if (!(command ??= request.compose())) return undefined;
        try {
          const reply = await this.send(connection, command, request, patienceMs);
          if (replicas) await this.replicate(connection, replicas, request);
          return reply;
        } catch (error) {
          if (!this.tasks.has(task)) break;
          if (!request.inDoubt) {
            command = undefined;
            request.withdraw?.();
          }
          if (error instanceof SilenceError) patienceMs *= 2;
          this.recover(connection, request, (task.lastError = error));
        }
      }
      await pause(backoffMs(failures));
      if (!request.inDoubt && request.isWanted?.() === false) break;
    }
    return undefined;
  }

  private async send(connection: Connection, command: Command, request: Request, ms: number): Promise<unknown> {
    const wasInDoubt = request.inDoubt;
    request.inDoubt = true;
    try {
      if ("name" in command) return await connection.send(command.name, command.args, ms);
      try {
        return await connection.send("EVALSHA", [command.script.sha, ...command.args], ms);
      } catch (error) {
        if (replyCode(error) !== "NOSCRIPT") throw error;
        return await connection.send("EVAL", [command.script.text, ...command.args], ms);
      }
    } catch (error) {
      if (connection.refusalOf(error) !== undefined) request.inDoubt = wasInDoubt;
      throw error;
    }
  }

  private async replicate(connection: Connection, replicas: number, { outageMs }: Request): Promise<void> {
    const confirmed = await connection.send("WAIT", [`${replicas}`, `${Math.ceil(Math.min(WAIT_MS, outageMs))}`]);
    if (Number(confirmed) < replicas) throw new Error(`Only ${confirmed} of ${replicas} replicas confirmed the write.`);
  }

  /** Prepares for another try, or throws the error if there is no point in one. */
  private recover(connection: Connection, request: Request, error: unknown): void {
    const code = connection.refusalOf(error);
    if (code === undefined) {
      if (request.failsFast && error instanceof SilenceError) throw error;
    } else if (MIGRATING.includes(code)) {
      if (!this.isCluster) {
        throw new TypeError("The server is a node of a cluster. Pass a cluster client.", { cause: error });
      }
      if (code === "MOVED") this.servers.forget(request.slot);
    } else if (UNAVAILABLE.includes(code)) {
      // A new connection asks the sentinels, or the name server, who the primary is now.
      if (code === "READONLY" || code === "MASTERDOWN") connection.close(new Error("The server is no primary."));
      if (code === "CLUSTERDOWN") this.servers.forget(request.slot);
      if (request.failsFast) throw error;
    } else throw error;
  }

  private startTicker(): ReturnType<typeof setInterval> {
    return (this.ticker ??= timers.setInterval(() => this.tick(), TICK_MS).unref());
  }

  private tick(): void {
    this.servers.tick(TICK_MS);
    for (const task of this.tasks) {
      // The first tick may come at once, and so does not count.
      if ((task.elapsedMs += TICK_MS) < task.request.outageMs + TICK_MS) continue;
      this.tasks.delete(task);
      task.reject(outage(task));
    }
    if (this.holds > 0 || this.tasks.size > 0 || !this.servers.isIdle) return;
    timers.clearInterval(this.ticker);
    this.ticker = undefined;
  }
}

function outage({ request, lastError }: Task): OutcomeUnknownError {
  const why = lastError === undefined ? "The server did not answer." : textOf(lastError);
  return new OutcomeUnknownError(
    `Redis was out of reach for ${request.outageMs} ms (${why}), so the call may or may not have taken effect. ` +
      "Repeat it only if that is harmless, or raise outageMs.",
    lastError === undefined ? undefined : { cause: lastError },
  );
}
