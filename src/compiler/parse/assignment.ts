import { Char } from "../../source/characters.ts";
import { Assignment, Place } from "./ast.ts";
import { endStatement } from "./block.ts";
import { folded } from "./constant.ts";
import { Context } from "./context.ts";
import { Mode, parseExpression } from "./expression.ts";
import { parseVariableName } from "./member-name.ts";
import { rejectPrivate } from "./operand.ts";
import type { Parser } from "./parser.ts";

/** Whether `namespace.$` is next. */
export function atNamespacedAssignment(parser: Parser): boolean {
  const end = parser.nameEnd(parser.position);
  return parser.codes[end] === Char.Dot && parser.codes[end + 1] === Char.Dollar && parser.atIdentifier();
}

export function parseAssignment(parser: Parser): Assignment {
  const { file, position: start } = parser;
  let namespace: string | null = null;
  if (parser.codes[start] !== Char.Dollar) {
    namespace = parser.identifier();
    parser.expect(Char.Dot);
  }
  const name = parseVariableName(parser);
  if (parser.isPlainCss) parser.failInPlainCss("A Sass variable", start);
  if (namespace !== null) rejectPrivate(parser, name, start);
  if (parser.codes[parser.position] !== Char.Colon) parser.skipSpace();
  parser.expect(Char.Colon);
  parser.skipSpace();
  const value = folded(parseExpression(parser, Mode.Plain));

  let isDefault = false;
  let isGlobal = false;
  let end = value.end;
  while (parser.codes[parser.position] === Char.Exclamation) {
    const flagStart = parser.position++;
    const flag = parser.word().text;
    if (flag !== "default" && flag !== "global") {
      parser.fail(
        `!${flag} is not a flag.`,
        flagStart,
        parser.position,
        "A variable can be !default, !global or both.",
      );
    }
    if (flag === "global" && namespace !== null) {
      parser.fail("A variable of another module is always global, so it takes no !global.", flagStart);
    }
    if (flag === "default" ? isDefault : isGlobal) deprecateRepeatedFlag(parser, flag, flagStart);
    if (flag === "default") isDefault = true;
    else isGlobal = true;
    end = parser.position;
    parser.skipInline();
  }
  endStatement(parser);

  const assignment = new Assignment(file, start, end, name, namespace, value, isDefault, isGlobal, placeOf(parser));
  if (isGlobal) parser.globalAssignments.push(assignment);
  return assignment;
}

function placeOf({ context, blockDepth, callableDepth }: Parser): Place {
  if (context === Context.Root) return Place.TopLevel;
  if (context === Context.Control) return Place.TopLevelControl;
  return blockDepth === callableDepth ? Place.CallableBody : Place.Block;
}

function deprecateRepeatedFlag(parser: Parser, flag: string, start: number): void {
  parser.deprecate("duplicate-var-flags", () => `This assignment has !${flag} already.\nRemove the second one.`, start);
}
