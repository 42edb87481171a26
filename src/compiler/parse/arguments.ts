// The parenthesized lists of calls and of declarations.
import { appended, compact, NONE } from "../../source/arrays.ts";
import { Char } from "../../source/characters.ts";
import { Arguments, type Expression, Kind, NamedArgument, Parameter, Parameters } from "./ast.ts";
import { atExpression, Mode, parseUpToComma, STARTS_OPERAND } from "./expression.ts";
import { parseVariableName } from "./member-name.ts";
import { unquotedLiteral } from "./nodes.ts";
import { parseValueAfterColon } from "./operand.ts";
import type { Parser } from "./parser.ts";

export const enum ArgumentsOf {
  Function,
  Mixin,
  /** `var()`, whose second argument may be empty. */
  Var,
}

export const NO_ARGUMENTS = new Arguments(NONE, NONE, null, null);

export function noParameters(parser: Parser): Parameters {
  return new Parameters(parser.file, parser.position, parser.position, NONE, null);
}

/** Called at the `(`. */
export function parseArguments(parser: Parser, owner: ArgumentsOf): Arguments {
  const { codes, expressions } = parser;
  const base = expressions.size;
  const mode = owner === ArgumentsOf.Mixin ? Mode.Multiline : Mode.Multiline | Mode.AllowsSingleEquals;

  let named: NamedArgument[] | null = null;
  let rest: Expression | null = null;
  let keywordRest: Expression | null = null;

  parser.position++;
  if (STARTS_OPERAND[codes[parser.position]] === 0) parser.skipSpace();
  while (keywordRest === null && (STARTS_OPERAND[codes[parser.position]] === 1 || atExpression(parser))) {
    const argument = parseUpToComma(parser, mode);
    const next = parser.codes[parser.position];
    if (next === Char.Dot && !parser.isPlainCss) {
      expectEllipsis(parser);
      if (rest === null) rest = argument;
      else keywordRest = argument;
    } else {
      if (next === Char.Colon && argument.kind === Kind.Variable) {
        named ??= [];
        rejectDuplicate(parser, named, argument.name, argument.start, argument.end);
        parser.position++;
        parser.skipSpace();
        named.push(new NamedArgument(argument.name, parseUpToComma(parser, mode)));
      } else if (named !== null) {
        parser.fail("An argument without a name cannot follow a named one.", argument.start, argument.end);
      } else {
        expressions.push(argument);
      }
      if (rest !== null) parser.deprecate("misplaced-rest", misplacedRestMessage, argument.start);
    }

    if (codes[parser.position] !== Char.Comma) break;
    parser.position++;
    parser.skipSpace();
    if (parser.codes[parser.position] !== Char.CloseParen) continue;
    if (owner === ArgumentsOf.Var && expressions.size === base + 1 && named === null && rest === null) {
      expressions.push(unquotedLiteral(parser, parser.position, ""));
    } else if (parser.isPlainCss) {
      parser.expected("a value");
    }
  }
  if (codes[parser.position] !== Char.CloseParen) parser.expected('")"');
  parser.position++;
  return new Arguments(expressions.take(base), named === null ? NONE : compact(named), rest, keywordRest);
}

function misplacedRestMessage(): string {
  return "This argument is passed ahead of the rest argument that it follows.\nMove it before the one with the `...`.";
}

function expectEllipsis(parser: Parser): void {
  if (!parser.eatText("...")) parser.expected('"..."');
  parser.skipSpace();
}

/** Fails if a list of arguments or configured variables has `name` already. */
export function rejectDuplicate(
  parser: Parser,
  earlier: readonly { readonly name: string }[],
  name: string,
  start: number,
  end: number,
): void {
  for (let i = 0; i < earlier.length; i++) {
    if (earlier[i].name === name) parser.fail(`$${name} is in this list twice.`, start, end);
  }
}

export function parseParameters(parser: Parser): Parameters {
  const { file, position: start } = parser;
  let list: readonly Parameter[] = NONE;
  let rest: string | null = null;
  parser.expect(Char.OpenParen);
  parser.skipSpace();
  while (rest === null && parser.peek() === Char.Dollar) {
    const nameStart = parser.position;
    const name = parseVariableName(parser);
    const nameEnd = parser.position;
    parser.skipSpace();
    for (let i = 0; i < list.length; i++)
      if (list[i].name === name) parser.fail(`$${name} is in this list twice.`, list[i].start, list[i].end);
    if (parser.peek() === Char.Dot) {
      expectEllipsis(parser);
      rest = name;
    } else {
      const defaultValue = parser.peek() === Char.Colon ? parseValueAfterColon(parser) : null;
      const end = defaultValue === null ? nameEnd : defaultValue.end;
      list = appended(list, new Parameter(file, nameStart, end, name, defaultValue));
    }
    if (!parser.eat(Char.Comma)) break;
    parser.skipSpace();
  }
  parser.expect(Char.CloseParen);
  return new Parameters(file, start, parser.position, list, rest);
}
