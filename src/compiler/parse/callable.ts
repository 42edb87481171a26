// The rules that declare and call mixins and functions.
import { Char } from "../../source/characters.ts";
import { ArgumentsOf, NO_ARGUMENTS, noParameters, parseArguments, parseParameters } from "./arguments.ts";
import { type Arguments, type Block, CallableRule, ContentBlock, ContentRule, IncludeRule, Kind } from "./ast.ts";
import { atBlock, endStatement, parseBlock } from "./block.ts";
import { Context } from "./context.ts";
import { memberName, unvendor } from "./identifier.ts";
import { rejectPrivate } from "./operand.ts";
import type { Parser } from "./parser.ts";

export function parseMixin(parser: Parser, start: number): CallableRule {
  parser.skipSpace();
  const name = memberName(parseMixinName(parser));
  parser.skipInline();
  const parameters = parser.peek() === Char.OpenParen ? parseParameters(parser) : noParameters(parser);
  checkDeclarationPlace(parser, start, "mixin");
  parser.skipInline();
  parser.sawContent = false;
  const body = parseBody(parser, Context.Mixin);
  const { file, position: end, sawContent: hasContent } = parser;
  return new CallableRule(Kind.MixinRule, file, start, end, name, parameters, body, hasContent);
}

function parseBody(parser: Parser, context: Context): Block {
  parser.exposesBlocks ||= parser.context !== Context.Root;
  parser.callableDepth = parser.blockDepth + 1;
  const body = parseBlock(parser, context);
  parser.callableDepth = -1;
  return body;
}

function parseMixinName(parser: Parser): string {
  const start = parser.position;
  const name = parser.word().text;
  if (parser.codes[start] < Char.LowerA && name.startsWith("--"))
    parser.fail("A mixin's name cannot start with --, which CSS keeps for its own mixins.", start);
  return name;
}

export function parseFunction(parser: Parser, start: number): CallableRule {
  parser.skipSpace();
  const nameStart = parser.position;
  const writtenName = parser.word().text;
  checkFunctionName(parser, writtenName, nameStart);
  parser.skipSpace();
  const parameters = parseParameters(parser);
  checkDeclarationPlace(parser, start, "function");
  parser.skipInline();
  const body = parseBody(parser, Context.Function);
  const { file, position: end } = parser;
  return new CallableRule(Kind.FunctionRule, file, start, end, memberName(writtenName), parameters, body, false);
}

function hasRawArguments(name: string): boolean {
  return name === "url" || name === "expression" || unvendor(name) === "element";
}

/** A call to one of these names is not parsed as a call, so the function could never run. */
function checkFunctionName(parser: Parser, name: string, start: number): void {
  const lowerCase = name.toLowerCase();
  if (lowerCase === "type" || hasRawArguments(name) || name === "and" || name === "or" || name === "not") {
    parser.fail(`A function cannot be called ${name}: that name has a syntax of its own.`, start);
  }
  if (hasRawArguments(lowerCase)) {
    const message = (): string =>
      `${name}() is read as CSS's ${lowerCase}(), so no call reaches this function.\nRename it.`;
    parser.deprecate("function-name", message, start);
  }
}

function checkDeclarationPlace(parser: Parser, start: number, what: string): void {
  if ((parser.context & (Context.Mixin | Context.ContentBlock)) !== 0) {
    parser.fail(`A ${what} cannot be declared in a mixin or a content block.`, start);
  }
  if ((parser.context & Context.Control) !== 0) {
    parser.fail(`A ${what} cannot be declared under @if, @each, @for or @while.`, start);
  }
}

/** Leaves the position at the end of the arguments, or else where it was. */
function parseMixinArguments(parser: Parser): Arguments {
  const nameEnd = parser.position;
  if (parser.codes[nameEnd] !== Char.OpenParen) parser.skipInline();
  if (parser.codes[parser.position] === Char.OpenParen) return parseArguments(parser, ArgumentsOf.Mixin);
  parser.position = nameEnd;
  return NO_ARGUMENTS;
}

export function parseInclude(parser: Parser, start: number): IncludeRule {
  parser.skipSpace();
  const nameStart = parser.position;
  const hasNamespace = parser.codes[parser.nameEnd(nameStart)] === Char.Dot;
  const namespace = hasNamespace ? parser.word().text : null;
  if (hasNamespace) parser.position++;
  const name = memberName(parseMixinName(parser));
  if (hasNamespace) rejectPrivate(parser, name, nameStart);
  const args = parseMixinArguments(parser);
  const end = parser.position;
  const content = parser.codes[end] === Char.Semicolon ? null : parseContentBlock(parser, start);
  if (content === null) endStatement(parser);
  return new IncludeRule(parser.file, start, end, name, namespace, args, content);
}

function parseContentBlock(parser: Parser, start: number): ContentBlock | null {
  parser.skipInline();
  const hasParameters = parser.eatKeyword("using");
  if (!hasParameters && !atBlock(parser)) return null;
  if (hasParameters) parser.skipSpace();
  const parameters = hasParameters ? parseParameters(parser) : noParameters(parser);
  parser.skipInline();
  // Any statement may be written here, since the mixin decides where it lands.
  const outer = parser.context;
  parser.context &= ~Context.NestedProperties;
  const body = parseBlock(parser, Context.ContentBlock);
  parser.context = outer;
  return new ContentBlock(parser.file, start, parser.position, parameters, body);
}

export function parseContent(parser: Parser, start: number): ContentRule {
  if ((parser.context & Context.Mixin) === 0) parser.fail("@content can be used only in a mixin.", start);
  parser.sawContent = true;
  const args = parseMixinArguments(parser);
  const end = parser.position;
  parser.skipInline();
  endStatement(parser);
  return new ContentRule(parser.file, start, end, args);
}
