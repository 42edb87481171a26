// How statements are delimited: by braces and semicolons, or by lines and their indentation.

import { Char, characterSet, isSpaceOrTab } from "../../source/characters.ts";
import type { Block } from "./ast.ts";
import type { Context } from "./context.ts";
import type { Indentation } from "./indentation.ts";
import type { Parser } from "./parser.ts";
import { parseStatement } from "./statement.ts";

const BETWEEN_STATEMENTS = characterSet(" \t\n\r\f;");

/** Reads the statements of a whole file. */
export function parseRoot(parser: Parser): Block {
  const { indentation } = parser;

  if (indentation === null) {
    parseBracedStatements(parser);
    if (!parser.isDone) parser.fail('This "}" has nothing to close.', parser.position, parser.position + 1);
    return parser.statements.take(0);
  }

  if (indentation.atLineEnd()) indentation.advance();
  if (indentation.depth > 0 || isSpaceOrTab(parser.peek()))
    parser.fail("The first line cannot be indented.", parser.position, parser.position + 1);
  while (!parser.isDone) {
    parseStatement(parser);
    indentation.advance();
  }
  return parser.statements.take(0);
}

/** Reads the children of a rule, which adds `context` to what encloses them. */
export function parseBlock(parser: Parser, context: Context): Block {
  const { indentation, context: outer } = parser;
  const base = parser.statements.size;
  parser.context = outer | context;
  if (++parser.blockDepth > parser.limits.nesting) parser.expectShallow(parser.blockDepth);
  if (indentation === null) {
    if (parser.codes[parser.position] !== Char.OpenBrace) parser.expected('"{"');
    parser.position++;
    parseBracedStatements(parser);
    if (parser.codes[parser.position] !== Char.CloseBrace) parser.expected('"}"');
    parser.position++;
  } else {
    parseIndentedStatements(parser, indentation);
  }
  parser.blockDepth--;
  parser.context = outer;
  return parser.statements.take(base);
}

function parseBracedStatements(parser: Parser): void {
  const { codes } = parser;
  for (;;) {
    let index = parser.position;
    while (BETWEEN_STATEMENTS[codes[index]] === 1) index++;
    parser.position = index;
    const char = codes[index];
    if (char === Char.Slash && codes[index + 1] === Char.Slash && !parser.isPlainCss)
      parser.position = parser.lineEnd(index);
    else if (char === Char.CloseBrace || char === Char.End) return;
    else parseStatement(parser);
  }
}

function parseIndentedStatements(parser: Parser, indentation: Indentation): void {
  const parentDepth = indentation.depth;
  const childDepth = indentation.peek();
  while (indentation.peek() > parentDepth) {
    if (indentation.peek() !== childDepth) {
      indentation.failAtNextLine(`This line should be indented by ${childDepth}, like the others of its block.`);
    }
    indentation.advance();
    parseStatement(parser);
  }
}

export function atBlock(parser: Parser): boolean {
  const { indentation } = parser;
  if (indentation === null) return parser.codes[parser.position] === Char.OpenBrace;
  return indentation.atLineEnd() && indentation.peek() > indentation.depth;
}

/** Whether the part of a statement that comes before any block is over. */
export function atHeaderEnd(parser: Parser): boolean {
  if (parser.indentation !== null) return parser.indentation.atLineEnd();
  const char = parser.peek();
  return char === Char.Semicolon || char === Char.OpenBrace || char === Char.CloseBrace || char === Char.End;
}

/** Checks that a statement without a block ends here. */
export function endStatement(parser: Parser): void {
  const { indentation } = parser;
  if (indentation === null) {
    if (parser.codes[parser.position] === Char.Semicolon) return;
    parser.skipWhitespace();
    const char = parser.peek();
    if (char !== Char.Semicolon && char !== Char.CloseBrace && char !== Char.End) parser.expected('";"');
    return;
  }
  if (parser.eat(Char.Semicolon)) parser.skipInline();
  if (indentation.peek() > indentation.depth) {
    indentation.failAtNextLine("This line is indented under a statement that cannot have children.");
  }
}

/** Reads an `@else` that continues the `@if` of the line at `depth`. */
export function eatElse(parser: Parser, depth: number): boolean {
  const { indentation, position } = parser;
  if (indentation === null) {
    // Comments between the clauses are dropped. With no clause after them, they are read again as statements.
    parser.skipSpace();
    if (eatElseKeyword(parser)) return true;
  } else if (indentation.peek() === depth) {
    const lastDepth = indentation.depth;
    indentation.advance();
    if (eatElseKeyword(parser)) return true;
    indentation.depth = lastDepth;
  }
  parser.position = position;
  return false;
}

function eatElseKeyword(parser: Parser): boolean {
  const start = parser.position;
  if (!parser.eat(Char.At) || !parser.atIdentifier()) return false;
  const word = parser.identifier();
  if (word !== "elseif" || parser.indentation !== null || parser.dialect.removed.has("elseif")) return word === "else";
  parser.deprecate("elseif", () => "@elseif is going away. Write it as two words: @else if.", start);
  parser.position -= "if".length;
  return true;
}
