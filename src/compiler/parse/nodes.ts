// Makers of the nodes that several parts of the grammar produce, so that each kind has one shape.
import { NONE } from "../../source/arrays.ts";
import type { SourceFile } from "../../source/file.ts";
import { StringValue } from "../values/string.ts";
import { type Value, ValueKind } from "../values/value.ts";
import { type Expression, type Interpolation, Kind, type Literal, type Variable } from "./ast.ts";
import type { Parser } from "./parser.ts";

/** A literal that runs from `start` to the parser's position. */
export function literal(parser: Parser, start: number, value: Value): Literal {
  return { kind: Kind.Literal, file: parser.file, start, end: parser.position, value };
}

export function unquotedLiteral(parser: Parser, start: number, text: string): Literal {
  return literal(parser, start, new StringValue(text, false));
}

export function variable(
  file: SourceFile,
  start: number,
  end: number,
  name: string,
  namespace: string | null,
): Variable {
  return { kind: Kind.Variable, file, start, end, name, namespace, slot: -1, cell: null, token: null };
}

export function plainInterpolation(file: SourceFile, start: number, end: number, plain: string): Interpolation {
  return { kind: Kind.String, file, start, end, plain, parts: NONE, quoted: false };
}

/** At least one of `parts` is an expression. */
export function interpolation(
  file: SourceFile,
  start: number,
  end: number,
  parts: Interpolation["parts"],
): Interpolation {
  return { kind: Kind.String, file, start, end, plain: null, parts, quoted: false };
}

export function stringExpression(text: Interpolation, quoted: boolean): Expression {
  const { file, start, end, plain, parts } = text;
  if (plain !== null) return { kind: Kind.Literal, file, start, end, value: new StringValue(plain, quoted) };
  return quoted ? { kind: Kind.String, file, start, end, plain, parts, quoted } : text;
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
