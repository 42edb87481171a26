// Makers of the nodes that several parts of the grammar produce.
import { NONE } from "../../source/arrays.ts";
import type { SourceFile } from "../../source/file.ts";
import { StringValue } from "../values/string.ts";
import { type Value, ValueKind } from "../values/value.ts";
import { type Expression, Interpolation, Kind, Literal } from "./ast.ts";
import type { Parser } from "./parser.ts";

/** A literal that runs from `start` to the parser's position. */
export function literal(parser: Parser, start: number, value: Value): Literal {
  return new Literal(parser.file, start, parser.position, value);
}

export function unquotedLiteral(parser: Parser, start: number, text: string): Literal {
  return literal(parser, start, new StringValue(text, false));
}

export function plainInterpolation(file: SourceFile, start: number, end: number, plain: string): Interpolation {
  return new Interpolation(file, start, end, plain, NONE, false);
}

/** At least one of `parts` is an expression. */
export function interpolation(
  file: SourceFile,
  start: number,
  end: number,
  parts: Interpolation["parts"],
): Interpolation {
  return new Interpolation(file, start, end, null, parts, false);
}

export function stringExpression(text: Interpolation, quoted: boolean): Expression {
  const { file, start, end, plain, parts } = text;
  if (plain !== null) return new Literal(file, start, end, new StringValue(plain, quoted));
  return quoted ? new Interpolation(file, start, end, null, parts, true) : text;
}

/** The text of an unquoted string without interpolation, or null for any other expression. */
export function unquotedText(expression: Expression): string | null {
  if (expression.kind !== Kind.Literal) return null;
  const value = expression.value;
  return value.kind === ValueKind.String && !value.quoted ? value.text : null;
}

/** The expression of an interpolation that is one `#{}` and nothing else. */
export function soleExpression(text: Interpolation): Expression | null {
  return text.parts.length === 1 ? (text.parts[0] as Expression) : null;
}

export function isCustomPropertyName(name: Interpolation): boolean {
  const first = name.plain ?? name.parts[0];
  return typeof first === "string" && first.startsWith("--");
}
