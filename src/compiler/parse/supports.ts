import { Char } from "../../source/characters.ts";
import { SassError } from "../../source/diagnostic.ts";
import { type Expression, Kind, type SupportsCondition, SupportsRule } from "./ast.ts";
import { parseBlock } from "./block.ts";
import { Context } from "./context.ts";
import { Mode, parseExpression } from "./expression.ts";
import {
  atInterpolation,
  atName,
  parseName,
  parseRawValue,
  RAW_ARGUMENTS,
  scanName,
  scanRawArguments,
} from "./interpolation.ts";
import { isCustomPropertyName, soleExpression, stringExpression, unquotedText } from "./nodes.ts";
import type { Parser } from "./parser.ts";
import { RawRule, scanRawValue } from "./raw-text.ts";
import { Transcript } from "./transcript.ts";

export function parseSupportsRule(parser: Parser, start: number): SupportsRule {
  parser.skipInline();
  const condition = parseCondition(parser, false);
  const body = parseBlock(parser, Context.OtherRule);
  return new SupportsRule(parser.file, start, parser.position, condition, body);
}

/** Reads the parentheses of an `@import`'s `supports()`, in which a declaration needs none of its own. */
export function parseImportSupports(parser: Parser): SupportsCondition {
  parser.expect(Char.OpenParen);
  parser.skipSpace();
  let condition: SupportsCondition;
  if (atNestedCondition(parser)) condition = parseCondition(parser, true);
  else if (atFunction(parser)) condition = parseTerm(parser, true);
  else condition = parseDeclaration(parser, parseDeclarationName(parser));
  parser.expect(Char.CloseParen);
  return condition;
}

function atNestedCondition(parser: Parser): boolean {
  const start = parser.position;
  const isNested = parser.peek() === Char.OpenParen || parser.eatKeyword("not");
  parser.position = start;
  return isNested;
}

function atFunction(parser: Parser): boolean {
  if (!atName(parser)) return false;
  const start = parser.position;
  parseName(parser);
  const isFunction = parser.peek() === Char.OpenParen;
  parser.rewind(start);
  return isFunction;
}

function parseCondition(parser: Parser, isEnclosed: boolean): SupportsCondition {
  if (parser.eatKeyword("not")) return { type: "not", operand: parseTerm(parser, isEnclosed) };
  let left = parseTerm(parser, isEnclosed);
  let type: "and" | "or" | null = null;
  while (parser.atIdentifier()) {
    if (type !== null) parser.expectKeyword(type);
    else if (parser.eatKeyword("or")) type = "or";
    else if (parser.eatKeyword("and")) type = "and";
    else return parser.expected('"and" or "or"');
    left = { type, left, right: parseTerm(parser, isEnclosed) };
  }
  return left;
}

/** Reads one operand, and the space around it. */
function parseTerm(parser: Parser, isEnclosed: boolean): SupportsCondition {
  parser.skipSpaceWhere(isEnclosed);
  const term = atName(parser) ? parseNamedTerm(parser) : parseParenthesizedTerm(parser);
  parser.skipSpaceWhere(isEnclosed);
  return term;
}

/** Reads `name(...)`, or `#{...}` alone. */
function parseNamedTerm(parser: Parser): SupportsCondition {
  const name = parseName(parser);
  if (name.plain?.toLowerCase() === "not") parser.fail('A "not" needs parentheses around it here.', name.start);
  if (parser.peek() !== Char.OpenParen) {
    if (soleExpression(name) === null) parser.fail("Expected a condition, such as (name: value).", name.start);
    return { type: "text", text: name };
  }
  const transcript = new Transcript(parser.file, name.start);
  transcript.splice(name, name.end);
  scanRawArguments(parser, transcript, RAW_ARGUMENTS);
  return { type: "text", text: transcript.finish(parser.position) };
}

function parseParenthesizedTerm(parser: Parser): SupportsCondition {
  const open = parser.position;
  parser.expect(Char.OpenParen);
  parser.skipSpace();
  let condition: SupportsCondition;
  if (atNestedCondition(parser)) {
    condition = parseCondition(parser, true);
  } else {
    const name = parser.attempt(parseDeclarationName);
    if (!(name instanceof SassError)) condition = parseDeclaration(parser, name);
    else if (atInterpolatedOperation(parser)) condition = parseCondition(parser, true);
    else return parseAnything(parser, open, name);
  }
  parser.expect(Char.CloseParen);
  return condition;
}

/** Whether `#{...} and` or `#{...} or` is next. */
function atInterpolatedOperation(parser: Parser): boolean {
  if (!atInterpolation(parser)) return false;
  const start = parser.position;
  const isAlone = soleExpression(parseName(parser)) !== null;
  parser.skipSpace();
  const isOperation = isAlone && (parser.eatKeyword("and") || parser.eatKeyword("or"));
  parser.rewind(start);
  return isOperation;
}

/** Reads the rest of parentheses that hold syntax which CSS may define one day, but not a mistyped declaration. */
function parseAnything(parser: Parser, open: number, declarationError: SassError): SupportsCondition {
  const transcript = new Transcript(parser.file, open);
  transcript.drop(open + 1, parser.position);
  scanName(parser, transcript, RawRule.None);
  scanRawValue(parser, transcript, RAW_ARGUMENTS | RawRule.EndsAtColon);
  if (parser.peek() === Char.Colon) throw declarationError;
  parser.expect(Char.CloseParen);
  return { type: "text", text: transcript.finish(parser.position) };
}

function parseDeclarationName(parser: Parser): Expression {
  const name = parseExpression(parser, Mode.Multiline);
  parser.expect(Char.Colon);
  return name;
}

function parseDeclaration(parser: Parser, name: Expression): SupportsCondition {
  const isCustom =
    name.kind === Kind.String
      ? !name.quoted && isCustomPropertyName(name)
      : unquotedText(name)?.startsWith("--") === true;
  if (!isCustom) parser.skipSpace();
  const value = isCustom
    ? stringExpression(parseRawValue(parser, RawRule.Required | RawRule.DropsSilentComments), false)
    : parseExpression(parser, Mode.Multiline);
  return { type: "declaration", name, value, isCustom };
}
