// A value as its text and the places in it where something is substituted.
import type { Node } from "../../syntax/index.ts";
import { Obstacle } from "./value.ts";

export type Template = readonly Piece[];
export type Piece = string | Reference | Call | Substitution;

export interface Reference {
  readonly kind: "reference";
  readonly name: string;
  /** With its escapes. */
  readonly spelling: string;
  readonly fallback: Template | null;
  readonly isInMath: boolean;
}

export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Template[];
  readonly isInMath: boolean;
}

/** `if()`, `attr()` or another function that only the browser can substitute. */
interface Substitution {
  readonly kind: "substitution";
  readonly content: Template;
  /** Whether it reads custom properties by some other way than `var()`. */
  readonly readsScope: boolean;
}

const SUBSTITUTIONS = /^(?:if|attr|env|inherit|ident|random-item)$/;
const MATH = /^(?:calc|min|max|clamp|abs|sign|round|mod|rem|hypot|pow|sqrt|translate\w*|rotate\w*|scale\w*)$/;

export function isCustomCall(node: Node): boolean {
  return node.is("FunctionCall") && node.name?.startsWith("--") === true;
}

/** What a `Value` holds before its `!important`. */
export function withoutFlags(value: Node | null): Node[] {
  const nodes = value?.children ?? [];
  return trim(nodes.at(-1)?.is("Flag") ? nodes.slice(0, -1) : nodes);
}

export function toTemplate(nodes: readonly Node[], isInMath: boolean = false): Template {
  const pieces: Piece[] = [];
  const addText = (text: string): void => {
    if (typeof pieces.at(-1) === "string") pieces[pieces.length - 1] += text;
    else pieces.push(text);
  };
  const add = (node: Node, inMath: boolean): void => {
    if (node.is("Flag")) throw new Obstacle(`${node.text} cannot stand inside a value`);
    if (node.children.length === 0) return addText(node.text);
    const name = node.is("FunctionCall") ? (node.name ?? "") : "";
    const lowerName = name.toLowerCase();
    if (lowerName === "var") pieces.push(toReference(node, inMath));
    else if (name.startsWith("--")) pieces.push({ kind: "call", name, args: toArguments(node), isInMath: inMath });
    else if (SUBSTITUTIONS.test(lowerName)) {
      const readsScope = lowerName === "inherit" || /style\(|type\(\s*\*/i.test(node.text);
      pieces.push({ kind: "substitution", content: toTemplate(node.children), readsScope });
    } else for (const child of node.children) add(child, inMath || MATH.test(lowerName));
  };
  for (const node of trim(nodes)) add(node, isInMath);
  return pieces;
}

function toReference(call: Node, isInMath: boolean): Reference {
  const inside = insideOf(call.child("Arguments")!);
  const comma = inside.findIndex(isComma);
  const [name, extra] = trim(comma < 0 ? inside : inside.slice(0, comma));
  if (!name?.is("Identifier") || !name.unquoted.startsWith("--") || extra !== undefined) {
    throw new Obstacle(`${call.text} does not name a custom property`);
  }
  const fallback = comma < 0 ? null : toTemplate(inside.slice(comma + 1), isInMath);
  return { kind: "reference", name: name.unquoted, spelling: name.text, fallback, isInMath };
}

function toArguments(call: Node): Template[] {
  const inside = trim(insideOf(call.child("Arguments")!));
  if (inside.length === 0) return [];
  const args: Node[][] = [[]];
  for (const node of inside) {
    if (isComma(node)) args.push([]);
    else args.at(-1)!.push(node);
  }
  return args.map(trim).map((nodes) => {
    const isWrapped = nodes.length === 1 && nodes[0].is("Braces");
    const content = isWrapped ? trim(insideOf(nodes[0])) : nodes;
    const isStray = (node: Node): boolean => node.text === ";" || node.is("Braces") || node.child("Braces") !== null;
    if (content.length > 0 && !content.some(isStray)) return toTemplate(content);
    throw new Obstacle("an argument is empty, or has a semicolon or braces inside it");
  });
}

function insideOf(brackets: Node): readonly Node[] {
  return brackets.children.slice(1, -1);
}

function isComma(node: Node): boolean {
  return node.is("Punctuation") && node.text === ",";
}

function trim(nodes: readonly Node[]): Node[] {
  const isContent = (node: Node): boolean => !node.isTrivia;
  return nodes.slice(Math.max(nodes.findIndex(isContent), 0), nodes.findLastIndex(isContent) + 1);
}
