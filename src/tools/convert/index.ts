import { hasLineBreak } from "../../source/characters.ts";
import { type Node, parse } from "../../syntax/index.ts";
import { keepCssMeaning } from "./css-meaning.ts";
import { ConvertError } from "./error.ts";
import { updateLoads } from "./loads.ts";
import { checkOptions, type ConvertOptions, isSass, withDefaults } from "./options.ts";
import { outline } from "./outline.ts";
import { print } from "./printer.ts";
import { splitLines } from "./text.ts";
import { verify } from "./verify.ts";

export { ConvertError };
export type { ConvertOptions, ConvertSyntax } from "./options.ts";

const BYTE_ORDER_MARK = "\ufeff";

/** Writes a stylesheet in another syntax. Throws a `ConvertError` if the text is faulty or cannot be written in it. */
export function convert(text: string, options: ConvertOptions): string {
  checkOptions(options);
  const { from, to, updateLoad } = options;
  const tree = parse(text, { syntax: from });
  if (tree.errors.length > 0) throw new ConvertError(tree.errors[0]);

  // To Sass, an import of CSS is the browser's business and not a load.
  if (from === "css" && isSass(to)) keepCssMeaning(tree);
  else if (updateLoad !== undefined) updateLoads(tree, updateLoad);
  if (from === to) return tree.text;

  const lines = print(outline(tree), withDefaults(options, indentationOf(tree)));
  const result = lines.map((line) => `${line.text}\n`).join("");
  verify(lines, result, to);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  return (text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "") + result.replaceAll("\n", lineEnd);
}

/** One level of the source's indentation, judged by its first block that has any. */
function indentationOf(tree: Node): string {
  for (const statement of tree.parts) {
    const space = statement.block?.parts[0]?.previous?.text ?? "";
    const margin = hasLineBreak(space) ? splitLines(space).at(-1)! : "";
    if (margin !== "") return margin.includes("\t") ? "\t" : margin;
  }
  return "  ";
}
