import { appended, arrayOf } from "../../source/arrays.ts";
import { Char } from "../../source/characters.ts";
import { type Block, Clause, EachRule, ForRule, IfRule, WhileRule } from "./ast.ts";
import { eatElse, parseBlock } from "./block.ts";
import { Context } from "./context.ts";
import { Mode, parseExpression } from "./expression.ts";
import { parseVariableName } from "./member-name.ts";
import type { Parser } from "./parser.ts";

function parseClause(parser: Parser): Clause {
  parser.skipSpace();
  const condition = parseExpression(parser, Mode.Plain);
  return new Clause(condition, parseBlock(parser, Context.Control));
}

export function parseIfRule(parser: Parser, start: number): IfRule {
  const depth = parser.indentation?.depth ?? 0;
  let clauses = arrayOf(parseClause(parser));
  let otherwise: Block | null = null;
  while (otherwise === null && eatElse(parser, depth)) {
    parser.skipInline();
    if (parser.eatKeyword("if")) clauses = appended(clauses, parseClause(parser));
    else otherwise = parseBlock(parser, Context.Control);
  }
  return new IfRule(parser.file, start, parser.position, clauses, otherwise);
}

export function parseWhile(parser: Parser, start: number): WhileRule {
  const { condition, body } = parseClause(parser);
  return new WhileRule(parser.file, start, parser.position, condition, body);
}

function parseLoopVariable(parser: Parser): string {
  parser.skipSpace();
  const name = parseVariableName(parser);
  parser.skipSpace();
  return name;
}

export function parseEach(parser: Parser, start: number): EachRule {
  let variables = arrayOf(parseLoopVariable(parser));
  while (parser.eat(Char.Comma)) variables = appended(variables, parseLoopVariable(parser));
  parser.expectKeyword("in");
  const { condition: list, body } = parseClause(parser);
  return new EachRule(parser.file, start, parser.position, variables, list, body);
}

export function parseFor(parser: Parser, start: number): ForRule {
  const variable = parseLoopVariable(parser);
  parser.expectKeyword("from");
  parser.skipSpace();
  const from = parseExpression(parser, Mode.Multiline | Mode.EndsAtBound);
  const inclusive = parser.eatKeyword("through");
  if (!inclusive && !parser.eatKeyword("to")) parser.expected('"to" or "through"');
  const { condition: to, body } = parseClause(parser);
  return new ForRule(parser.file, start, parser.position, variable, from, to, inclusive, body);
}
