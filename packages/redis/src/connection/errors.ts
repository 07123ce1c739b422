import { QueueError } from "@threadq/queue-api";

/**
 * The server stayed out of reach for `outageMs`, so the call may or may not have taken effect. Its `cause` is the last
 * error that the connection gave. The handle is still usable.
 * @example
 * ```ts
 * const mails = await RedisBlockingQueue.open<string>(client, "mails", { outageMs: 5000 });
 * try {
 *   await mails.putAsync("welcome");
 *   console.log("queued"); // queued
 * } catch (error) {
 *   if (!(error instanceof OutcomeUnknownError)) throw error;
 *   console.error("The mail may be queued already.", error.cause);
 * }
 * ```
 */
export class OutcomeUnknownError extends QueueError {
  /** Always `"ERR_QUEUE_OUTCOME_UNKNOWN"`. */
  static override readonly code: string = "ERR_QUEUE_OUTCOME_UNKNOWN";

  static {
    this.prototype.name = "OutcomeUnknownError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   * @param options - The `cause`: the last error that the connection gave.
   */
  constructor(
    message = "Redis stayed out of reach, so the call may or may not have taken effect. Repeat it only if that is harmless.",
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/** The text of whatever was thrown. A failure to connect to several addresses has its text in its parts. */
export function textOf(error: unknown): string {
  const { message, errors } = Object(error) as { message?: unknown; errors?: unknown };
  if (typeof message === "string" && message !== "") return message;
  return Array.isArray(errors) ? errors.map(textOf).join("; ") : String(error);
}

/** The word with which an error reply begins, such as `MOVED`, or `undefined` if the error is not the server's. */
export function replyCode(error: unknown): string | undefined {
  return /^[A-Z]{3,}(?= |$)/.exec(textOf(error))?.[0];
}
