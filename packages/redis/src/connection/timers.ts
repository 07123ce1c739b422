// No timer of this package keeps the process alive. Pending calls do, through `Link.hold`.
import { clock, Timer } from "@threadq/blocking-api";

/** How often a handle with sleeping calls checks on the server, and at the least how often leases are renewed. */
export const HEARTBEAT_MS = 2000;

export function backgroundTimer(action: () => void): Timer {
  return new Timer(action, false);
}

/** The pause before another try. It is random in part, so that the clients of a server that restarts spread out. */
export function backoffMs(failures: number): number {
  return failures <= 1 ? 0 : Math.min(2 ** failures, 400) * (0.5 + Math.random());
}

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => (ms > 0 ? clock.after(ms, resolve, false) : resolve()));
}
