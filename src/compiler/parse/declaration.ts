// Declarations, and telling them from the style rules that they can resemble: `a:hover {` against `a:b;`.
import { Char, characterSet, isSpaceOrTab } from "../../source/characters.ts";
import { SassError } from "../../source/diagnostic.ts";
import { spanText } from "../../source/file.ts";
import { unquoted } from "../values/string.ts";
import { Declaration, type Expression, type Interpolation, Kind, Literal, StyleRule } from "./ast.ts";
import { atBlock, atHeaderEnd, endStatement, parseBlock } from "./block.ts";
import { folded } from "./constant.ts";
import { Context } from "./context.ts";
import { Mode, parseExpression } from "./expression.ts";
import { atInterpolation, atName, parseName, parseRawValue } from "./interpolation.ts";
import { interpolation, isCustomPropertyName, plainInterpolation, stringExpression } from "./nodes.ts";
import type { Parser } from "./parser.ts";
import { RawRule } from "./raw-text.ts";
import { NAME } from "./scanner.ts";
import { leadsToBlock, parseSelectorText, parseStyleRule } from "./style-rule.ts";
import { Transcript } from "./transcript.ts";

const HACK_MARKS = characterSet(".:*#");
/** What may lie between a property's name and its colon, or go on with the name. */
const MAY_LEAD_TO_COLON = characterSet(":/\\#\t\n\r\f");

export function parseDeclarationOrStyleRule(parser: Parser): Declaration | StyleRule {
  const start = parser.position;
  if (!mayBeDeclaration(parser.codes, start)) return parseStyleRule(parser);
  if (parser.codes[start] === Char.Hash && parser.codes[start + 1] === Char.OpenBrace) {
    const name = parseName(parser);
    if (parser.codes[parser.position] === Char.Colon && parser.codes[parser.position + 1] === Char.Space) {
      parser.position += ": ".length;
      return parseDeclarationValue(parser, start, name);
    }
    parser.rewind(start);
  }
  const result = tryDeclaration(parser);
  if (result !== null) return result;
  parser.rewind(start);
  const rule = parseStyleRule(parser);
  return parser.indentation === null ? withoutFirstLineBreak(rule) : rule;
}

/** False if what could be a name is plainly not followed by a colon. */
function mayBeDeclaration(codes: Uint8Array, start: number): boolean {
  const isHack = HACK_MARKS[codes[start]] === 1 && codes[start + 1] !== Char.OpenBrace;
  let index = isHack ? start + 1 : start;
  if (isHack && codes[index] === Char.Space) return true;
  for (;;) {
    while (NAME[codes[index]] === 1) index++;
    if (codes[index] !== Char.Hash || codes[index + 1] !== Char.OpenBrace || codes[index + 2] !== Char.Dollar) break;
    for (index += "#{$".length; NAME[codes[index]] === 1;) index++;
    if (codes[index++] !== Char.CloseBrace) return true;
  }
  while (codes[index] === Char.Space) index++;
  return MAY_LEAD_TO_COLON[codes[index]] === 1;
}

/** A hack's mark, a name, and the spaces and comments after it unless a colon follows them. */
const NAME_AND_GAP = /^([.:*#]?)((?:[\w\x80-\uffff-]|\\.)*)(\s(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?![\s:/])|)/;

/** In Dart Sass a line break straight after what could have been a property's name does not reach the output. */
function withoutFirstLineBreak(rule: StyleRule): StyleRule {
  const { selector } = rule;
  if (!spanText(selector).includes("\n")) return rule;
  const parts = selector.plain === null ? [...selector.parts] : [selector.plain];
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (typeof part !== "string") continue;
    const [, mark, name, gap] = NAME_AND_GAP.exec(part)!;
    if (index === 0 ? name === "" && gap !== "" : mark !== "") break;
    parts[index] = mark + name + " ".repeat(gap.length) + part.slice((mark + name + gap).length);
    if (mark + name !== part) break;
  }
  const { file, start, end } = selector;
  const changed =
    selector.plain === null
      ? interpolation(file, start, end, parts)
      : plainInterpolation(file, start, end, parts[0] as string);
  return new StyleRule(file, start, rule.end, changed, rule.body);
}

/** Returns null, with the position anywhere, if the statement is a style rule. */
function tryDeclaration(parser: Parser): Declaration | null {
  const codes = parser.codes;
  let name = parsePropertyName(parser);
  if (name === null) return null;
  if (codes[parser.position] !== Char.Colon) {
    name = withAdjoiningComment(parser, name);
    parser.skipInline();
  }
  if (!parser.eat(Char.Colon)) return null;
  if (takesRawValue(parser, name)) return parseRawDeclaration(parser, name);

  const afterColon = codes[parser.position];
  if (afterColon === Char.Colon) return null;
  if (afterColon === Char.Space || !atName(parser)) return parseValueOf(parser, name);
  if (parser.indentation !== null || leadsToBlock(parser)) return null;

  const value = parser.attempt(parseFinalValue);
  if (!(value instanceof SassError))
    return value === null ? null : finishDeclaration(parser, name.start, name.plain ?? name, value);
  // No selector ends with a semicolon, so there the error is about a declaration after all.
  parseSelectorText(parser, false);
  if (parser.peek() === Char.Semicolon) throw value;
  return null;
}

/** Reads a value that ends its statement, or returns null if a block follows it. */
function parseFinalValue(parser: Parser): Expression | null {
  const value = parseExpression(parser, Mode.Plain);
  if (atBlock(parser)) return null;
  if (!atHeaderEnd(parser)) parser.expected('";"');
  return value;
}

/** Reads a statement among nested properties, where there are no style rules. */
export function parseNestedProperty(parser: Parser): Declaration {
  if (parser.indentation !== null && parser.dialect.hasColonFirstProperties && parser.eat(Char.Colon)) {
    return parseValueOf(parser, parseName(parser));
  }
  const name = parsePropertyName(parser) ?? parser.expected("the name of a property");
  parser.skipInline();
  parser.expect(Char.Colon);
  if (isCustomPropertyName(name))
    parser.fail("A custom property cannot be nested in another property.", name.start, name.end);
  return parseValueOf(parser, name);
}

/** The CSS properties that have others beneath them, as `font` has `font-size`. No pseudo-class is named so. */
const PROPERTY_FAMILY =
  /^(?:animation|background|border|column|flex|font|grid|list|margin|max|min|outline|overflow|padding|text|transition)(?:-|$)/;

/** Reads `:name value`. Returns null, having consumed nothing, for a selector that starts with a pseudo-class. */
export function tryColonFirstProperty(parser: Parser): Declaration | null {
  const start = parser.position++;
  const name = atName(parser) ? parseName(parser) : null;
  const afterName = parser.position;
  if (name !== null && (isSpaceOrTab(parser.peek()) || atHeaderEnd(parser))) {
    const isSelector = !PROPERTY_FAMILY.test(name.plain ?? "") && (atHeaderEnd(parser) || endsInBlock(parser));
    parser.rewind(afterName);
    if (!isSelector) return parseValueOf(parser, name);
  }
  parser.rewind(start);
  return null;
}

function endsInBlock(parser: Parser): boolean {
  return !(parser.attempt(() => parseSelectorText(parser, true)) instanceof SassError) && atBlock(parser);
}

/** The name may start with the punctuation of an old browser hack, as in `*zoom`. */
function parsePropertyName(parser: Parser): Interpolation | null {
  const start = parser.position;
  const char = parser.codes[start];
  const isHack =
    char === Char.Dot ||
    char === Char.Colon ||
    char === Char.Asterisk ||
    (char === Char.Hash && !atInterpolation(parser));
  if (!isHack) return atName(parser) ? parseName(parser) : null;
  parser.position++;
  parser.skipInline();
  return atName(parser) ? parseName(parser, RawRule.None, start) : null;
}

/** Another hack: a loud comment that touches the name is part of it. */
function withAdjoiningComment(parser: Parser, name: Interpolation): Interpolation {
  if (parser.peek() !== Char.Slash || parser.peek(1) !== Char.Asterisk) return name;
  const transcript = new Transcript(parser.file, name.start);
  transcript.splice(name, name.end);
  parser.skipComment();
  return transcript.finish(parser.position);
}

function takesRawValue(parser: Parser, name: Interpolation): boolean {
  if (parser.codes[name.start] === Char.Minus) return isCustomPropertyName(name);
  return (parser.context & Context.CssFunction) !== 0 && name.plain?.toLowerCase() === "result";
}

function parseRawDeclaration(parser: Parser, name: Interpolation): Declaration {
  if (parser.indentation === null && atBlock(parser)) {
    parser.expected('";"', "A value that starts with a brace needs a space after the colon.");
  }
  const value = stringExpression(parseRawValue(parser, RawRule.None), false);
  endStatement(parser);
  return new Declaration(parser.file, name.start, parser.position, name.plain ?? name, value, null, true);
}

function parseValueOf(parser: Parser, name: Interpolation): Declaration {
  return parseDeclarationValue(parser, name.start, name.plain ?? name);
}

/** Reads what follows the colon: a value, nested properties, or both. */
export function parseDeclarationValue(parser: Parser, start: number, name: Declaration["name"]): Declaration {
  const char = parser.codes[parser.position];
  const startsValue = char > Char.Space && char !== Char.Slash && char !== Char.OpenBrace;
  if (!startsValue) parser.skipInline();
  return finishDeclaration(
    parser,
    start,
    name,
    !startsValue && atBlock(parser) ? null : parseExpression(parser, Mode.Plain),
  );
}

function finishDeclaration(
  parser: Parser,
  start: number,
  name: Declaration["name"],
  value: Expression | null,
): Declaration {
  if (parser.codes[parser.position] !== Char.Semicolon || parser.indentation !== null) {
    if (atBlock(parser)) {
      if (parser.isPlainCss) parser.failInPlainCss("Nesting properties", parser.position, parser.position + 1);
      const body = parseBlock(parser, Context.NestedProperties);
      return new Declaration(parser.file, start, parser.position, name, value, body, false);
    }
    endStatement(parser);
  }
  const written = parser.dialect.keepsEscapes ? withEscapes(value!) : value!;
  return new Declaration(
    parser.file,
    start,
    parser.position,
    name,
    parser.isPlainCss ? written : folded(written),
    null,
    false,
  );
}

/** A quoted string with escapes, as the text that was written. */
function withEscapes(value: Expression): Expression {
  if (value.kind !== Kind.Literal) return value;
  const contents = /^["']([^"\n\r\f]*)["']$/.exec(spanText(value))?.[1];
  return contents?.includes("\\") ? new Literal(value.file, value.start, value.end, unquoted(`"${contents}"`)) : value;
}
