/*
 * Reads built-in objects through the built-in accessors, which work across realms and which a subclass cannot
 * override. The encoder and the default equality both see values through here, so they cannot disagree.
 */
import { Kind } from "./format.js";
import type { Lineage } from "./kinds.js";

const TYPED_ARRAY = Object.getPrototypeOf(Uint8Array.prototype) as object;

function getter<T>(prototype: object, key: PropertyKey): (this: unknown) => T {
  return Object.getOwnPropertyDescriptor(prototype, key)!.get!;
}

const typedArrayName = getter<string | undefined>(TYPED_ARRAY, Symbol.toStringTag);
const typedArrayBytes = getter<number>(TYPED_ARRAY, "byteLength");
const typedArrayBuffer = getter<ArrayBuffer>(TYPED_ARRAY, "buffer");
const typedArrayOffset = getter<number>(TYPED_ARRAY, "byteOffset");

export function isUint8Array(value: unknown): value is Uint8Array {
  return typedArrayName.call(value) === "Uint8Array";
}

export function byteLengthOf(typedArray: ArrayBufferView): number {
  return typedArrayBytes.call(typedArray);
}

export function viewName(view: ArrayBufferView): string {
  return typedArrayName.call(view) ?? "DataView";
}

/** The bytes that a view covers, or `undefined` if its buffer is detached or has shrunk away from it. */
export function viewBytes(view: ArrayBufferView): Uint8Array | undefined {
  return isUint8Array(view) && typedArrayBytes.call(view) !== 0 ? view : plainBytes(view);
}

/** The same, always as a new array that is of no subclass. */
export function plainBytes(view: ArrayBufferView): Uint8Array | undefined {
  try {
    if (typedArrayName.call(view) === undefined) {
      const read = (key: string): never => Reflect.get(DataView.prototype, key, view) as never;
      return new Uint8Array(read("buffer"), read("byteOffset"), read("byteLength"));
    }
    const length = typedArrayBytes.call(view);
    // The accessors of a typed array answer 0 where its methods throw.
    if (length === 0) Uint8Array.prototype.at.call(view, 0);
    return new Uint8Array(typedArrayBuffer.call(view), typedArrayOffset.call(view), length);
  } catch {
    return undefined;
  }
}

/**
 * A snapshot of what a `Map` (keys and values in turn), `Set`, `Date`, `RegExp`, boxed primitive or `ArrayBuffer`
 * (its bytes, not copied) holds. It is `undefined` for a detached buffer, and for a proxy or other imitation.
 */
export function contentsOf(value: object, { kind, name }: Lineage): unknown[] | undefined {
  const contents: unknown[] = [];
  try {
    switch (kind) {
      case Kind.Map:
        Map.prototype.forEach.call(value, (item, key) => contents.push(key, item));
        return contents;
      case Kind.Set:
        Set.prototype.forEach.call(value, (item) => contents.push(item));
        return contents;
      case Kind.Date:
        return [Date.prototype.getTime.call(value)];
      case Kind.RegExp:
        return [Reflect.get(RegExp.prototype, "source", value), Reflect.get(RegExp.prototype, "flags", value)];
      case Kind.Boxed:
        return [(globalThis[name as "Number"].prototype.valueOf as () => unknown).call(value)];
      case Kind.ArrayBuffer:
        return [new Uint8Array(value as ArrayBuffer, 0, Reflect.get(ArrayBuffer.prototype, "byteLength", value))];
      default:
        return undefined;
    }
  } catch {
    return undefined;
  }
}
