import { type Node, parse } from "../../syntax/index.ts";
import { fail } from "./error.ts";
import type { ConvertSyntax } from "./options.ts";
import type { Line } from "./printer.ts";
import { isStyleRule } from "./statements.ts";

const NAMES = { css: "CSS", scss: "SCSS", sass: "The indented syntax", sugarss: "SugarSS" };

/** Reads the result back, and fails at the first statement that the target syntax takes for something else. */
export function verify(lines: readonly Line[], text: string, syntax: ConvertSyntax): void {
  const tree = parse(text, { syntax });
  const [error] = tree.errors;
  const found: [node: Node, depth: number][] = [];
  const collect = (container: Node | null, depth: number): void => {
    for (const node of container?.parts ?? []) {
      found.push([node, depth]);
      collect(node.block, depth + 1);
    }
  };
  collect(tree, 0);

  let index = 0;
  let end = 0;
  for (const { text: written, source, depth } of lines) {
    end += written.length + 1;
    if (error !== undefined && error.start < end)
      fail(`${NAMES[syntax]} cannot express this. ${error.message}`, source);
    const isMisread = depth !== null && !isSame(found[index++], source, depth, end);
    if (isMisread || (index < found.length && found[index][0].start < end)) {
      fail(`${NAMES[syntax]} cannot express this: it would be read as a different statement.`, source);
    }
  }
}

function isSame(found: [Node, number] | undefined, source: Node, depth: number, lineEnd: number): boolean {
  if (found?.[1] !== depth) return false;
  const [node] = found;
  const headEnd = node.children.findLast((child) => !child.isTrivia && !child.is("Block"))?.end ?? node.end;
  return headEnd < lineEnd && node.type === (isStyleRule(source) ? "Rule" : source.type);
}
