// Functions whose arguments are not SassScript. Each becomes an unquoted string.
import { Char, isLetter } from "../../source/characters.ts";
import { SassError } from "../../source/diagnostic.ts";
import { ValueKind } from "../values/value.ts";
import { type Arguments, type Expression, Kind } from "./ast.ts";
import { Mode, parseExpression } from "./expression.ts";
import { unvendor } from "./identifier.ts";
import { scanRawArguments, withinLine } from "./interpolation.ts";
import { stringExpression } from "./nodes.ts";
import type { Parser } from "./parser.ts";
import { RawRule, scanUrlContents } from "./raw-text.ts";
import { Transcript } from "./transcript.ts";

/** False for a name, in lower case, for which `parseSpecialFunction` is sure to return null. */
export function mayBeSpecial(name: string): boolean {
  return /(?:^|-)(?:calc|url|element|expression)$|^type$/.test(name);
}

/** Called at the `(` after a name, which is given in lower case. Returns null for an ordinary function. */
export function parseSpecialFunction(parser: Parser, start: number, name: string): Expression | null {
  const base = unvendor(name);
  const isVendored = base.length !== name.length;
  if (isVendored && (base === "url" || base === "expression") && parser.dialect.removed.has("function-name"))
    return null;
  if (name === "calc" && parser.dialect.calcIsText) return parseRawFunction(parser, new Transcript(parser.file, start));
  if (base === "url") return isVendored ? parseVendoredUrl(parser, start, name) : parseUnquotedUrl(parser, start);
  if (base !== "element" && base !== "expression" && base !== (isVendored ? "calc" : "type")) return null;

  const willChange = isVendored && base === "expression" && !holdsPlainCss(parser);
  const result = parseRawFunction(parser, respell(parser, start, name));
  if (willChange) deprecateVendored(parser, start, name);
  return result;
}

/** Called at the `(` after `url`. Returns null, having consumed nothing, if SassScript follows. */
export function parseUnquotedUrl(parser: Parser, start: number): Expression | null {
  const transcript = respell(parser, start, "url");
  return scanUrlContents(parser, transcript) ? stringExpression(transcript.finish(parser.position), false) : null;
}

function parseVendoredUrl(parser: Parser, start: number, name: string): Expression | null {
  const willChange = peekScript(parser, parseLeadingValue) === null;
  const url = parseUnquotedUrl(parser, start);
  if (url !== null && willChange) deprecateVendored(parser, start, name);
  return url;
}

/** Called at the `:` after a name. Reads the rest of Internet Explorer's `progid:Some.Filter(...)`, if it is that. */
export function parseProgid(parser: Parser, start: number, word: string): Expression | null {
  if ((parser.codes[parser.position - 2] | Char.LowerCaseBit) !== Char.LowerI) return null;
  const name = word.toLowerCase();
  if ((parser.dialect.removed.has("function-name") ? name : unvendor(name)) !== "progid") return null;
  const transcript = respell(parser, start, name);
  do parser.position++;
  while (isLetter(parser.peek()) || parser.peek() === Char.Dot);
  const result = parseRawFunction(parser, transcript);
  if (name !== "progid") deprecateVendored(parser, start, name);
  return result;
}

function respell(parser: Parser, start: number, name: string): Transcript {
  const transcript = new Transcript(parser.file, start);
  transcript.replace(start, parser.position, name);
  return transcript;
}

function parseRawFunction(parser: Parser, transcript: Transcript): Expression {
  scanRawArguments(parser, transcript, withinLine(parser, RawRule.DropsSilentComments | RawRule.NormalizesEscapes));
  return stringExpression(transcript.finish(parser.position), false);
}

function deprecateVendored(parser: Parser, start: number, name: string): void {
  const message = (): string =>
    `The text after ${name} will be read as SassScript, as it is after other names with a vendor prefix.\n` +
    `To keep it as it is, write it as a string in #{}.`;
  parser.deprecate("function-name", message, start);
}

/** Whether the parentheses ahead would mean the same as SassScript as they do as text. */
function holdsPlainCss(parser: Parser): boolean {
  return peekScript(parser, parsePlainCssContents) === true;
}

/** Tries `parse` on what follows the `(` ahead, and consumes nothing. Returns null if it fails. */
function peekScript<Result>(parser: Parser, parse: (parser: Parser) => Result): Result | null {
  const open = parser.position++;
  parser.skipWhitespace();
  const result = parser.attempt(parse);
  parser.rewind(open);
  return result instanceof SassError ? null : result;
}

function parseLeadingValue(parser: Parser): Expression {
  parser.skipSpace();
  return parseExpression(parser, Mode.Multiline);
}

function parsePlainCssContents(parser: Parser): boolean {
  return (
    parser.peek() === Char.CloseParen || (isPlainCss(parseLeadingValue(parser)) && parser.peek() === Char.CloseParen)
  );
}

function isPlainCss(expression: Expression): boolean {
  switch (expression.kind) {
    case Kind.Literal:
      return ![ValueKind.Null, ValueKind.Boolean, ValueKind.Map].includes(expression.value.kind);
    case Kind.String:
      return true;
    case Kind.List:
      return (expression.bracketed || expression.items.length > 0) && expression.items.every(isPlainCss);
    case Kind.Parenthesized:
      return isPlainCss(expression.inner);
    case Kind.Call:
      return expression.namespace === null && arePlainCss(expression.args);
    case Kind.InterpolatedCall:
      return arePlainCss(expression.args);
    default:
      return false;
  }
}

function arePlainCss(args: Arguments): boolean {
  return args.named.length === 0 && args.rest === null && args.positional.every(isPlainCss);
}
