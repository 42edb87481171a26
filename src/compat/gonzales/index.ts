import { parse as parseTree, type ParseError, type Tree } from "../../syntax/index.ts";
import { contextNamed } from "./contexts.ts";
import { Node, type NodeOptions, type Syntax } from "./node.ts";
import { StatementWriter } from "./statements.ts";

export type { Node, NodeOptions, Position, Syntax } from "./node.ts";

export interface ParseOptions {
  /** Defaults to `css`. */
  syntax?: Syntax;
  /** The type of node that the text is. Defaults to `stylesheet`. */
  context?: string;
  /** How many columns a tab counts for. Defaults to 1. */
  tabSize?: number;
}

const SYNTAXES = ["css", "less", "sass", "scss"];

export function createNode(options: NodeOptions): Node {
  return new Node(options);
}

export function parse(text: string, options?: ParseOptions): Node {
  const syntax = options?.syntax || "css";
  const tabSize = Math.max(1, Math.trunc(options?.tabSize ?? 1) || 1);
  if (typeof text !== "string") throw new TypeError(`The stylesheet must be a string, not ${typeof text}.`);
  if (!SYNTAXES.includes(syntax)) {
    throw new TypeError(`There is no syntax "${syntax}". Choose one of ${SYNTAXES.join(", ")}.`);
  }
  const [prefix, suffix, type] = contextNamed(options?.context || "stylesheet", syntax);
  const whole = prefix + text + suffix;
  const tree = parseTree(whole, { syntax });
  const writer = new StatementWriter(whole, { text, prefix, syntax, tabSize });
  const fail = (message: string, offset: number): never => {
    const { line, column } = writer.positionAt(Math.min(Math.max(offset, prefix.length), prefix.length + text.length));
    const details = { name: "Parsing error", line, column, syntax };
    throw Object.assign(new SyntaxError(`${message} (${line}:${column})`), details);
  };
  const error = tree.errors.find((fault) => !isTolerated(fault, tree));
  if (error !== undefined) fail(error.message, error.start);
  return firstOfType(writer.stylesheet(tree), type) ?? fail(`This text is not of the type ${type}.`, 0);
}

/** gonzales-pe reads a comma with nothing after it, and a flag among arguments. */
function isTolerated({ start, end }: ParseError, tree: Tree): boolean {
  return start === end ? tree.nodeAt(start - 1)?.text === "," : tree.nodeAt(start)?.type === "Flag";
}

/** The outermost node of a type that starts where the caller's text does. */
function firstOfType(node: Node, type: string): Node | null {
  if (node.type === type && node.start?.line === 1 && node.start.column === 1) return node;
  for (const child of Array.isArray(node.content) ? node.content : []) {
    const found = firstOfType(child, type);
    if (found !== null) return found;
  }
  return null;
}
