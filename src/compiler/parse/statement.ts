import { Char } from "../../source/characters.ts";
import { atNamespacedAssignment, parseAssignment } from "./assignment.ts";
import type { Statement } from "./ast.ts";
import { parseAtRule } from "./at-rule.ts";
import { parseInclude, parseMixin } from "./callable.ts";
import { parseLoudComment, skipSilentComment } from "./comment.ts";
import { Context } from "./context.ts";
import { parseDeclarationOrStyleRule, parseNestedProperty, tryColonFirstProperty } from "./declaration.ts";
import type { Parser } from "./parser.ts";
import { parseStyleRule } from "./style-rule.ts";

/** Reads one statement into `body`. Some give no node, and an `@import` may give several. */
export function parseStatement(parser: Parser, body: Statement[]): void {
  parser.countStatement();
  const char = parser.codes[parser.position];
  const next = parser.codes[parser.position + 1];
  if (char === Char.Slash && next === Char.Slash) {
    skipSilentComment(parser);
  } else if (char === Char.At) {
    parseAtRule(parser, body);
  } else if (char === Char.Dollar || atNamespacedAssignment(parser)) {
    body.push(parseAssignment(parser));
  } else if (char === Char.Slash && next === Char.Asterisk) {
    const comment = parseLoudComment(parser);
    if ((parser.context & Context.Function) === 0) body.push(comment);
  } else {
    parser.acceptsModuleRules = false;
    body.push(parseUnmarkedStatement(parser, char));
  }
}

/** Reads a statement that starts with none of `@`, `$` and a comment's slash. */
function parseUnmarkedStatement(parser: Parser, char: number): Statement {
  const { context, position: start } = parser;
  if ((context & Context.Function) !== 0) {
    const hint = "A function computes a value. To write CSS, use a mixin.";
    parser.fail("A function cannot hold declarations or style rules.", start, parser.lineEnd(start), hint);
  }
  if ((context & Context.NestedProperties) !== 0) return parseNestedProperty(parser);
  if (parser.indentation !== null) {
    if (parser.eat(Char.Equals)) return parseMixin(parser, start);
    if (char === Char.Plus && parser.atIdentifier(1)) return parseInclude(parser, parser.position++);
    if (char === Char.Colon && parser.dialect.hasColonFirstProperties && (context & Context.Declarations) !== 0) {
      const declaration = tryColonFirstProperty(parser);
      if (declaration !== null) return declaration;
    }
    // A backslash tells a selector from the `:name value` form of a declaration.
    if (parser.eat(Char.Backslash)) return parseStyleRule(parser);
  }
  return (context & Context.Declarations) === 0 ? parseStyleRule(parser) : parseDeclarationOrStyleRule(parser);
}
