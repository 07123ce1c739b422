// The parts of a browser's global scope that the stand-ins use. TypeScript's DOM library would apply to every package.

export interface Port {
  postMessage(message: unknown, transfer?: unknown[]): void;
  addEventListener(type: "message" | "error", listener: (event: { data?: unknown; message?: string }) => void): void;
  start?(): void;
}

export interface WebWorker extends Port {
  terminate(): void;
}

interface AudioContext {
  audioWorklet: { addModule(url: string): Promise<void> };
  destination: object;
  startRendering(): Promise<{ getChannelData(channel: number): Float32Array }>;
}

interface AudioWorkletNode {
  port: Port & Pick<Scope, "onmessage">;
  connect(destination: object): void;
  onprocessorerror: ((event: { message?: string }) => void) | null;
}

export interface Scope {
  /** Only the main thread has one. */
  document?: object;
  location: { pathname: string };
  Worker: new (url: URL, options: { type: "module" }) => WebWorker;
  MessageChannel: new () => { port1: Port; port2: Port };
  navigator: { locks: { query(): Promise<{ held: { mode: string }[] }> } };
  OfflineAudioContext: new (channels: number, frames: number, sampleRate: number) => AudioContext;
  AudioWorkletNode: new (context: AudioContext, name: string) => AudioWorkletNode;
  close(): void;
  onunhandledrejection: ((event: { reason: unknown }) => void) | null;
  reportError(error: unknown): void;
  onmessage: ((event: { data: unknown }) => void) | null;
  addEventListener(
    type: "securitypolicyviolation",
    listener: (event: { blockedURI: string; sourceFile: string }) => void,
  ): void;
}
