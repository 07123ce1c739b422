// A comment after `console.log(...)` claims what that call prints.
import ts from "typescript";

/** Sends the output of each call that has a claim to `record.cjs`, and lists the claims. Lines keep their numbers. */
export function instrument({ name, code, origin, line }) {
  const source = ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true);
  const claims = [];
  let result = "";
  let copied = 0;
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === "console.log") {
      const text = /^[ );}]*\/\/ (.*)/.exec(code.slice(node.end))?.[1];
      if (text !== undefined) {
        const where = `${origin}:${line + 1 + source.getLineAndCharacterOfPosition(node.end).line}`;
        claims.push({ where, text });
        result += `${code.slice(copied, node.getStart())}recordAs(${JSON.stringify(where)})`;
        copied = node.expression.end;
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return { code: result + code.slice(copied), claims };
}

/** A message for each claim that the records, which are `[where, text]`, do not bear out. */
export function falseClaims(claims, records) {
  const collapse = (text) => text.trim().replace(/\s+/g, " ");
  const escape = (text) => text.trim().replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return claims.flatMap(({ where, text }) => {
    const printed = records.filter((record) => record[0] === where).map((record) => record[1]);
    if (printed.length === 0) return `${where} never ran`;
    const pattern = new RegExp(`^${collapse(text).split("…").map(escape).join(".*")}$`);
    return pattern.test(collapse(printed.join(" "))) ? [] : `${where} printed ${printed.join(" ")}, not ${text}`;
  });
}
