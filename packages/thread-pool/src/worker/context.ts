import type { TaskTable } from "../shared/task-table.js";
import type { TaskContext } from "../shared/types.js";

/** What the contexts of one worker have in common. */
export interface Surroundings {
  readonly table: TaskTable;
  readonly id: number;
  readonly workerData: unknown;
  /** The running tasks that have asked for their signal. */
  readonly listening: Set<Context>;
}

export class Context implements TaskContext {
  readonly #surroundings: Surroundings;
  readonly #slot: number;
  /** Once the task has ended, the slot is another's. */
  #hasEnded = false;
  #wasAborted = false;
  #controller: AbortController | undefined = undefined;

  constructor(surroundings: Surroundings, slot: number) {
    this.#surroundings = surroundings;
    this.#slot = slot;
  }

  get aborted(): boolean {
    const { table, id } = this.#surroundings;
    return (this.#wasAborted ||= !this.#hasEnded && table.isUnwanted(this.#slot, id));
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (!this.#hasEnded) this.#surroundings.listening.add(this);
    Context.update(this);
    return this.#controller.signal;
  }

  get workerData(): unknown {
    return this.#surroundings.workerData;
  }

  /** Fires the signal if it is due. This and `end` are static, so that a task does not see them. */
  static update(context: Context): void {
    if (context.aborted) context.#controller?.abort();
  }

  static end(context: Context): void {
    if (context.#controller) {
      Context.update(context);
      context.#surroundings.listening.delete(context);
    }
    context.#hasEnded = true;
  }
}
