import { clock } from "@threadq/blocking-api";
import { vi } from "vitest";

/** Runs `action` while no time passes, so that a stalled thread cannot expire the short timed calls that it starts. */
export function withClockStopped<T>(action: () => T): T {
  const stopped = vi.spyOn(clock, "now").mockReturnValue(clock.now());
  try {
    return action();
  } finally {
    stopped.mockRestore();
  }
}
