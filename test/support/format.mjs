import { parse } from "sasskit/syntax";

function needsUnit(number) {
  const isCalculated = /^(calc|min|max|clamp)$/.test(number.closest("FunctionCall")?.name);
  return isCalculated || /%|s|deg/.test(number.unit) || /^(--|flex$)/.test(number.closest("Declaration")?.name);
}

function spelledOneWay(node) {
  const { type, text, children } = node;
  if (type === "Space") return " ";
  if (type === "String") return JSON.stringify(node.unquoted);
  if (type === "Number") return node.number === 0 && !needsUnit(node) ? "0" : node.number + node.unit;
  if (type === "Color") return text.toLowerCase().replace(/^#(.)\1(.)\2(.)\3$/, "#$1$2$3");
  if (type === "TypeSelector") return text.toLowerCase();
  return children.length === 0 ? text : children.map(spelledOneWay).join("");
}

/** The rules of some CSS in their order, each with its declarations sorted, and all in one spelling. */
export function outlineOf(css) {
  const lines = [];
  const visit = (body, path) => {
    const statements = body.parts.map((node) => ({
      block: node.block,
      head: node.parts.map((part) => (part.type === "Block" ? "" : spelledOneWay(part))).join(" "),
    }));
    const declarations = statements.filter(({ block }) => block === null).map(({ head }) => head);
    // The sort is stable, so the values of one property stay in their order.
    const name = (head) => head.slice(0, head.indexOf(" "));
    lines.push(`${path} { ${declarations.sort((a, b) => name(a).localeCompare(name(b))).join("; ")} }`);
    for (const { block, head } of statements) if (block !== null) visit(block, `${path} ${head}`);
  };
  visit(parse(css, { syntax: "css" }), "");
  return lines;
}
