// The generous reading of a file whose language is unknown.
import type { Usage } from "./usage.ts";
import { HOLE } from "./words.ts";

/** The marks that template languages put round an expression, and a quote that `+` or `~` joins to one. */
const EXPRESSION_EDGE = /(?<=[\w:/-])(?=[$#]?\{|<[?%]|["']\s?[+~.]\s?[\w$(])|(?<=\}|[?%]>)(?=\w)/g;
const MARKDOWN_TAGS =
  "a blockquote br code del em h1 h2 h3 h4 h5 h6 hr img input li ol p pre section strong sup table td th thead ul";

export function scanText(text: string, usage: Usage): void {
  usage.words.add(
    text.replace(EXPRESSION_EDGE, (_, at: number) => (/[}>]/.test(text[at - 1]) ? ` ${HOLE}` : `${HOLE} `)),
  );
  // An expression between two others, or between the parts of a name, hides what they are joined with.
  for (const [, joint] of text.matchAll(/(?:\}|[?%]>)([-_]+)(?=[$#]?\{|<[?%])/g)) usage.words.add(HOLE + joint + HOLE);
}

export function scanMarkdown(text: string, usage: Usage): void {
  for (const tag of MARKDOWN_TAGS.split(" ")) usage.tags.add(tag);
  usage.words.add(`href src alt title id align start checked disabled language-${HOLE}`);
  scanText(text, usage);
}
