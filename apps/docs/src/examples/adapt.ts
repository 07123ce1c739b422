/*
 * An example is written once, for one class, and each class that inherits it is put in that one's place. The class to
 * replace, the stand-in, is the one that makes the variable `queue` or `deque`.
 */
import { TypeScript as ts } from "typedoc";
import type { Structure } from "./structures.js";

/** The code of each of an example's files. The first is the one that is run. */
export type Example = readonly string[];

/** For a class that must have a capacity, where the example gives none. No example inserts this many. */
const ROOMY = "16";

interface StandIn {
  readonly name: string;
  /** The expression that makes it. */
  readonly text: string;
  readonly typeArguments: string;
  readonly isOpened: boolean;
  /** The source text of each option's value. */
  readonly options: Map<string, string>;
}

function readOptions(argument: ts.Expression | undefined): Map<string, string> {
  if (!argument) return new Map();
  if (ts.isNumericLiteral(argument)) return new Map([["capacity", argument.text]]);
  if (!ts.isObjectLiteralExpression(argument)) return new Map([["items", argument.getText()]]);
  return new Map(
    argument.properties.map((option) => [
      option.name?.getText() ?? "",
      (ts.isPropertyAssignment(option) ? option.initializer : option).getText(),
    ]),
  );
}

function findStandIn([code]: Example): StandIn | undefined {
  const { statements } = ts.createSourceFile("main.ts", code, ts.ScriptTarget.Latest, true);
  const made = statements
    .flatMap((statement) => (ts.isVariableStatement(statement) ? statement.declarationList.declarations : []))
    .find(({ name }) => /^(queue|deque)$/.test(name.getText()))?.initializer;
  if (!made) return undefined;
  const isOpened = ts.isAwaitExpression(made);
  const call = isOpened ? made.expression : made;
  if (!ts.isNewExpression(call) && !ts.isCallExpression(call)) return undefined;
  return {
    name: call.expression.getText().split(".")[0],
    text: made.getText(),
    typeArguments: call.typeArguments ? `<${call.typeArguments[0].getText()}>` : "",
    isOpened,
    options: readOptions(call.arguments?.[isOpened ? 2 : 0]),
  };
}

/** The shortest expression that makes `structure` as the stand-in was made. */
function creation({ name, isOpened, needsCapacity }: Structure, standIn: StandIn): string {
  const options = new Map([...(needsCapacity ? [["capacity", ROOMY] as const] : []), ...standIn.options]);
  const fields = Array.from(options, ([key, value]) => (key === value ? key : `${key}: ${value}`));
  const literal = options.size > 0 ? [`{ ${fields.join(", ")} }`] : [];
  if (isOpened) return `await ${name}.open${standIn.typeArguments}(${["client", '"jobs"', ...literal].join(", ")})`;
  const alone = options.size === 1 ? (options.get("capacity") ?? options.get("items")) : undefined;
  // An example that passes an options object may be about that.
  return `new ${name}${standIn.typeArguments}(${alone && !standIn.text.includes("({") ? alone : literal.join("")})`;
}

/** The example for one of these classes, or `undefined` if none of them has the options that it uses. */
export function adapt(example: Example, structures: readonly Structure[]): Example | undefined {
  const standIn = findStandIn(example);
  if (!standIn || structures.length === 0 || structures.some(({ name }) => name === standIn.name)) return example;
  const structure = structures.find(({ options }) => [...standIn.options.keys()].every((key) => options.includes(key)));
  if (!structure) return undefined;
  const made = standIn.isOpened && structure.isOpened ? standIn.text : creation(structure, standIn);
  const oldName = new RegExp(`\\b${standIn.name}\\b`, "g");
  return example.map((code) => code.replace(standIn.text, () => made).replace(oldName, structure.name));
}
