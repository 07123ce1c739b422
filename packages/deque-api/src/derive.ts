import { AbstractDeque } from "./abstract-deque.js";

const DERIVED = ["addFirst", "addLast", "removeFirst", "removeLast", "getFirst", "getLast", "push", "pop"] as const;

/**
 * Gives a deque that must extend another class the derived methods of {@link AbstractDeque}, but for those that it
 * defines itself. An interface of the class's name declares them, so that subclasses override them as methods.
 * @internal
 */
export function deriveDequeMethods(prototype: object): void {
  for (const name of DERIVED) {
    if (Object.hasOwn(prototype, name)) continue;
    Object.defineProperty(prototype, name, Object.getOwnPropertyDescriptor(AbstractDeque.prototype, name)!);
  }
}
