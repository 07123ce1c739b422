const enum Shown {
  /** Steps at each end of a long path. */
  Steps = 12,
  KeyLength = 60,
}

const USE_PLAIN_DATA =
  "which cannot be copied to another thread. Replace it with plain data, or give the queue a codec.";

export const SEND_SHARED_MEMORY: string =
  "which cannot travel in a queue: an element is stored as bytes, and no codec can turn shared memory into bytes " +
  "and back. Send it through postMessage or workerData, and put a name or an index for it in the element.";

/** Why a value cannot be encoded. The path to it is gathered on the way out, so that success pays nothing for it. */
export class Refusal {
  readonly #what: string;
  readonly #advice: string;
  /** Innermost first. */
  readonly #steps: string[] = [];

  constructor(what: string, advice: string = USE_PLAIN_DATA) {
    this.#advice = advice;
    this.#what = what;
  }

  addStep(step: string): void {
    this.#steps.push(step);
  }

  toError(): TypeError {
    const steps = this.#steps.toReversed();
    if (steps.length > 2 * Shown.Steps) steps.splice(Shown.Steps, steps.length - 2 * Shown.Steps, "…");
    const where = steps.length === 0 ? "The element" : `The element's ${steps.join("").replace(/^\./, "")}`;
    return new TypeError(`${where} is ${this.#what}, ${this.#advice}`);
  }
}

/** The step of a path that leads to a property or an item. */
export function stepTo(key: string | number): string {
  if (typeof key === "number" || /^(0|[1-9]\d{0,9})$/.test(key)) return `[${key}]`;
  if (key.length > Shown.KeyLength) key = `${key.slice(0, Shown.KeyLength)}…`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

export function withArticle(name: string): string {
  return `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}`;
}
