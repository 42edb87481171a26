// Expressions that start with an identifier: keywords, colors, unquoted strings, calls and namespaced members.
import { Char } from "../../source/characters.ts";
import { namedColor } from "../values/color/names.ts";
import { FALSE, NULL, TRUE, type Value } from "../values/value.ts";
import { ArgumentsOf, parseArguments } from "./arguments.ts";
import { type Call, type Expression, type Interpolation, Kind, UnaryOperator } from "./ast.ts";
import { memberName } from "./identifier.ts";
import { parseIf } from "./if-function.ts";
import { continuesName, parseName } from "./interpolation.ts";
import { literal, stringExpression, unquotedLiteral } from "./nodes.ts";
import { parseUnary, parseVariable, rejectPrivate } from "./operand.ts";
import type { Parser } from "./parser.ts";
import { isSassOnlyFunction } from "../../source/sass-functions.ts";
import { RawRule } from "./raw-text.ts";
import { parseProgid, parseSpecialFunction } from "./special-function.ts";

/** Called where a name starts. */
export function parseWord(parser: Parser): Expression {
  const start = parser.position;
  const end = parser.nameEnd(start);
  let word: string;
  if (continuesName(parser, end)) {
    const name = parseName(parser, RawRule.NormalizesEscapes);
    if (name.plain === null) return parseInterpolatedWord(parser, name);
    // Alone, `\0` is a hack that aims a declaration at Internet Explorer. Anywhere else it is U+FFFD.
    if (parser.dialect.keepsEscapes && parser.peek() !== Char.OpenParen)
      return unquotedLiteral(parser, start, parser.since(start));
    if (!parser.isPlainCss && /^\\0+\s?$/.test(parser.since(start))) return unquotedLiteral(parser, start, "\\0 ");
    word = name.plain;
  } else {
    word = parser.text.slice(start, end);
    parser.position = end;
  }

  if (word === "not" && !parser.isPlainCss) return parseUnary(parser, start, UnaryOperator.Not);
  const next = parser.codes[parser.position];
  if (next === Char.OpenParen) return parseFunction(parser, start, word);
  const keyword = parser.isPlainCss ? null : keywordValue(word);
  if (keyword !== null) return literal(parser, start, keyword);
  if (next === Char.Dot && parser.peek(1) !== Char.Dot) return parseNamespaced(parser, start, word);
  const progid = next === Char.Colon ? parseProgid(parser, start, word) : null;
  // Plain CSS keeps its escapes as they were written.
  return progid ?? unquotedLiteral(parser, start, parser.isPlainCss ? parser.since(start) : word);
}

export function keywordValue(word: string): Value | null {
  if (word === "null") return NULL;
  if (word === "true") return TRUE;
  return word === "false" ? FALSE : namedColor(word);
}

function parseInterpolatedWord(parser: Parser, name: Interpolation): Expression {
  const { file, start } = name;
  if (parser.peek() === Char.OpenParen) {
    const args = parseArguments(parser, ArgumentsOf.Function);
    return { kind: Kind.InterpolatedCall, file, start, end: parser.position, name, arguments: args };
  }
  if (parser.peek() === Char.Dot && parser.peek(1) !== Char.Dot) {
    parser.fail("A namespace cannot have interpolation.", start, parser.position, "If this is text, put it in quotes.");
  }
  return stringExpression(name, false);
}

function parseFunction(parser: Parser, start: number, name: string): Expression {
  const lowerCase = name.toLowerCase();
  if (lowerCase === "if") return parseIf(parser, start, name);
  const special = parseSpecialFunction(parser, start, lowerCase);
  if (special !== null) return special;
  const result = parseCall(parser, start, null, name, lowerCase === "var" ? ArgumentsOf.Var : ArgumentsOf.Function);
  if (parser.isPlainCss && isSassOnlyFunction(name) && !parser.dialect.removedFunctions.has(name))
    parser.failInPlainCss(`The function ${name}()`, start);
  return result;
}

function parseNamespaced(parser: Parser, start: number, namespace: string): Expression {
  parser.position++;
  if (parser.isPlainCss) parser.failInPlainCss("A module namespace", start);
  if (parser.peek() === Char.Dollar) return parseVariable(parser, start, namespace);
  const name = parser.identifier();
  rejectPrivate(parser, name, start);
  return parseCall(parser, start, namespace, name, ArgumentsOf.Function);
}

function parseCall(
  parser: Parser,
  start: number,
  namespace: string | null,
  writtenName: string,
  owner: ArgumentsOf,
): Call {
  const args = parseArguments(parser, owner);
  const name = memberName(writtenName);
  return { kind: Kind.Call, file: parser.file, start, end: args.end, name, writtenName, namespace, arguments: args };
}
