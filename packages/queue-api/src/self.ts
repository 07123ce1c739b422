/**
 * The key of a function that returns the queue or iterator itself, even when it is read through a proxy.
 *
 * A proxy has none of its target's private members, so a method finds them on `this[SELF]()`. It is a function because
 * a deep proxy wraps every object that is read through it, and the structures compare their parts by identity.
 * @internal
 */
export const SELF: unique symbol = Symbol.for("threadq.self");
