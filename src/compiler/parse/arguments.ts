// The parenthesized lists of calls and of declarations.
import { compact } from "../../source/arrays.ts";
import { Char } from "../../source/characters.ts";
import { type Arguments, type Expression, Kind, type NamedArgument, type Parameter, type Parameters } from "./ast.ts";
import { atExpression, Mode, parseUpToComma } from "./expression.ts";
import { parseVariableName } from "./member-name.ts";
import { NONE, unquotedLiteral } from "./nodes.ts";
import { parseValueAfterColon } from "./operand.ts";
import type { Parser } from "./parser.ts";

export const enum ArgumentsOf {
  Function,
  Mixin,
  /** `var()`, whose second argument may be empty. */
  Var,
}

export function noArguments(parser: Parser, offset: number): Arguments {
  return {
    file: parser.file,
    start: offset,
    end: offset,
    positional: NONE,
    named: NONE,
    rest: null,
    keywordRest: null,
  };
}

export function noParameters(parser: Parser): Parameters {
  return { file: parser.file, start: parser.position, end: parser.position, list: NONE, rest: null };
}

export function parseArguments(parser: Parser, owner: ArgumentsOf): Arguments {
  const start = parser.position;
  const mode = owner === ArgumentsOf.Mixin ? Mode.Multiline : Mode.Multiline | Mode.AllowsSingleEquals;
  let positional: Expression[] | null = null;
  let named: NamedArgument[] | null = null;
  let rest: Expression | null = null;
  let keywordRest: Expression | null = null;

  parser.expect(Char.OpenParen);
  parser.skipSpace();
  while (keywordRest === null && atExpression(parser)) {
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
        named.push({ name: argument.name, value: parseUpToComma(parser, mode) });
      } else if (named !== null) {
        parser.fail("An argument without a name cannot follow a named one.", argument.start, argument.end);
      } else if (positional === null) {
        positional = [argument];
      } else {
        positional.push(argument);
      }
      if (rest !== null) parser.deprecate("misplaced-rest", misplacedRestMessage, argument.start);
    }

    if (!parser.eat(Char.Comma)) break;
    parser.skipSpace();
    if (parser.codes[parser.position] !== Char.CloseParen) continue;
    if (owner === ArgumentsOf.Var && positional?.length === 1 && named === null && rest === null) {
      positional.push(unquotedLiteral(parser, parser.position, ""));
    } else if (parser.isPlainCss) {
      parser.expected("a value");
    }
  }
  parser.expect(Char.CloseParen);
  if (positional !== null && positional.length > 1) positional = compact(positional);
  const { file, position: end } = parser;
  return { file, start, end, positional: positional ?? NONE, named: named ?? NONE, rest, keywordRest };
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
  const list: Parameter[] = [];
  let rest: string | null = null;
  parser.expect(Char.OpenParen);
  parser.skipSpace();
  while (rest === null && parser.peek() === Char.Dollar) {
    const nameStart = parser.position;
    const name = parseVariableName(parser);
    const nameEnd = parser.position;
    parser.skipSpace();
    const twin = list.find((parameter) => parameter.name === name);
    if (twin !== undefined) parser.fail(`$${name} is in this list twice.`, twin.start, twin.end);
    if (parser.peek() === Char.Dot) {
      expectEllipsis(parser);
      rest = name;
    } else {
      const defaultValue = parser.peek() === Char.Colon ? parseValueAfterColon(parser) : null;
      list.push({
        file,
        start: nameStart,
        end: defaultValue === null ? nameEnd : defaultValue.end,
        name,
        defaultValue,
      });
    }
    if (!parser.eat(Char.Comma)) break;
    parser.skipSpace();
  }
  parser.expect(Char.CloseParen);
  return { file, start, end: parser.position, list: compact(list), rest };
}
