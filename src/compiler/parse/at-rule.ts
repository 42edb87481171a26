// Chooses the grammar of an at-rule by its name. Each rule's parser starts just after that name.
import { Char } from "../../source/characters.ts";
import {
  AtRootRule,
  AtRule,
  type Block,
  ExtendRule,
  type Interpolation,
  Kind,
  type Statement,
  ValueRule,
} from "./ast.ts";
import { atBlock, atHeaderEnd, endStatement, parseBlock } from "./block.ts";
import { parseContent, parseFunction, parseInclude, parseMixin } from "./callable.ts";
import { Context } from "./context.ts";
import { parseEach, parseFor, parseIfRule, parseWhile } from "./control.ts";
import { Mode, parseExpression } from "./expression.ts";
import { parseImport } from "./import-rule.ts";
import { parseName, parseRawValue } from "./interpolation.ts";
import { parseMediaRule } from "./media.ts";
import { parseForward, parseUse } from "./module-rule.ts";
import { parseDocumentMatchers } from "./moz-document.ts";
import { plainInterpolation } from "./nodes.ts";
import type { Parser } from "./parser.ts";
import { RawRule } from "./raw-text.ts";
import { parseSelectorText, parseStyleRule } from "./style-rule.ts";
import { parseSupportsRule } from "./supports.ts";
import { Transcript } from "./transcript.ts";

/** The rules that plain CSS rejects. It passes `@use`, `@forward` and `@else` through, as it would any unknown rule. */
const SASS_ONLY_RULES = " at-root content debug each error extend for function if include mixin return warn while ";

export function parseAtRule(parser: Parser): void {
  const { codes, statements } = parser;
  const start = parser.position++;
  const end = parser.nameEnd(start + 1);
  const isPlain =
    end > start + 1 && codes[start + 1] >= Char.LowerA && codes[end] !== Char.Backslash && codes[end] !== Char.Hash;
  const name = isPlain ? null : parseName(parser);
  const word =
    name === null
      ? parser.lexicon.find(parser.text, start + 1, (parser.position = end)).text
      : normalSpelling(parser, name);
  if (word === "charset" && parser.context === Context.Root) {
    parser.skipInline();
    parser.quotedString();
    return;
  }
  if (word !== "use" && word !== "forward") parser.acceptsModuleRules = false;

  const rule = parser.isPlainCss ? null : parseScriptRule(parser, start, word);
  if (rule !== null) {
    statements.push(rule);
  } else if ((parser.context & (Context.Function | Context.NestedProperties)) !== 0) {
    const place = (parser.context & Context.Function) !== 0 ? "in a function" : "among nested properties";
    parser.fail(`${parser.since(start)} cannot be used ${place}.`, start);
  } else if (word === "import") {
    parseImport(parser, start);
  } else {
    statements.push(
      parseKnownRule(parser, start, word) ??
        parseOtherRule(parser, start, name ?? plainInterpolation(parser.file, start + 1, end, word!), word),
    );
  }
}

/** The name that was just read, as it is looked up. Null if it has interpolation. */
function normalSpelling(parser: Parser, name: Interpolation): string | null {
  if (name.plain === null || !name.plain.includes("\\")) return name.plain;
  parser.position = name.start;
  return parser.identifier();
}

/** Reads a rule that may stand in a function or among nested properties. Returns null for any other. */
function parseScriptRule(parser: Parser, start: number, word: string | null): Statement | null {
  const inFunction = (parser.context & Context.Function) !== 0;
  switch (word) {
    case "include":
      return inFunction ? null : parseInclude(parser, start);
    case "if":
      return parseIfRule(parser, start);
    case "return":
      if (!inFunction) parser.fail("@return can be used only in a function.", start);
      return parseValueRule(parser, start, Kind.ReturnRule);
    case "each":
      return parseEach(parser, start);
    case "content":
      return inFunction ? null : parseContent(parser, start);
    case "for":
      return parseFor(parser, start);
    case "while":
      return parseWhile(parser, start);
    case "error":
      return parseValueRule(parser, start, Kind.ErrorRule);
    case "warn":
      return parseValueRule(parser, start, Kind.WarnRule);
    case "debug":
      return parseValueRule(parser, start, Kind.DebugRule);
    case "else":
      return parser.fail("@else must come right after the block of an @if or an @else if.", start);
    default:
      return null;
  }
}

/** Reads a rule that has a grammar of its own. Returns null for any other. */
function parseKnownRule(parser: Parser, start: number, word: string | null): Statement | null {
  if (word === "media") return parseMediaRule(parser, start);
  if (word === "supports") return parseSupportsRule(parser, start);
  if (parser.isPlainCss) return null;
  switch (word) {
    case "use":
      return parseUse(parser, start);
    case "mixin":
      return parseMixin(parser, start);
    case "function":
      return namesCssFunction(parser) ? null : parseFunction(parser, start);
    case "forward":
      return parseForward(parser, start);
    case "extend":
      return parseExtend(parser, start);
    case "at-root":
      return parseAtRoot(parser, start);
    default:
      return null;
  }
}

function parseOtherRule(parser: Parser, start: number, name: Interpolation, word: string | null): AtRule {
  if (word === "-moz-document" && !parser.dialect.removed.has("moz-document")) {
    const matchers = parseDocumentMatchers(parser, start);
    return atRule(parser, start, name, matchers, parseBlock(parser, Context.OtherRule));
  }
  if (word?.toLowerCase() === "function" && namesCssFunction(parser))
    return parseUnknownRule(parser, start, name, Context.UnknownAtRule | Context.CssFunction);
  if (parser.isPlainCss && SASS_ONLY_RULES.includes(` ${word} `)) parser.failInPlainCss(`@${word}`, start);
  return parseUnknownRule(parser, start, name, Context.UnknownAtRule);
}

function namesCssFunction(parser: Parser): boolean {
  const start = parser.position;
  parser.skipSpace();
  if (parser.peek() === Char.Minus && parser.peek(1) === Char.Minus) return true;
  parser.position = start;
  return false;
}

function parseUnknownRule(parser: Parser, start: number, name: Interpolation, context: Context): AtRule {
  parser.skipInline();
  const hasValue = parser.peek() !== Char.Exclamation && !atHeaderEnd(parser);
  const value = hasValue
    ? parseRawValue(parser, RawRule.Required | RawRule.EndsAtBrace | RawRule.DropsSilentComments)
    : null;
  if (atBlock(parser)) return atRule(parser, start, name, value, parseBlock(parser, context));
  endStatement(parser);
  return atRule(parser, start, name, value, null);
}

function atRule(
  parser: Parser,
  start: number,
  name: Interpolation,
  value: Interpolation | null,
  body: Block | null,
): AtRule {
  return new AtRule(parser.file, start, parser.position, name, value, body);
}

function parseValueRule(parser: Parser, start: number, kind: ValueRule["kind"]): ValueRule {
  parser.skipSpace();
  const value = parseExpression(parser, Mode.Plain);
  endStatement(parser);
  return new ValueRule(kind, parser.file, start, value.end, value);
}

function parseExtend(parser: Parser, start: number): ExtendRule {
  if ((parser.context & (Context.StyleRule | Context.Mixin | Context.ContentBlock)) === 0) {
    parser.fail("@extend can be used only in a style rule.", start);
  }
  parser.skipSpace();
  const selector = parseSelectorText(parser, false);
  const isOptional = parser.eat(Char.Exclamation);
  if (isOptional) parser.expectKeyword("optional");
  const end = parser.position;
  parser.skipInline();
  endStatement(parser);
  return new ExtendRule(parser.file, start, end, selector, isOptional);
}

function parseAtRoot(parser: Parser, start: number): AtRootRule {
  parser.skipInline();
  const query = parser.peek() === Char.OpenParen ? parseAtRootQueryText(parser) : null;
  const hasBlock = query !== null || atBlock(parser) || parser.indentation?.atLineEnd() === true;
  const body = hasBlock ? parseBlock(parser, Context.OtherRule) : [parseStyleRule(parser)];
  return new AtRootRule(parser.file, start, parser.position, query, body);
}

function parseAtRootQueryText(parser: Parser): Interpolation {
  const builder = Transcript.blank(parser.file, parser.position++);
  parser.skipSpace();
  builder.write("(");
  builder.add(parseExpression(parser, Mode.Multiline));
  if (parser.eat(Char.Colon)) {
    parser.skipSpace();
    builder.write(": ");
    builder.add(parseExpression(parser, Mode.Multiline));
  }
  parser.expect(Char.CloseParen);
  builder.write(")");
  const query = builder.finish(parser.position);
  parser.skipInline();
  return query;
}
