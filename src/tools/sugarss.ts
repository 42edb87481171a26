// What the command and the PostCSS syntax share of SugarSS. It needs no PostCSS.
import { parse, type Node, type ParseError, type Tree } from "../syntax/index.ts";

export type Fault = Pick<ParseError, "message" | "start" | "end">;

/** The first fault in the statements of a SugarSS tree. Values are left to the plugins that give them meaning. */
export function firstSugarFault(tree: Tree): Fault | undefined {
  const own = indentationFault(tree);
  const [general] = tree.outlineErrors;
  return own === undefined || (general !== undefined && general.start < own.start) ? general : own;
}

/** SugarSS indents with one character throughout, even on empty lines, and by one step for each level. */
function indentationFault(tree: Tree): Fault | undefined {
  let indentChar = "";
  let step = 0;
  const check = (body: Node, depth: number): Fault | undefined => {
    for (const child of body.children) {
      const inner = child.isTrivia || child.block === null ? undefined : check(child.block, depth + 1);
      if (inner !== undefined) return inner;
      if (child.type !== "Space") continue;
      const { text, start, end } = child;
      for (const { 0: indent, index } of text.matchAll(start === 0 ? /^[ \t]+/gm : /(?<=[\n\r\f])[ \t]+/g)) {
        indentChar ||= indent[0];
        const stray = indent.search(indentChar === " " ? /\t/ : / /);
        if (stray >= 0) {
          const message = "Tabs and spaces are mixed in the indentation. Use only one of them.";
          return { message, start: start + index + stray, end: start + index + indent.length };
        }
        if (index + indent.length < text.length || end === tree.end) continue;
        step ||= indent.length;
        if (child === body.children[0] && depth > 0 && indent.length !== depth * step) {
          const message = `This line is indented by ${indent.length}, but the file's steps of ${step} make it ${depth * step}.`;
          return { message, start: end, end: end + 1 };
        }
      }
    }
    return undefined;
  };
  return check(tree, 0);
}

/** The same stylesheet with braces and semicolons, or its first fault. Every statement keeps its line and column. */
export function addBraces(text: string): string | Fault {
  const tree = parse(text, { syntax: "sugarss" });
  return firstSugarFault(tree) ?? braced(tree);
}

function braced(node: Node): string {
  const { type, text, children } = node;
  // SugarSS has no silent comments.
  if (type === "LineComment") return `/*${text.slice(2).replaceAll("*/", "* /").trimEnd()} */`;
  if (type === "Space") return text.replaceAll("\\", " ");
  if (children.length === 0) return text;
  const inner = children.map(braced).join("");
  if (type === "Block") return ` {${inner} }`;
  if ((type !== "Rule" && type !== "AtRule" && type !== "Declaration") || node.block !== null) return inner;
  return type === "Rule" ? `${inner} {}` : `${inner};`;
}
