import { Char } from "../../source/characters.ts";
import type { Interpolation } from "./ast.ts";
import { atInterpolation } from "./interpolation.ts";
import type { Parser } from "./parser.ts";
import { RawRule, scanQuoted, scanUrlContents } from "./raw-text.ts";
import { Transcript } from "./transcript.ts";

const URL_MATCHERS = ["url", "url-prefix", "domain"];
/** The one form that Firefox still honours, as a way to aim CSS at it. */
const EMPTY_PREFIXES = ["url-prefix()", 'url-prefix("")', "url-prefix('')"];

/** Reads what follows the name of a `@-moz-document` that began at `start`. */
export function parseDocumentMatchers(parser: Parser, start: number): Interpolation {
  parser.skipInline();
  const transcript = new Transcript(parser.file, parser.position);
  let isObsolete = false;
  for (;;) {
    const matcherStart = parser.position;
    if (atInterpolation(parser)) parser.scanInterpolation(transcript);
    else scanMatcher(parser, transcript);
    const end = parser.position;
    isObsolete ||= !EMPTY_PREFIXES.includes(parser.since(matcherStart).replace(/\(\s+\)/, "()"));
    parser.skipInline();
    if (parser.peek() !== Char.Comma) {
      if (isObsolete) parser.deprecate("moz-document", obsoleteMessage, start, end);
      return transcript.finish(end);
    }
    transcript.drop(end, parser.position++);
    parser.skipInline();
  }
}

function scanMatcher(parser: Parser, transcript: Transcript): void {
  const start = parser.position;
  const name = parser.identifier();
  if (URL_MATCHERS.includes(name)) {
    if (scanUrlContents(parser, transcript)) return;
  } else if (name !== "regexp") {
    parser.fail("@-moz-document matches with url(), url-prefix(), domain() or regexp().", start);
  }
  parser.expect(Char.OpenParen);
  const open = parser.position;
  parser.skipSpace();
  transcript.drop(open, parser.position);
  if (parser.peek() !== Char.DoubleQuote && parser.peek() !== Char.SingleQuote) parser.expected("a quoted string");
  scanQuoted(parser, transcript, RawRule.None);
  parser.expect(Char.CloseParen);
}

function obsoleteMessage(): string {
  return "Firefox has dropped @-moz-document, except with an empty url-prefix(), and Sass will stop parsing it specially.";
}
