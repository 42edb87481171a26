import { Char, isNewline, isQuote } from "../../source/characters.ts";
import { isCssUrl } from "../../source/load-urls.ts";
import { ArgumentsOf, parseArguments } from "./arguments.ts";
import {
  CssImportRule,
  type Expression,
  ImportRule,
  InterpolatedCall,
  type Interpolation,
  Kind,
  SupportsExpression,
} from "./ast.ts";
import { endStatement } from "./block.ts";
import { Context } from "./context.ts";
import { atName, parseName, parseQuoted, RAW_ARGUMENTS, scanRawArguments } from "./interpolation.ts";
import { parseMediaQueryList } from "./media.ts";
import { interpolation, plainInterpolation } from "./nodes.ts";
import type { Parser } from "./parser.ts";
import { parseUnquotedUrl } from "./special-function.ts";
import { parseImportSupports } from "./supports.ts";
import { Transcript } from "./transcript.ts";

/** Reads an `@import`, adding a statement for each of its arguments. */
export function parseImport(parser: Parser, start: number): void {
  do {
    parser.skipInline();
    const rule = parseImportArgument(parser);
    if (rule.kind === Kind.ImportRule) {
      if ((parser.context & (Context.Mixin | Context.Control)) !== 0) {
        const hint = "meta.load-css() can load a stylesheet from anywhere.";
        parser.fail("@import cannot load Sass in a mixin or under @if, @each, @for or @while.", start, rule.end, hint);
      }
      parser.deprecate("import", importMessage, rule.start, rule.end);
      parser.loads.push(rule);
      parser.exposesBlocks ||= parser.context !== Context.Root;
    }
    parser.statements.push(rule);
    parser.skipInline();
  } while (!parser.isPlainCss && parser.eat(Char.Comma));
  endStatement(parser);
}

function importMessage(): string {
  return "Loading Sass with @import is going away. Load it with @use or @forward.";
}

function parseImportArgument(parser: Parser): ImportRule | CssImportRule {
  const { file, position: start } = parser;
  if (parser.eatKeyword("url") && parser.peek() === Char.OpenParen)
    return parseCssImport(parser, parseUrlCall(parser, start));
  parser.position = start;

  const isBare = parser.indentation !== null && !isQuote(parser.peek());
  const url = isBare ? parseBareUrl(parser) : parser.quotedString();
  const end = parser.position;
  parser.skipInline();
  if (!parser.isPlainCss && !isCssUrl(url) && !atModifier(parser)) return new ImportRule(file, start, end, url);
  if (parser.isPlainCss) {
    // Read again only to reject interpolation, which in Sass is just text here.
    parser.position = start;
    parseQuoted(parser);
  }
  const spelling = isBare ? JSON.stringify(url) : parser.text.slice(start, end);
  return parseCssImport(parser, plainInterpolation(file, start, end, spelling));
}

/** The indented syntax lets a URL go without quotes. */
function parseBareUrl(parser: Parser): string {
  const start = parser.position;
  for (let char = parser.peek(); char !== Char.End && !isNewline(char); char = parser.peek()) {
    if (char === Char.Comma || char === Char.Semicolon) break;
    parser.position++;
  }
  return parser.since(start);
}

function parseUrlCall(parser: Parser, start: number): Interpolation {
  const { file } = parser;
  const name = plainInterpolation(file, start, parser.position, "url");
  let url: Expression | null = parseUnquotedUrl(parser, start);
  if (url === null) {
    const args = parseArguments(parser, ArgumentsOf.Function);
    url = new InterpolatedCall(file, start, parser.position, name, args);
  }
  return interpolation(file, start, url.end, [url]);
}

function atModifier(parser: Parser): boolean {
  return atName(parser) || parser.peek() === Char.OpenParen;
}

function parseCssImport(parser: Parser, url: Interpolation): CssImportRule {
  parser.skipInline();
  const modifiers = atModifier(parser) ? parseModifiers(parser) : null;
  return new CssImportRule(parser.file, url.start, (modifiers ?? url).end, url, modifiers);
}

/** Reads names and functions such as `layer(base)`, then any media queries. */
function parseModifiers(parser: Parser): Interpolation {
  const builder = Transcript.blank(parser.file, parser.position);
  while (atModifier(parser)) {
    if (parser.position > builder.start) builder.write(" ");
    if (parser.peek() === Char.OpenParen) {
      builder.addAll(parseMediaQueryList(parser));
      break;
    }
    const name = parseName(parser);
    const word = name.plain?.toLowerCase();
    builder.addAll(name);
    const isFunction = parser.peek() === Char.OpenParen && word !== "and";
    if (isFunction) parseModifierArguments(parser, builder, word);
    parser.skipInline();
    if (!isFunction && parser.eat(Char.Comma)) {
      builder.write(", ");
      builder.addAll(parseMediaQueryList(parser));
      break;
    }
  }
  return builder.finish(parser.position);
}

function parseModifierArguments(parser: Parser, builder: Transcript, name: string | undefined): void {
  const { file, position: start } = parser;
  if (name !== "supports") {
    const transcript = new Transcript(file, start);
    scanRawArguments(parser, transcript, RAW_ARGUMENTS);
    return builder.addAll(transcript.finish(parser.position));
  }
  const condition = parseImportSupports(parser);
  // A declaration prints parentheses of its own.
  const isDeclaration = condition.type === "declaration";
  if (!isDeclaration) builder.write("(");
  builder.add(new SupportsExpression(file, start, parser.position, condition));
  if (!isDeclaration) builder.write(")");
}
