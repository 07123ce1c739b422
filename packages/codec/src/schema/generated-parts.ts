// The parts of `compound-parts.ts` as generated code, in which each call has one target that the engine can inline.
import { generate, literalKey, quote } from "../generate.js";
import { writeWord } from "../scalars.js";
import { Presence, type Field } from "./compound-parts.js";
import { misfit, misfitAt, type Part } from "./part.js";

type Code = Omit<Part, "scan">;

/** Engines share what they learn between functions of the same text, so each names its type in a string. */
export function generateArray(item: Part, name: string): Code {
  return generate(
    { misfit, misfitAt, writeWord, write: item.write, read: item.read },
    `{
      type: ${quote(name)},
      write(r, at, v) {
        if (!Array.isArray(v)) return misfit(v, "an array");
        const length = v.length;
        at = writeWord(r, at, length);
        for (let i = 0; i < length; i++) if ((at = write(r, at, v[i])) < 0) return misfitAt(i);
        return at;
      },
      read(d, s) {
        const length = s.words[d.at++], array = new Array(length);
        for (let i = 0; i < length; i++) array[i] = read(d, s);
        return array;
      },
    }`,
  );
}

/** There must be fields, and none of them inherited. */
export function generateObject(fields: readonly Field[], name: string): Code {
  const scope: Record<string, unknown> = { misfit, misfitAt, writeWord };
  const writes: string[] = [];
  const literal: string[] = [];
  const assignments: string[] = [];
  fields.forEach(({ key, part, isOptional }, i) => {
    scope[`write${i}`] = part.write;
    scope[`read${i}`] = part.read;
    const text = quote(key);
    writes.push(`x = v[${text}];`);
    if (isOptional) {
      writes.push(`if (x === undefined && !Object.hasOwn(v, ${text})) at = writeWord(r, at, ${Presence.Absent}); else`);
      assignments.push(`if (s.words[d.at] === ${Presence.Absent}) d.at++; else`);
    }
    writes.push(`if ((at = write${i}(r, at, x)) < 0) return misfitAt(${text});`);
    if (assignments.length === 0) literal.push(`${literalKey(key)}: read${i}(d, s)`);
    else assignments.push(`o[${text}] = read${i}(d, s);`);
  });
  return generate(
    scope,
    `{
      type: ${quote(name)},
      write(r, at, v) {
        if (typeof v !== "object" || v === null || Array.isArray(v)) return misfit(v, "an object");
        let x;
        ${writes.join("\n")}
        return at;
      },
      read(d, s) {
        const o = { ${literal.join(", ")} };
        ${assignments.join("\n")}
        return o;
      },
    }`,
  );
}
