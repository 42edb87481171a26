import { Char } from "../../source/characters.ts";
import { parseAssignment } from "./assignment.ts";
import type { Statement } from "./ast.ts";
import { parseAtRule } from "./at-rule.ts";
import { parseInclude, parseMixin } from "./callable.ts";
import { parseLoudComment, skipSilentComment } from "./comment.ts";
import { Context } from "./context.ts";
import {
  parseDeclarationOrStyleRule,
  parseDeclarationValue,
  parseNestedProperty,
  tryColonFirstProperty,
} from "./declaration.ts";
import type { Parser } from "./parser.ts";
import { NAME } from "./scanner.ts";
import { parseStyleRule } from "./style-rule.ts";

/** Where a name, a colon and a space are not the start of an ordinary declaration. */
const UNUSUAL = Context.Function | Context.NestedProperties | Context.CssFunction;

/** Reads one statement onto the parser's stack. Some give no node, and an `@import` may give several. */
export function parseStatement(parser: Parser): void {
  if (++parser.statementCount > parser.limits.statements) parser.failTooLong();
  const { codes, context, statements, position: start } = parser;
  const char = codes[start];
  if (char === Char.At) return parseAtRule(parser);
  if (char === Char.Slash && codes[start + 1] === Char.Slash) return skipSilentComment(parser);
  if (char === Char.Slash && codes[start + 1] === Char.Asterisk) {
    const comment = parseLoudComment(parser);
    if ((context & Context.Function) === 0) statements.push(comment);
    return;
  }

  let end = start;
  while (NAME[codes[end]] === 1) end++;
  const isNamed = codes[end] === Char.Colon && codes[end + 1] === Char.Space && char >= Char.LowerA && end > start;
  if (isNamed && (context & Context.Declarations) !== 0 && (context & UNUSUAL) === 0) {
    parser.position = end + 2;
    statements.push(parseDeclarationValue(parser, start, parser.lexicon.find(parser.text, start, end).text));
  } else if (
    char === Char.Dollar ||
    (codes[end] === Char.Dot && codes[end + 1] === Char.Dollar && parser.atIdentifier())
  ) {
    statements.push(parseAssignment(parser));
  } else {
    parser.acceptsModuleRules = false;
    statements.push(parseUnmarkedStatement(parser, char));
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
