// Expressions that start with an identifier: keywords, colors, unquoted strings, calls and namespaced members.
import { Char, characterSet } from "../../source/characters.ts";
import { namedColor } from "../values/color/names.ts";
import { StringValue } from "../values/string.ts";
import { FALSE, NULL, TRUE, type Value } from "../values/value.ts";
import { ArgumentsOf, parseArguments } from "./arguments.ts";
import { Call, type Expression, InterpolatedCall, type Interpolation, Literal, UnaryOperator } from "./ast.ts";
import { memberName } from "./identifier.ts";
import { parseIf } from "./if-function.ts";
import { atInterpolation, continuesName, parseName } from "./interpolation.ts";
import { Callee, Word } from "./lexicon.ts";
import { literal, unquotedLiteral } from "./nodes.ts";
import { parseUnary, parseVariable, rejectPrivate } from "./operand.ts";
import type { Parser } from "./parser.ts";
import { isSassOnlyFunction } from "../../source/sass-functions.ts";
import { RawRule } from "./raw-text.ts";
import { NAME } from "./scanner.ts";
import { mayBeSpecial, parseProgid, parseSpecialFunction } from "./special-function.ts";

/** What may make a word into something more than a value by itself. */
const MAY_CONTINUE = characterSet("(.:\\#");

/** Called where a name starts. */
export function parseWord(parser: Parser): Expression {
  const { codes, position: start } = parser;
  let end = start;
  while (NAME[codes[end]] === 1) end++;
  const next = codes[end];
  if (next === Char.Backslash || (next === Char.Hash && continuesName(parser, end))) return parseComputedWord(parser);
  const word = parser.lexicon.find(parser.text, start, (parser.position = end));
  const mayGoOn = MAY_CONTINUE[next] === 1 && (next !== Char.Colon || codes[end + 1] !== Char.Space);
  if (word.value === null || mayGoOn || parser.isPlainCss) return finishWord(parser, start, word);
  return new Literal(parser.file, start, end, word.value);
}

/** Called where a name starts that has an escape or interpolation. */
export function parseComputedWord(parser: Parser): Expression {
  const start = parser.position;
  let text = parser.codes[start] === Char.Backslash ? parser.identifier() : null;
  if (text === null || atInterpolation(parser)) {
    parser.position = start;
    const name = parseName(parser, RawRule.NormalizesEscapes);
    if (name.plain === null) return parseInterpolatedWord(parser, name);
    text = name.plain;
  }
  // Alone, `\0` is a hack that aims a declaration at Internet Explorer. Anywhere else it is U+FFFD.
  if (parser.dialect.keepsEscapes && parser.peek() !== Char.OpenParen)
    return unquotedLiteral(parser, start, parser.since(start));
  if (text === "\ufffd" && !parser.isPlainCss && /^\\0+\s?$/.test(parser.since(start)))
    return unquotedLiteral(parser, start, "\\0 ");
  return finishWord(parser, start, new Word(text));
}

/** Reads whatever goes with a word that has been read from `start`. */
function finishWord(parser: Parser, start: number, word: Word): Expression {
  const { text } = word;
  const { codes, position: end } = parser;
  if (text === "not" && !parser.isPlainCss) return parseUnary(parser, start, UnaryOperator.Not);
  const next = codes[end];
  if (next === Char.OpenParen) return parseFunction(parser, start, word);
  const value = parser.isPlainCss ? null : (word.value ??= keywordValue(text) ?? new StringValue(text, false));
  if (value === null || value instanceof StringValue) {
    if (next === Char.Dot && codes[end + 1] !== Char.Dot) return parseNamespaced(parser, start, text);
    const progid = next === Char.Colon ? parseProgid(parser, start, text) : null;
    if (progid !== null) return progid;
  }
  // Plain CSS keeps its escapes as they were written.
  return value === null ? unquotedLiteral(parser, start, parser.since(start)) : literal(parser, start, value);
}

function keywordValue(word: string): Value | null {
  if (word === "null") return NULL;
  if (word === "true") return TRUE;
  return word === "false" ? FALSE : namedColor(word);
}

function parseInterpolatedWord(parser: Parser, name: Interpolation): Expression {
  const { file, start } = name;
  const next = parser.codes[parser.position];
  if (next === Char.OpenParen) {
    const args = parseArguments(parser, ArgumentsOf.Function);
    return new InterpolatedCall(file, start, parser.position, name, args);
  }
  if (next === Char.Dot && parser.peek(1) !== Char.Dot) {
    parser.fail("A namespace cannot have interpolation.", start, parser.position, "If this is text, put it in quotes.");
  }
  return name;
}

function calleeOf(lowerCase: string): Callee {
  if (lowerCase === "if") return Callee.If;
  return lowerCase === "var" ? Callee.Var : mayBeSpecial(lowerCase) ? Callee.MayBeSpecial : Callee.Ordinary;
}

function parseFunction(parser: Parser, start: number, word: Word): Expression {
  const name = word.text;
  if (word.callee === Callee.Unknown) word.callee = calleeOf(name.toLowerCase());
  if (word.callee === Callee.If) return parseIf(parser, start, name);
  const special = word.callee === Callee.MayBeSpecial ? parseSpecialFunction(parser, start, name.toLowerCase()) : null;
  if (special !== null) return special;
  const result = parseCall(
    parser,
    start,
    null,
    word,
    word.callee === Callee.Var ? ArgumentsOf.Var : ArgumentsOf.Function,
  );
  if (parser.isPlainCss && isSassOnlyFunction(name) && !parser.dialect.removedFunctions.has(name))
    parser.failInPlainCss(`The function ${name}()`, start);
  return result;
}

function parseNamespaced(parser: Parser, start: number, namespace: string): Expression {
  parser.position++;
  if (parser.isPlainCss) parser.failInPlainCss("A module namespace", start);
  if (parser.codes[parser.position] === Char.Dollar) return parseVariable(parser, start, namespace);
  const word = parser.word();
  rejectPrivate(parser, word.text, start);
  if (parser.codes[parser.position] !== Char.OpenParen) parser.expected('"("');
  return parseCall(parser, start, namespace, word, ArgumentsOf.Function);
}

function parseCall(parser: Parser, start: number, namespace: string | null, word: Word, owner: ArgumentsOf): Call {
  const args = parseArguments(parser, owner);
  const name = (word.name ??= memberName(word.text));
  const { file, position: end } = parser;
  return new Call(file, start, end, name, word.text, namespace, args);
}
