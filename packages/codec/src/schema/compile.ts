import { canGenerate } from "../generate.js";
import { arrayPart, objectPart, optionalPart } from "./compound-parts.js";
import { generateArray, generateObject } from "./generated-parts.js";
import type { Part } from "./part.js";
import { enumPart, SCALAR_PARTS } from "./scalar-parts.js";
import type { Description } from "./types.js";

/** Engines do not optimise a function much longer than this makes it. */
const MAX_GENERATED_FIELDS = 256;

const compiled = /* @__PURE__ */ new WeakMap<Description, Part>();

/** The code for a type, which is made once. */
export function partFor(type: Description): Part {
  let part = compiled.get(type);
  if (part === undefined) compiled.set(type, (part = compile(type)));
  return part;
}

function compile(type: Description): Part {
  switch (type.kind) {
    case "enum":
      return enumPart(type.values, type.name);
    case "optional":
      return optionalPart(partFor(type.of));
    case "array": {
      const item = partFor(type.of);
      return { ...arrayPart(item), ...(canGenerate() && generateArray(item, type.name)) };
    }
    case "object": {
      const fields = type.fields.map(([key, of]) => {
        return { key, part: partFor(of), isOptional: of.kind === "optional", isInherited: key in Object.prototype };
      });
      const isUsual = fields.length > 0 && fields.length <= MAX_GENERATED_FIELDS && !fields.some((f) => f.isInherited);
      return { ...objectPart(fields), ...(isUsual && canGenerate() && generateObject(fields, type.name)) };
    }
    default:
      return SCALAR_PARTS[type.kind];
  }
}
