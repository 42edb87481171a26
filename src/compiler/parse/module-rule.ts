// `@use` and `@forward`.
import { NONE } from "../../source/arrays.ts";
import { Char } from "../../source/characters.ts";
import { defaultNamespace } from "../../source/load-urls.ts";
import { isPattern, OWN_NAMESPACES } from "../pattern.ts";
import { rejectDuplicate } from "./arguments.ts";
import { ConfiguredVariable, ForwardRule, type MemberFilter, UseRule } from "./ast.ts";
import { endStatement } from "./block.ts";
import { isIdentifier, isPrivate } from "./identifier.ts";
import { parseMemberName, parseVariableName } from "./member-name.ts";
import { eatSeparator, parseValueAfterColon } from "./operand.ts";
import type { Parser } from "./parser.ts";

export function parseUse(parser: Parser, start: number): UseRule {
  const url = parseUrl(parser, start);
  const namespace = parseNamespace(parser, start, url);
  const configuration = parseConfiguration(parser, false);
  if (namespace === OWN_NAMESPACES && configuration.length > 0) {
    const hint = 'Make them one module with "as", as in: @use "parts/*" as parts with (...)';
    parser.fail("The files of a pattern cannot be configured separately.", start, parser.position, hint);
  }
  const rule = new UseRule(parser.file, start, parser.position, url, namespace, configuration);
  return finishRule(parser, rule);
}

export function parseForward(parser: Parser, start: number): ForwardRule {
  const url = parseUrl(parser, start);
  let prefix = "";
  if (eatClause(parser, "as")) {
    prefix = parseMemberName(parser);
    parser.expect(Char.Asterisk);
  }
  const filter = parseFilter(parser);
  const configuration = parseConfiguration(parser, true);
  const { file, position: end } = parser;
  const rule = new ForwardRule(file, start, end, url, prefix, filter, configuration);
  return finishRule(parser, rule);
}

function parseUrl(parser: Parser, start: number): string {
  if (!parser.acceptsModuleRules) {
    const hint = "Only variables, comments, @charset, @use and @forward can come before it.";
    parser.fail(`${parser.since(start)} must be at the top of its file.`, start, parser.position, hint);
  }
  parser.skipSpace();
  return parser.quotedString();
}

function finishRule<Rule extends UseRule | ForwardRule>(parser: Parser, rule: Rule): Rule {
  parser.skipInline();
  endStatement(parser);
  parser.loads.push(rule);
  return rule;
}

/** Reads the keyword of an optional clause with the space around it, or else nothing. */
function eatClause(parser: Parser, keyword: string): boolean {
  const start = parser.position;
  if (parser.codes[start] === Char.Semicolon) return false;
  parser.skipInline();
  const isPresent = parser.eatKeyword(keyword);
  if (isPresent) parser.skipSpace();
  else parser.position = start;
  return isPresent;
}

function parseNamespace(parser: Parser, start: number, url: string): string | null {
  if (eatClause(parser, "as")) return parser.eat(Char.Asterisk) ? null : parser.word().text;

  if (isPattern(url)) return OWN_NAMESPACES;
  const namespace = defaultNamespace(url);
  if (!isIdentifier(namespace)) {
    const hint = `Choose one with "as", as in: ${parser.since(start)} as name`;
    parser.fail(`"${namespace}", from this URL, cannot be a namespace.`, start, parser.position, hint);
  }
  return namespace;
}

function parseFilter(parser: Parser): MemberFilter | null {
  const shows = eatClause(parser, "show");
  if (!shows && !eatClause(parser, "hide")) return null;
  const variables = new Set<string>();
  const callables = new Set<string>();
  do {
    parser.skipSpace();
    if (parser.peek() === Char.Dollar) variables.add(parseVariableName(parser));
    else callables.add(parseMemberName(parser));
    parser.skipInline();
  } while (parser.eat(Char.Comma));
  return { shows, variables, callables };
}

function parseConfiguration(parser: Parser, allowsDefault: boolean): readonly ConfiguredVariable[] {
  if (!eatClause(parser, "with")) return NONE;
  const variables: ConfiguredVariable[] = [];
  parser.expect(Char.OpenParen);
  parser.skipSpace();
  do {
    const start = parser.position;
    const name = parseVariableName(parser);
    if (isPrivate(name)) parser.deprecate("with-private", privateVariableMessage, start);
    parser.skipSpace();
    const value = parseValueAfterColon(parser);
    const isDefault = allowsDefault && parser.eat(Char.Exclamation);
    if (isDefault && !parser.eatText("default")) parser.expected('"default"');
    const end = isDefault ? parser.position : value.end;
    parser.skipSpace();
    rejectDuplicate(parser, variables, name, start, end);
    variables.push(new ConfiguredVariable(parser.file, start, end, name, value, isDefault));
  } while (eatSeparator(parser));
  parser.expect(Char.CloseParen);
  return variables;
}

function privateVariableMessage(): string {
  return "A private variable is not meant to be configured.\nTo let others set it, drop the - or _ from its name.";
}
