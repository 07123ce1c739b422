// What travels of an error. The encoder, the default equality and its hash all see errors through here.
import { lineageOf, type Lineage } from "./kinds.js";

type Properties = Record<string, unknown>;

/** A snapshot of an error, for which each of its getters ran once. */
export interface ErrorParts {
  /** The class that the error arrives as, and then the arguments for its constructor. */
  readonly recipe: string[];
  /** What arrives as properties that are not enumerable, whether the error owned or inherited it. */
  readonly hidden: Properties;
  /** The own enumerable properties. */
  readonly visible: Properties;
}

/** The classes besides `Error` and `DOMException` that an error can arrive as. */
export const ERROR_CLASSES: readonly unknown[] = [
  "AggregateError",
  "EvalError",
  "RangeError",
  "ReferenceError",
  "SyntaxError",
  "TypeError",
  "URIError",
];

/** The hidden properties that count for equality. Any other may be computed, and differ from one read to the next. */
const IDENTIFYING = ["name", "message", "code", "cause", "errors"];

/** The hidden properties that may hold objects. Any other travels only if it is a primitive. */
const STANDARD = [...IDENTIFYING, "stack", "error", "suppressed"];

export function errorParts(error: object, lineage: Lineage): ErrorParts {
  const visible = Object.assign(Object.create(null) as Properties, error);
  const hidden = Object.create(null) as Properties;
  for (const key of hiddenKeys(error)) {
    if (key in visible) continue;
    try {
      const value: unknown = Reflect.get(error, key);
      if (isEssential(error, key) || isWorthCarrying(key, value)) hidden[key] = value;
    } catch (failure) {
      if (isEssential(error, key)) throw failure;
    }
  }
  const { name, message = "" } = { ...hidden, ...visible };
  const recipe = recipeFor(lineage, name, message);
  // The copy has these from its class.
  const isDomException = recipe[0] === "DOMException";
  if (hidden.name === (isDomException ? recipe[2] : recipe[0])) delete hidden.name;
  if (isDomException ? hidden.message === recipe[1] : hidden.message === "" && !Object.hasOwn(error, "message")) {
    delete hidden.message;
  }
  return { recipe, hidden, visible };
}

/** Whether a hidden property that cannot be read or copied makes the error fail. Any other is then left out. */
export function isEssential(error: object, key: string): boolean {
  return key === "stack" || ((key === "message" || key === "cause") && Object.hasOwn(error, key));
}

/** Plain data that is equal for two errors exactly if they are. */
export function errorIdentity(error: object, lineage: Lineage): unknown[] {
  const { recipe, hidden, visible } = errorParts(error, lineage);
  const identifying = IDENTIFYING.filter((key) => key in hidden).flatMap((key) => [key, hidden[key]]);
  return [recipe, Object.fromEntries(Object.entries(visible)), ...identifying];
}

/** The standard keys, the error's own, and those of the user's classes that it descends from. */
function hiddenKeys(error: object): Set<string> {
  const keys = new Set(STANDARD.filter((key) => key === "stack" || key in error));
  for (let owner = error; ; owner = Object.getPrototypeOf(owner) as object) {
    for (const key of Object.getOwnPropertyNames(owner)) keys.add(key);
    if (!lineageOf(owner).derived) return keys;
  }
}

function isWorthCarrying(key: string, value: unknown): boolean {
  if (typeof value === "object") return value === null || STANDARD.includes(key);
  return value !== undefined && typeof value !== "function" && typeof value !== "symbol";
}

/** As in `structuredClone`, a standard name decides the class. Otherwise it is the nearest standard ancestor. */
function recipeFor(lineage: Lineage, name: unknown, message: unknown): string[] {
  if (lineage.name === "DOMException") return [lineage.name, String(message), String(name)];
  const className = ([name, lineage.name].find((each) => ERROR_CLASSES.includes(each)) ?? "Error") as string;
  // This constructor needs an iterable, which the empty string is.
  return className === "AggregateError" ? [className, ""] : [className];
}
