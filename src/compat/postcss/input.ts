import { Input, type Node, type ProcessOptions } from "postcss";
import type { Syntax } from "../../syntax/index.ts";

export type ParseOptions = Pick<ProcessOptions, "document" | "from" | "map">;
export type Text = string | { toString(): string };

/** Nodes remember their syntax through their input, which their clones share and their JSON leaves out. */
export type SyntaxInput = Input & { readonly syntax: Syntax };

export function openInput(text: Text, syntax: Syntax, options: ParseOptions | undefined): SyntaxInput {
  return Object.assign(new Input(text as string, options), { syntax });
}

/** The syntax that a node was parsed in, if one of ours parsed it. */
export function parsedSyntax(node: Node): Syntax | undefined {
  return (node.source?.input as Partial<SyntaxInput> | undefined)?.syntax;
}

/** The syntax of the stylesheet that holds a node. A node on its own keeps the one that it was parsed in. */
export function syntaxOf(node: Node): Syntax {
  let syntax: Syntax = "scss";
  for (let next: Node | undefined = node; next; next = next.parent) syntax = parsedSyntax(next) ?? syntax;
  return syntax;
}

export function isIndented(syntax: Syntax | undefined): boolean {
  return syntax === "sass" || syntax === "sugarss";
}

/** The spaces and tabs at the end of a node's `raws.before`. */
export function indentIn(before: string): string {
  let start = before.length;
  while (before[start - 1] === " " || before[start - 1] === "\t") start--;
  return before.slice(start);
}
