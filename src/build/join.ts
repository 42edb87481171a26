// Several stylesheets as one. Browsers heed `@charset` and `@import` only at the top, so those move there.
import type { Output, OutputOptions } from "../api/compilation.ts";
import { Splicer } from "../source/splice.ts";

type Stretch = readonly [sheet: Output, start: number, end: number];

export function joinCss(sheets: readonly Output[], { style, layout, sourceMap }: OutputOptions): Output {
  const isCompressed = style === "compressed";
  const newline = layout?.textNewline ?? "\n";
  const charset = isCompressed ? "\ufeff" : `@charset "UTF-8";${newline}`;
  const heads: Stretch[] = [];
  const bodies: Stretch[] = [];
  for (const sheet of sheets) {
    const { css } = sheet;
    const start = css.startsWith(charset) ? charset.length : 0;
    const split = endOfImports(css, start);
    heads.push([sheet, start, split]);
    let bodyStart = split;
    while (css[bodyStart] === "\n" || css[bodyStart] === "\r") bodyStart++;
    bodies.push([sheet, bodyStart, css.length]);
  }

  const splicer = new Splicer(sourceMap);
  let gap = sheets.some(({ css }) => css.startsWith(charset)) ? charset : "";
  for (const [i, [sheet, start, end]] of [...heads, ...bodies].entries()) {
    if (start === end) continue;
    splicer.write(gap);
    splicer.copy(sheet, start, end);
    // Compressed CSS leaves out its last semicolon.
    if (isCompressed) gap = ["}", ";", "*/"].some((ending) => sheet.css.endsWith(ending, end)) ? "" : ";";
    else gap = i < heads.length ? newline : newline + newline;
  }
  return splicer.finish();
}

/** Where the last of the opening `@import` rules ends. The comments among them stay with them. */
function endOfImports(css: string, start: number): number {
  if (!css.includes("@import")) return start;
  // Required here, since it is a bundle of its own.
  const { tokenize } = require("../syntax/index.ts") as typeof import("../syntax/index.ts");
  let importsEnd = start;
  let rule: string | null = null;
  let depth = 0;
  for (const { type, text, end } of tokenize(css, { syntax: "css" })) {
    if (end <= start || type === "Space" || type === "Comment") continue;
    rule ??= text;
    // A list of layers may come before an import, and settles their order.
    if ((rule !== "@import" && rule !== "@layer") || (text === "{" && depth === 0)) return importsEnd;
    if (rule === "@import") importsEnd = end;
    if (text === "(") depth++;
    else if (text === ")") depth--;
    else if (text === ";" && depth === 0) rule = null;
  }
  return importsEnd;
}
