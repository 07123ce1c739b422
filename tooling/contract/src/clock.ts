import { vi } from "vitest";

/** Runs `action` while no time passes, so that a stalled thread cannot expire the short timed calls that it starts. */
export function withClockStopped<T>(action: () => T): T {
  const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now());
  try {
    return action();
  } finally {
    clock.mockRestore();
  }
}
