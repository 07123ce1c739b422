/*
 * Rewrites a bundle so that it can be suspended at any access to shared memory.
 *
 * Each function becomes a generator, its coroutine, kept as `.co` on an ordinary function that runs it to its end.
 * Each call delegates to the callee's coroutine if there is one. Each `view[i]` first asks the machine whether to
 * yield. Constructors, accessors and initializers cannot be generators, so their calls run without a break.
 *
 * The input has no `async`, `?.` or logical assignment: the bundler lowers those. `$` is the runtime of coroutines.ts.
 */
import { parse, type AnyNode, type ClassBody, type MemberExpression } from "acorn";
import { BUSY_WAIT, PER_THREAD } from "../core.js";
import { TWINNED_NAMES } from "./coroutines.js";

type NodeOf<Type> = Extract<AnyNode, { type: Type }>;
type FunctionNode = NodeOf<"FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression">;
type Test = (node: AnyNode) => boolean;
/** For each type of node, its new text, or undefined to rewrite only its children. */
type Rules = { [Type in AnyNode["type"]]?: (node: NodeOf<Type>) => string | undefined };

/** The temporary variables of a coroutine: how many are in use, and the most that ever were. */
interface Frame {
  used: number;
  most: number;
}

const PURE_NAMESPACES = new Set(["Math", "Number", "String", "Symbol", "JSON"]);
const nameOf = (node: AnyNode | null | undefined): string => (node?.type === "Identifier" ? node.name : "");
const isFunction: Test = (node) => node.type.includes("Function");
const isElement = (node: AnyNode): node is MemberExpression & { computed: true } =>
  node.type === "MemberExpression" && node.computed && node.object.type !== "Super";

function children(node: AnyNode): AnyNode[] {
  return Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string")
    .sort((a, b) => a.start - b.start || b.end - a.end);
}

function contains(node: AnyNode, test: Test, enter: Test = () => true): boolean {
  return children(node).some((child) => test(child) || (enter(child) && contains(child, test, enter)));
}

const sharesThis: Test = (node) => !isFunction(node) || node.type === "ArrowFunctionExpression";
const isPureCall = ({ callee }: NodeOf<"CallExpression" | "NewExpression">): boolean =>
  callee.type === "MemberExpression" && PURE_NAMESPACES.has(nameOf(callee.object));
const mayPause: Test = (node) =>
  isElement(node) ||
  (node.type === "CallExpression" && !isPureCall(node)) ||
  node.type === "ForOfStatement" ||
  node.type === "SpreadElement" ||
  (node.type === "NewExpression" && nameOf(node.callee) === "Promise");

const callsAtConstruction: Test = (member) =>
  member.type === "MethodDefinition" &&
  member.kind === "constructor" &&
  contains(member, (node) => "callee" in node && node.callee.type === "MemberExpression" && !isPureCall(node));

/** The core's functions are known by name, and a bundler or a refactoring may rename them. */
function requireCore(statements: AnyNode[]): void {
  for (const name of [BUSY_WAIT, ...PER_THREAD]) {
    if (statements.some((node) => node.type === "FunctionDeclaration" && nameOf(node.id) === name)) continue;
    throw new Error(`The checker relies on the core's function ${name}, which the built code does not declare.`);
  }
}

/** The body of a function that returns `{ exports, reset }`, where `reset(globalThis)` renews the module's state. */
export function transform(source: string, hasCore: boolean): string {
  const program = parse(source, { ecmaVersion: "latest", sourceType: "module" });
  if (hasCore) requireCore(program.body);
  const assigned = new Set<string>();
  const classes: ClassBody[] = [];
  const declarations = program.body
    .flatMap((node) => (node.type === "VariableDeclaration" ? node.declarations : []))
    .map(({ id, init }) => ({ name: nameOf(id), init }))
    .filter(({ name }) => name !== "");
  /** Classes whose constructors may read shared memory, so that a thread can at least be suspended just before. */
  const callers = new Set(
    declarations
      .filter(({ init }) => init?.type === "ClassExpression" && init.body.body.some(callsAtConstruction))
      .map(({ name }) => name),
  );
  /** The label of each `for...of` loop that has one. */
  const labels = new Map<AnyNode, string>();
  /** The coroutine being written, or undefined in code that cannot yield. */
  let frame: Frame | undefined;

  const emit = (node: AnyNode): string => rules[node.type]?.(node as never) ?? copy(node);
  const list = (nodes: AnyNode[]): string => nodes.map(emit).join(", ");

  function copy(node: AnyNode): string {
    let text = "";
    let at = node.start;
    for (const child of children(node)) {
      if (child.start < at) continue;
      text += source.slice(at, child.start) + emit(child);
      at = child.end;
    }
    return text + source.slice(at, node.end);
  }

  function within(inner: Frame | undefined, write: () => string): string {
    const outer = frame;
    frame = inner;
    const text = write();
    frame = outer;
    return text;
  }

  /** Lends `write` as many variables as it has parameters, which nothing that it emits will touch. */
  function withTemporaries(write: (...names: string[]) => string): string {
    const lender = frame!;
    const names = Array.from({ length: write.length }, (_, i) => `$${lender.used + i}`);
    lender.most = Math.max(lender.most, (lender.used += names.length));
    const text = write(...names);
    lender.used -= names.length;
    return `(${text})`;
  }

  /** A function's parameters and body, and whether they must follow a `*`. */
  function parts(node: FunctionNode, allowed = true): { star: boolean; text: string } {
    const pauses = node.generator || (allowed && contains(node, mayPause, (child) => !isFunction(child)));
    const parameters = `(${within(undefined, () => list(node.params))})`;
    const inner = pauses ? { used: 0, most: 0 } : undefined;
    const code = within(inner, () => (node.expression ? `return ${emit(node.body)};` : emit(node.body)));
    const names = Array.from({ length: inner?.most ?? 0 }, (_, i) => `$${i}`);
    const body = `{ ${names.length > 0 ? `let ${names};` : ""} ${code} }`;
    if (!node.generator) return { star: pauses, text: parameters + body };
    return {
      star: false,
      text: `${parameters} { return $.generator((function* () ${body}).apply(this, arguments)); }`,
    };
  }

  function functionValue(node: FunctionNode): string {
    const { star, text } = parts(node);
    return star ? `$.routine(function* ${text})` : `function ${text}`;
  }

  function statements(nodes: AnyNode[]): string {
    const hoisted: Test = (node) => node.type === "FunctionDeclaration";
    return [...nodes.filter(hoisted), ...nodes.filter((node) => !hoisted(node))].map(emit).join("\n");
  }

  const keyOf = (node: { computed: boolean; key: AnyNode }): string =>
    node.computed ? `[(${emit(node.key)})]` : emit(node.key);
  const touch = (view: string, index: string, writes: boolean): string =>
    `${view}.$memory !== void 0 && $.touch(${view}, ${index}, ${writes}) && (yield)`;
  const locate = (node: MemberExpression, view: string, index: string): string =>
    `${view} = (${emit(node.object)}), ${index} = (${emit(node.property)})`;
  const invoke = (self: string, f: string, args: string): string =>
    `${self} = (${f}.co ?? ${f}).call(${self}, ${args}), ${f}.co ? yield* ${self} : ${self}`;

  /** Reads an element into a variable, evaluates `change` of that, and writes the variable back. */
  const modify = (target: MemberExpression, change: (value: string) => string): string =>
    withTemporaries(
      (view, i, value, result) =>
        `${locate(target, view, i)}, ${touch(view, i, false)}, ${value} = ${view}[${i}], ${result} = (${change(value)}), ` +
        `${touch(view, i, true)}, ${view}[${i}] = ${value}, ${result}`,
    );

  const unbroken = (node: AnyNode): string => within(undefined, () => copy(node));

  const rules: Rules = {
    BlockStatement: (node) => `{\n${statements(node.body)}\n}`,
    FunctionDeclaration: (node) =>
      `let ${nameOf(node.id)} = ${nameOf(node.id) === BUSY_WAIT ? "() => {}" : functionValue(node)};`,
    FunctionExpression: (node) =>
      node.id
        ? `(() => { const ${node.id.name} = ${functionValue(node)}; return ${node.id.name}; })()`
        : functionValue(node),
    ArrowFunctionExpression(node) {
      const uses = (type: string): boolean => contains(node, (child) => child.type === type, sharesThis);
      const { star, text } = parts(node, !uses("Super"));
      if (star) return `$.routine((function* ${text})${uses("ThisExpression") ? ".bind(this)" : ""})`;
      return within(undefined, () => copy(node));
    },
    Property(node) {
      if (node.value.type !== "FunctionExpression") return undefined;
      if (node.kind !== "init") return `${node.kind} ${keyOf(node)}${parts(node.value, false).text}`;
      return node.method ? `${keyOf(node)}: ${functionValue(node.value)}` : undefined;
    },
    ClassBody(node) {
      classes.unshift(node);
      const members = node.body.map(emit).join("\n");
      classes.shift();
      return `{ static { $.wrapMethods(this); }\n${members}\n}`;
    },
    MethodDefinition(node) {
      const { star, text } = parts(node.value, node.kind === "method");
      const prefix = node.kind === "get" || node.kind === "set" ? `${node.kind} ` : star ? "*" : "";
      return `${node.static ? "static " : ""}${prefix}${keyOf(node)}${text}`;
    },
    // Private methods could not be wrapped, so private names become public ones that are unique to their class.
    PrivateIdentifier({ name }) {
      const owner = classes.find(({ body }) =>
        body.some((member) => "key" in member && member.key.type === "PrivateIdentifier" && member.key.name === name),
      );
      return `$${name}$${owner!.start}`;
    },
    BinaryExpression: ({ left, right }) =>
      left.type === "PrivateIdentifier" ? `"${emit(left)}" in (${emit(right)})` : undefined,
    PropertyDefinition: unbroken,
    StaticBlock: unbroken,
    ArrayPattern: unbroken,
    ObjectPattern: unbroken,
    UnaryExpression: (node) => (node.operator === "delete" ? unbroken(node) : undefined),
    YieldExpression({ argument, delegate }) {
      const value = argument ? emit(argument) : "void 0";
      return delegate ? `(yield* $.emitAll((${value})))` : `(yield $.emit((${value})))`;
    },
    NewExpression(node) {
      const name = nameOf(node.callee);
      if (frame && name === "Promise") return `(yield* Promise.start.co(${list(node.arguments)}))`;
      if (frame && callers.has(name)) return `($.construct() && (yield), ${copy(node)})`;
      return /.Array$/.test(name) ? `$.view(${copy(node)})` : undefined;
    },
    ArrayExpression({ elements }) {
      if (!frame || !elements.some((element) => element?.type === "SpreadElement")) return undefined;
      const item = (node: AnyNode | null): string =>
        node === null
          ? ""
          : node.type === "SpreadElement"
            ? `...(yield* $.collect((${emit(node.argument)})))`
            : emit(node);
      return `[${elements.map(item).join(", ")}]`;
    },
    ForOfStatement(node) {
      if (!frame) return undefined;
      const cursor = `$cursor${node.start}`;
      const target = within(undefined, () => emit(node.left));
      const bind =
        node.left.type === "VariableDeclaration" ? `${target} = ${cursor}.value` : `(${target} = ${cursor}.value)`;
      return (
        `{ const ${cursor} = yield* $.open((${emit(node.right)})); try { ${labels.get(node) ?? ""} while (yield* ${cursor}.advance()) ` +
        `{ ${bind}; ${emit(node.body)} } } finally { if (!${cursor}.done) yield* ${cursor}.close(); } }`
      );
    },
    LabeledStatement({ label, body }) {
      if (!frame || body.type !== "ForOfStatement") return undefined;
      labels.set(body, `${label.name}:`);
      return emit(body);
    },
    CallExpression(node) {
      const { callee } = node;
      if (!frame || isPureCall(node)) return undefined;
      return withTemporaries((self, f) => {
        let find = `${self} = void 0, ${f} = (${callee.type === "MemberExpression" ? "" : emit(callee)})`;
        if (callee.type === "MemberExpression") {
          const inherited = callee.object.type === "Super";
          const key = callee.computed ? `[${emit(callee.property)}]` : `.${emit(callee.property)}`;
          const twin = TWINNED_NAMES.has(nameOf(callee.property)) ? "$.twin" : "";
          find = `${self} = (${inherited ? "this" : emit(callee.object)}), ${f} = ${twin}(${inherited ? "super" : self}${key})`;
        }
        return `${find}, ${invoke(self, f, list(node.arguments))}`;
      });
    },
    MemberExpression(node) {
      if (!frame || !isElement(node)) return undefined;
      return withTemporaries((view, i) => `${locate(node, view, i)}, ${touch(view, i, false)}, ${view}[${i}]`);
    },
    AssignmentExpression({ left, operator, right }) {
      assigned.add(nameOf(left));
      if (!frame || !isElement(left)) return undefined;
      if (operator !== "=") return modify(left, (value) => `${value} ${operator} (${emit(right)})`);
      return withTemporaries(
        (view, i, value) =>
          `${locate(left, view, i)}, ${value} = (${emit(right)}), ${touch(view, i, true)}, ${view}[${i}] = ${value}`,
      );
    },
    UpdateExpression({ argument, operator, prefix }) {
      assigned.add(nameOf(argument));
      if (frame && isElement(argument))
        return modify(argument, (value) => (prefix ? operator + value : value + operator));
    },
    ExportNamedDeclaration: () => "",
  };

  const code = statements(program.body);
  const exported = program.body.flatMap((node) => (node.type === "ExportNamedDeclaration" ? node.specifiers : []));
  // A module's state is its reassigned variables, and what it keeps for the thread through `perThread`, on the global
  // object or on a built-in module.
  const state = declarations
    .filter(
      ({ name, init }) =>
        assigned.has(name) || (init?.type === "CallExpression" && PER_THREAD.includes(nameOf(init.callee) ?? "")),
    )
    .filter(({ init }) => init?.type !== "ClassExpression");
  const renewals = state.map(({ name, init }, i) => `${name} = ${init ? emit(init) : `$loaded[${i}]`};`);
  return `"use strict";\n${code}\nconst $loaded = [${state.map(({ name }) => name)}];\nreturn {
    exports: { ${exported.map(({ local, exported }) => `${nameOf(exported)}: ${nameOf(local)}`)} },
    reset($global) { globalThis = $global; ${renewals.join("\n")} },
  };`;
}
