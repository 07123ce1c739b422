/*
 * The one place that turns text into code. An engine makes an object literal far faster than it adds properties one
 * by one, and learns each generated function's types apart. Everything generated has a plain twin for other hosts.
 */

interface Host {
  readonly process?: { readonly versions?: { readonly node?: string } };
  readonly Deno?: unknown;
}

let allowed: boolean | undefined;

/**
 * Whether code may be generated: in Node, Bun and Deno, unless they forbid it. A page and its workers never try, even
 * with Node built in, because a content security policy reports an attempt that it refuses.
 */
export function canGenerate(): boolean {
  if (allowed !== undefined) return allowed;
  const host = globalThis as Host;
  const isServer = host.process?.versions?.node !== undefined || host.Deno !== undefined;
  if (!isServer || "document" in host || "importScripts" in host) return (allowed = false);
  try {
    return (allowed = generate<boolean>({}, "true"));
  } catch (error) {
    // A full stack says nothing about the host.
    if (!(error instanceof RangeError)) allowed = false;
    return false;
  }
}

/** Evaluates `expression` with the names in `scope`. Users' text must enter it only through `quote`. */
export function generate<T>(scope: Record<string, unknown>, expression: string): T {
  // eslint-disable-next-line no-new-func -- see the top of the file
  return new Function(...Object.keys(scope), `"use strict"; return ${expression};`)(...Object.values(scope)) as T;
}

/** A string literal. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

/** A key in an object literal. Unless it is computed, `__proto__` sets the prototype. */
export function literalKey(key: string): string {
  return key === "__proto__" ? `[${quote(key)}]` : quote(key);
}
