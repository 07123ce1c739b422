// The parts of a browser's global scope that the stand-ins use. TypeScript's DOM library would apply to every package.

export interface Port {
  postMessage(message: unknown, transfer?: unknown[]): void;
  addEventListener(type: "message" | "error", listener: (event: { data?: unknown; message?: string }) => void): void;
  start?(): void;
}

export interface WebWorker extends Port {
  terminate(): void;
}

export interface Scope {
  /** Only the main thread has one. */
  document?: object;
  location: { pathname: string };
  Worker: new (url: URL, options: { type: "module" }) => WebWorker;
  MessageChannel: new () => { port1: Port; port2: Port };
  onmessage: ((event: { data: unknown }) => void) | null;
  addEventListener(
    type: "securitypolicyviolation",
    listener: (event: { blockedURI: string; sourceFile: string }) => void,
  ): void;
}
