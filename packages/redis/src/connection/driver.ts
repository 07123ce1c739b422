/*
 * What this package needs of a client library. Reconnecting, resending and following redirections are done in link.ts,
 * the same for all, so a driver only finds primaries and makes plain connections that never do any of that themselves.
 */
export type Argument = string | Buffer;

export interface SocketEvents {
  message(channel: string, text: string): void;
  /** The connection is of no more use. It may be called more than once. */
  broken(cause: unknown): void;
}

/** One connection to one server. It does not keep the process alive once it is open. */
export interface Socket {
  open(): Promise<unknown>;
  /** Strings in the reply are buffers. */
  send(command: string, args: Argument[]): Promise<unknown>;
  subscribe(channel: string): Promise<unknown>;
  unsubscribe(channel: string): Promise<unknown>;
  destroy(): void;
}

export interface Primary {
  /** The same for as long as it is the same server. */
  id: string;
  serves(slot: number): boolean;
  connect(events: SocketEvents): Socket;
}

export interface Driver {
  /** What the user's client puts before every key. */
  keyPrefix: string;
  isCluster: boolean;
  /** Finds the primary of a slot. Whatever it has connected to for that is closed afterwards, or on an abort. */
  locate(slot: number, signal: AbortSignal): Promise<Primary>;
}

export const ignore = (): void => {};

/** Runs `ask` on a short-lived copy of the user's client. The copy's own first error says more than its last. */
export async function askCopy<T>(
  copy: { on(event: string, listener: (error: unknown) => void): unknown },
  destroy: () => void,
  signal: AbortSignal,
  ask: () => Promise<T>,
): Promise<T> {
  let first: unknown;
  for (const event of ["error", "node error"]) copy.on(event, (error) => (first ??= error));
  signal.addEventListener("abort", destroy);
  try {
    return await ask();
  } catch (error) {
    throw first ?? error;
  } finally {
    signal.removeEventListener("abort", destroy);
    destroy();
  }
}

export function unserved(slot: number): Error {
  return new Error(`CLUSTERDOWN no primary serves slot ${slot}`);
}
