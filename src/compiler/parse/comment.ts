// Comments that stand where a statement could.
import { Char, isNewline } from "../../source/characters.ts";
import { Comment, type Interpolation } from "./ast.ts";
import type { Indentation } from "./indentation.ts";
import { plainInterpolation } from "./nodes.ts";
import type { Parser } from "./parser.ts";
import { lineBreakEnd, scanHash } from "./raw-text.ts";
import { Transcript } from "./transcript.ts";

const CONTINUATION = " * ";

export function skipSilentComment(parser: Parser): void {
  const { indentation } = parser;
  parser.skipComment();
  if (indentation === null) return;
  // The comment takes in every line that is indented under it.
  const depth = indentation.depth;
  while (indentation.peek() > depth) {
    indentation.advance();
    parser.position = parser.lineEnd(parser.position);
  }
}

export function parseLoudComment(parser: Parser): Comment {
  const { indentation } = parser;
  const text = indentation === null ? parseDelimitedComment(parser) : parseIndentedComment(parser, indentation);
  return new Comment(parser.file, text.start, text.end, text);
}

function parseDelimitedComment(parser: Parser): Interpolation {
  const { file, position: start } = parser;
  const close = parser.text.indexOf("*/", start + 2);
  const text = close < 0 ? null : parser.text.slice(start, close + 2);
  if (text !== null && !text.includes("#{") && !text.includes("\r") && !text.includes("\f")) {
    parser.position = close + 2;
    return plainInterpolation(file, start, parser.position, text);
  }

  const transcript = new Transcript(file, start);
  parser.position += 2;
  while (!scanCommentLine(parser, transcript)) {
    if (parser.isDone) parser.failUnclosedComment();
    const lineEnd = parser.position;
    parser.position = lineBreakEnd(parser.codes, lineEnd);
    transcript.replace(lineEnd, parser.position, "\n");
  }
  return transcript.finish(parser.position);
}

/** Reads to the end of the line or past the end of the comment, and returns true for the second. */
function scanCommentLine(parser: Parser, transcript: Transcript): boolean {
  for (let char = parser.peek(); char !== Char.End && !isNewline(char); char = parser.peek()) {
    if (char === Char.Asterisk && parser.eatText("*/")) return true;
    if (char === Char.Hash) scanHash(parser, transcript);
    else parser.position++;
  }
  return false;
}

/** Reads a comment that runs over the lines indented under it, and spells it as CSS with a star on each line. */
function parseIndentedComment(parser: Parser, indentation: Indentation): Interpolation {
  const depth = indentation.depth;
  const transcript = new Transcript(parser.file, parser.position);
  const opened = (parser.position += 2);
  parser.skipSpacesAndTabs();
  if (isNewline(parser.peek())) {
    indentation.advance();
    transcript.replace(opened, parser.position, " " + extraIndentation(indentation.depth - depth));
  }

  while (!scanCommentLine(parser, transcript)) {
    const lineEnd = parser.position;
    if (indentation.peek() <= depth) {
      transcript.replace(lineEnd, lineEnd, " */");
      return transcript.finish(lineEnd);
    }
    indentation.advance();
    const blankLines = countLineBreaks(parser.codes, lineEnd) - 1;
    const margin = "\n *".repeat(blankLines) + "\n" + CONTINUATION + extraIndentation(indentation.depth - depth);
    transcript.replace(lineEnd, parser.position, margin);
  }

  const text = transcript.finish(parser.position);
  parser.skipInline();
  while (indentation.atLineEnd() && indentation.peek() > depth) {
    indentation.advance();
    parser.skipInline();
  }
  if (!indentation.atLineEnd()) {
    parser.fail(
      "Only another comment can follow the end of this one.",
      parser.position,
      parser.lineEnd(parser.position),
    );
  }
  return text;
}

function countLineBreaks(codes: Uint8Array, offset: number): number {
  let count = 0;
  for (let index = offset; isNewline(codes[index]); index = lineBreakEnd(codes, index)) count++;
  return count;
}

function extraIndentation(relativeDepth: number): string {
  return " ".repeat(Math.max(0, relativeDepth - CONTINUATION.length));
}
