// Makers of the nodes that several parts of the grammar produce, so that each kind has one shape.
import { StringValue } from "../values/string.ts";
import { type Value, ValueKind } from "../values/value.ts";
import { type Expression, type Interpolation, Kind, type Literal } from "./ast.ts";
import type { Parser } from "./parser.ts";

/** The one empty array of the tree. */
export const NONE: readonly never[] = [];

/** A literal that runs from `start` to the parser's position. */
export function literal(parser: Parser, start: number, value: Value): Literal {
  return { kind: Kind.Literal, file: parser.file, start, end: parser.position, value };
}

export function unquotedLiteral(parser: Parser, start: number, text: string): Literal {
  return literal(parser, start, new StringValue(text, false));
}

export function stringExpression(text: Interpolation, quoted: boolean): Expression {
  const { file, start, end, plain } = text;
  if (plain === null) return { kind: Kind.String, file, start, end, text, quoted };
  return { kind: Kind.Literal, file, start, end, value: new StringValue(plain, quoted) };
}

/** The text of an unquoted string without interpolation, or null for any other expression. */
export function unquotedText(expression: Expression): string | null {
  if (expression.kind !== Kind.Literal) return null;
  const value = expression.value;
  return value.kind === ValueKind.String && !value.quoted ? value.text : null;
}

/** The expression of an interpolation that is one `#{}` and nothing else. */
export function soleExpression(text: Interpolation): Expression | null {
  const first = text.parts[0];
  return text.parts.length === 1 && typeof first !== "string" ? first : null;
}

export function isCustomPropertyName(name: Interpolation): boolean {
  const first = name.parts[0];
  return typeof first === "string" && first.startsWith("--");
}
