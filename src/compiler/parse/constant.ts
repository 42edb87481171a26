// Lists and maps of literals become values as they are parsed, so that their nodes die young.
import { NONE } from "../../source/arrays.ts";
import { ListValue } from "../values/list.ts";
import { distinctMap } from "../values/map.ts";
import type { Value } from "../values/value.ts";
import { type Expression, Kind, Literal, MapExpression } from "./ast.ts";
import type { Parser } from "./parser.ts";

/** `node` as one literal if it is made of them. Not for an argument, whose parts a calculation would need. */
export function folded(node: Expression): Expression {
  if ((node.kind !== Kind.List && node.kind !== Kind.Parenthesized) || !isConstant(node)) return node;
  return new Literal(node.file, node.start, node.end, constantValue(node));
}

function isConstant(node: Expression): boolean {
  if (node.kind === Kind.Parenthesized) return isConstant(node.inner);
  if (node.kind !== Kind.List) return node.kind === Kind.Literal;
  for (let i = 0; i < node.items.length; i++) if (!isConstant(node.items[i])) return false;
  return true;
}

function constantValue(node: Expression): Value {
  if (node.kind === Kind.Parenthesized) return constantValue(node.inner);
  if (node.kind !== Kind.List) return (node as Literal).value;
  const items = new Array<Value>(node.items.length);
  for (let i = 0; i < items.length; i++) items[i] = constantValue(node.items[i]);
  return new ListValue(items, node.separator, node.bracketed);
}

/** The map that runs from `start` to the position. Its keys and values alternate on the stack from `base`. */
export function takeMap(parser: Parser, start: number, base: number): Expression {
  const { file, position: end } = parser;
  const { items, size } = parser.expressions;
  const count = (size - base) >> 1;
  parser.expressions.size = base;

  const keyValues = literalValues(items, base, count);
  const literals = keyValues === null ? null : literalValues(items, base + 1, count);
  const map = keyValues === null ? null : distinctMap(keyValues, literals ?? keyValues);
  // A key that is given twice is an error only if the map is evaluated.
  const template = typeof map === "number" ? null : map;
  if (template !== null && literals !== null) return new Literal(file, start, end, template);
  const keys = template === null ? everyOther(items, base, count) : NONE;
  return new MapExpression(file, start, end, keys, everyOther(items, base + 1, count), template);
}

function literalValues(items: readonly Expression[], first: number, count: number): Value[] | null {
  for (let i = 0; i < count; i++) if (items[first + 2 * i].kind !== Kind.Literal) return null;
  const values = new Array<Value>(count);
  for (let i = 0; i < count; i++) values[i] = (items[first + 2 * i] as Literal).value;
  return values;
}

function everyOther(items: readonly Expression[], first: number, count: number): Expression[] {
  const nodes = new Array<Expression>(count);
  for (let i = 0; i < count; i++) nodes[i] = items[first + 2 * i];
  return nodes;
}
