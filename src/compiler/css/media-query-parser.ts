import { Char } from "../../source/characters.ts";
import type { SourceFile } from "../../source/file.ts";
import { Scanner } from "../parse/scanner.ts";
import type { MediaQuery } from "./media-query.ts";

/** Parses the evaluated text of a media query list. */
export function parseMediaQueries(file: SourceFile): MediaQuery[] {
  const scanner = new Scanner(file);
  const queries: MediaQuery[] = [];
  do {
    scanner.skipSpace();
    queries.push(scanner.peek() === Char.OpenParen ? conditionQuery(scanner) : typeQuery(scanner));
    scanner.skipSpace();
  } while (scanner.eat(Char.Comma));
  scanner.expectDone();
  return queries;
}

function conditionQuery(scanner: Scanner): MediaQuery {
  const conditions = [condition(scanner)];
  moreConditions(scanner, "and", conditions);
  const isConjunction = conditions.length > 1 || !moreConditions(scanner, "or", conditions);
  return { modifier: null, type: null, conditions, isConjunction };
}

/** A query that starts with a word: a type, a modifier, or the `not` of a condition. */
function typeQuery(scanner: Scanner): MediaQuery {
  let modifier: string | null = null;
  let type = scanner.identifier();
  if (type.toLowerCase() === "not") {
    scanner.expectSpace();
    if (!scanner.atIdentifier()) return { modifier, type: null, conditions: [negation(scanner)], isConjunction: true };
  }
  scanner.skipSpace();
  let hasConditions = eatOperator(scanner, "and");
  if (!hasConditions && scanner.atIdentifier()) {
    modifier = type;
    type = scanner.identifier();
    scanner.skipSpace();
    hasConditions = eatOperator(scanner, "and");
  }
  return { modifier, type, conditions: hasConditions ? conditionsOfType(scanner) : [], isConjunction: true };
}

function conditionsOfType(scanner: Scanner): string[] {
  if (eatOperator(scanner, "not")) return [negation(scanner)];
  const conditions = [condition(scanner)];
  moreConditions(scanner, "and", conditions);
  return conditions;
}

/** Reads each further `operator` and its condition. Returns whether there were any. */
function moreConditions(scanner: Scanner, operator: string, conditions: string[]): boolean {
  const before = conditions.length;
  for (scanner.skipSpace(); eatOperator(scanner, operator); scanner.skipSpace()) conditions.push(condition(scanner));
  return conditions.length > before;
}

function eatOperator(scanner: Scanner, operator: string): boolean {
  if (!scanner.eatKeyword(operator)) return false;
  scanner.expectSpace();
  return true;
}

/** The condition after a `not`, in parentheses of its own so that it can be merged with others. */
function negation(scanner: Scanner): string {
  return `(not ${condition(scanner)})`;
}

function condition(scanner: Scanner): string {
  if (!scanner.eat(Char.OpenParen)) scanner.expected("a media condition in parentheses");
  const text = scanner.declarationValue();
  scanner.expect(Char.CloseParen);
  return `(${text})`;
}
