import { Char } from "../../source/characters.ts";
import { SassError } from "../../source/diagnostic.ts";
import { SourceFile } from "../../source/file.ts";
import { DEFAULT_LIMITS, LimitError, type Limits, pastLimit } from "../../source/limits.ts";
import type { Syntax } from "../../source/syntax.ts";
import { namingDialect, type Dialect, DIALECTS, SASS1 } from "../dialect.ts";
import { parseParameters } from "./arguments.ts";
import { atNamespacedAssignment, parseAssignment } from "./assignment.ts";
import type { Assignment, Block, Expression, Parameters, ParseWarning, Stylesheet, UseRule } from "./ast.ts";
import { parseRoot } from "./block.ts";
import { Mode, parseExpression } from "./expression.ts";
import { Lexicon } from "./lexicon.ts";
import { parseMemberName } from "./member-name.ts";
import { parseUse } from "./module-rule.ts";
import { Parser } from "./parser.ts";

type ScriptLine = Expression | Assignment | UseRule;

export function parseStylesheet(
  file: SourceFile,
  syntax: Syntax,
  dialect: Dialect,
  limits: Limits,
  lexicon: Lexicon = new Lexicon(),
): Stylesheet {
  if (file.text.length > limits.sourceSize) throw pastLimit("sourceSize", limits.sourceSize, file.span(0, 0));
  const parser = new Parser(file, syntax, dialect, limits, lexicon);
  const body = parseFile(parser);
  if (body instanceof SassError) throw namingOtherDialect(body, syntax, parser);
  const { loads, globalAssignments, warnings, exposesBlocks } = parser;
  return { file, syntax, dialect, body, loads, globalAssignments, warnings, exposesBlocks, layout: null };
}

function parseFile(parser: Parser): Block | SassError {
  return parser.attempt(() => parseWithinStack(parser, parseRoot));
}

/** Adds to the hint a dialect whose parser gets past the line of `error`, if there is one. */
function namingOtherDialect(error: SassError, syntax: Syntax, { dialect, limits, lexicon }: Parser): SassError {
  const { span } = error;
  const other = Object.values(DIALECTS).find((candidate) => {
    if (candidate === dialect) return false;
    const parser = new Parser(span.file, syntax, candidate, limits, lexicon);
    const result = parseFile(parser);
    return !(result instanceof SassError) || result.span.start > parser.lineEnd(span.end);
  });
  return other === undefined ? error : namingDialect(error, other.name);
}

/** Parses the signature of a custom function, such as `sum($a, $b: 1, $rest...)`. */
export function parseSignature(text: string): { name: string; parameters: Parameters } {
  const parser = new Parser(new SourceFile(text, null), "scss", SASS1, DEFAULT_LIMITS, new Lexicon());
  const name = parseMemberName(parser);
  const parameters = parseParameters(parser);
  parser.expectDone();
  return { name, parameters };
}

/** Parses one line of the interactive shell. */
export function parseScriptLine(
  file: SourceFile,
  dialect: Dialect,
  limits: Limits,
): { line: ScriptLine; warnings: readonly ParseWarning[] } {
  const parser = new Parser(file, "scss", dialect, limits, new Lexicon());
  parser.skipSpace();
  const line = parseWithinStack(parser, parseLine);
  parser.eat(Char.Semicolon);
  parser.skipSpace();
  parser.expectDone();
  return { line, warnings: parser.warnings };
}

function parseLine(parser: Parser): ScriptLine {
  const start = parser.position;
  if (parser.eat(Char.At)) {
    parser.expectKeyword("use");
    return parseUse(parser, start);
  }
  if (parser.peek() === Char.Dollar || atNamespacedAssignment(parser)) {
    parser.position = parser.nameEnd(parser.text.indexOf("$", start) + 1);
    parser.skipSpace();
    const isAssignment = parser.peek() === Char.Colon;
    parser.position = start;
    if (isAssignment) return parseAssignment(parser);
  }
  return parseExpression(parser, Mode.Plain);
}

/** The grammar is recursive, so text that nests without end would otherwise surface as a JavaScript error. */
function parseWithinStack<Result>(parser: Parser, parse: (parser: Parser) => Result): Result {
  try {
    return parse(parser);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = "This is nested too deeply: the JavaScript stack ran out ahead of the nesting limit.";
    throw new LimitError(message, parser.file.span(parser.position, parser.position));
  }
}
