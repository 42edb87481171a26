import { appended } from "../../source/arrays.ts";
import { Char } from "../../source/characters.ts";
import { type Block, type EachRule, type ForRule, type IfRule, Kind, type WhileRule } from "./ast.ts";
import { eatElse, parseBlock } from "./block.ts";
import { Context } from "./context.ts";
import { Mode, parseExpression } from "./expression.ts";
import { parseVariableName } from "./member-name.ts";
import type { Parser } from "./parser.ts";

type Clause = IfRule["clauses"][number];

function parseClause(parser: Parser): Clause {
  parser.skipSpace();
  const condition = parseExpression(parser, Mode.Plain);
  return { condition, body: parseBlock(parser, Context.Control) };
}

export function parseIfRule(parser: Parser, start: number): IfRule {
  const depth = parser.indentation?.depth ?? 0;
  let clauses = [parseClause(parser)];
  let otherwise: Block | null = null;
  while (otherwise === null && eatElse(parser, depth)) {
    parser.skipInline();
    if (parser.eatKeyword("if")) clauses = appended(clauses, parseClause(parser));
    else otherwise = parseBlock(parser, Context.Control);
  }
  return { kind: Kind.IfRule, file: parser.file, start, end: parser.position, clauses, otherwise };
}

export function parseWhile(parser: Parser, start: number): WhileRule {
  const { condition, body } = parseClause(parser);
  return { kind: Kind.WhileRule, file: parser.file, start, end: parser.position, condition, body };
}

function parseLoopVariable(parser: Parser): string {
  parser.skipSpace();
  const name = parseVariableName(parser);
  parser.skipSpace();
  return name;
}

export function parseEach(parser: Parser, start: number): EachRule {
  let variables = [parseLoopVariable(parser)];
  while (parser.eat(Char.Comma)) variables = appended(variables, parseLoopVariable(parser));
  parser.expectKeyword("in");
  const { condition: list, body } = parseClause(parser);
  return { kind: Kind.EachRule, file: parser.file, start, end: parser.position, variables, list, body };
}

export function parseFor(parser: Parser, start: number): ForRule {
  const variable = parseLoopVariable(parser);
  parser.expectKeyword("from");
  parser.skipSpace();
  const from = parseExpression(parser, Mode.Multiline | Mode.EndsAtBound);
  const inclusive = parser.eatKeyword("through");
  if (!inclusive && !parser.eatKeyword("to")) parser.expected('"to" or "through"');
  const { condition: to, body } = parseClause(parser);
  return { kind: Kind.ForRule, file: parser.file, start, end: parser.position, variable, from, to, inclusive, body };
}
