const GREATEST_INDEX = 2 ** 32 - 2;

/** Adds a property whatever the prototype has under that key: a setter such as `__proto__`, or a frozen method. */
export function defineProperty(object: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

/** Whether a slot for every index up to `index` would be out of proportion to an object's `count` properties. */
export function isFarIndex(index: number, count: number): boolean {
  return index > 4 * count + 16;
}

/** Makes the engine keep the object's indexes in a dictionary. V8 would otherwise spend 12 KiB on `{ 1000: 0 }`. */
export function keepSparse(object: object): void {
  if (Object.hasOwn(object, GREATEST_INDEX)) return;
  Reflect.set(object, GREATEST_INDEX, 0);
  Reflect.deleteProperty(object, GREATEST_INDEX);
}
