import type { Dialect } from "../compiler/dialect.ts";
import { SassError } from "../source/diagnostic.ts";
import type { Limits } from "../source/limits.ts";
import type { Syntax } from "../source/syntax.ts";
import { ParsedFile } from "./target.ts";

/** Parses text that runs ahead of the entry at `url`. For an indented one it may be in either syntax. */
export function parsePrelude(
  text: string,
  syntax: Syntax,
  dialect: Dialect,
  limits: Limits,
  url: string | null,
): ParsedFile {
  const looksIndented = syntax === "indented" && !/[;}]\s*$/.test(text);
  try {
    return new ParsedFile(text, null, looksIndented ? "indented" : "scss", dialect, limits, undefined, url);
  } catch (error) {
    if (syntax !== "indented" || !(error instanceof SassError)) throw error;
    try {
      return new ParsedFile(text, null, looksIndented ? "scss" : "indented", dialect, limits, undefined, url);
    } catch {
      throw error;
    }
  }
}
