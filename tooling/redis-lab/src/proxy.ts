import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import { HOST } from "./server.js";

/** Picks a chunk of traffic by its text, in Latin-1. */
type Match = (text: string) => boolean;

/** One client connection, and its connection to the server. */
interface Pipe {
  client: Socket;
  server: Socket;
  isSubscriber: boolean;
  isSilent: boolean;
}

interface Trap {
  from: "client" | "server";
  matches: Match;
  /** Receives the chunk in place of the other side. */
  spring(pipe: Pipe, chunk: Buffer): void;
}

/** Stands between clients and a server, and fails as networks do. */
export class Proxy {
  port = 0;
  /** What becomes of new connections. */
  newConnections: "pass" | "refuse" | "silent" = "pass";
  private readonly pipes = new Set<Pipe>();
  private readonly traps = new Set<Trap>();
  private readonly listener = createServer({ noDelay: true }, (client) => this.accept(client));

  constructor(private readonly serverPort: number) {}

  get connections(): number {
    return this.pipes.size;
  }

  async listen(): Promise<void> {
    await once(this.listener.listen(0, HOST), "listening");
    this.port = (this.listener.address() as AddressInfo).port;
  }

  cut(which: "all" | "subscribers" = "all"): void {
    for (const pipe of this.select(which)) this.close(pipe);
  }

  /** Leaves the present connections half open: nothing passes any more, and neither side is told. */
  silence(which: "all" | "subscribers" = "all"): void {
    for (const pipe of this.select(which)) pipe.isSilent = true;
  }

  /** Cuts the connection of the next reply that matches, so that its request has run and the client cannot know. */
  dropReply(matches: Match): Promise<void> {
    return this.trap("server", matches, (pipe) => this.close(pipe));
  }

  /** Cuts the connection of the next request that matches, before the server has it. */
  dropRequest(matches: Match): Promise<void> {
    return this.trap("client", matches, (pipe) => this.close(pipe));
  }

  /** Holds back the next reply that matches. Resolves to a function that lets it through. */
  holdReply(matches: Match): Promise<() => void> {
    return this.trap("server", matches, ({ client, server }, chunk) => {
      server.pause();
      return () => void (client.write(chunk), server.resume());
    });
  }

  /**
   * Tells the client that the connection of the next request that matches is cut, while the request is still on its way.
   * Resolves to a function that lets it arrive, and resolves to the server's reply.
   */
  strandRequest(matches: Match): Promise<() => Promise<string>> {
    return this.trap("client", matches, (pipe, chunk) => {
      pipe.isSilent = true;
      pipe.client.destroy();
      return async () => {
        pipe.server.write(chunk);
        const [reply] = (await once(pipe.server, "data")) as Buffer[];
        this.close(pipe);
        return reply.toString("latin1");
      };
    });
  }

  async stop(): Promise<void> {
    this.cut();
    await once(this.listener.close(), "close");
  }

  private select(which: "all" | "subscribers"): Pipe[] {
    return [...this.pipes].filter(({ isSubscriber }) => which === "all" || isSubscriber);
  }

  private trap<T>(from: Trap["from"], matches: Match, spring: (pipe: Pipe, chunk: Buffer) => T): Promise<T> {
    return new Promise((resolve) => this.traps.add({ from, matches, spring: (...args) => resolve(spring(...args)) }));
  }

  private accept(client: Socket): void {
    if (this.newConnections === "refuse") return void client.resetAndDestroy();
    const server = connect({ host: HOST, port: this.serverPort, noDelay: true });
    const pipe: Pipe = { client, server, isSubscriber: false, isSilent: this.newConnections === "silent" };
    this.pipes.add(pipe);
    for (const from of ["client", "server"] as const) {
      pipe[from].on("data", (chunk: Buffer) => this.forward(pipe, from, chunk));
      pipe[from].on("error", () => {});
      pipe[from].on("close", () => pipe.isSilent || this.close(pipe));
    }
  }

  private forward(pipe: Pipe, from: Trap["from"], chunk: Buffer): void {
    if (pipe.isSilent) return;
    const text = chunk.toString("latin1");
    if (from === "client" && /\r\nssubscribe\r\n/i.test(text)) pipe.isSubscriber = true;
    const trap = [...this.traps].find((each) => each.from === from && each.matches(text));
    if (!trap) return void pipe[from === "client" ? "server" : "client"].write(chunk);
    this.traps.delete(trap);
    trap.spring(pipe, chunk);
  }

  private close(pipe: Pipe): void {
    this.pipes.delete(pipe);
    pipe.client.destroy();
    pipe.server.destroy();
  }
}

export async function startProxy(serverPort: number): Promise<Proxy> {
  const proxy = new Proxy(serverPort);
  await proxy.listen();
  return proxy;
}
