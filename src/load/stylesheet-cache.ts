import type { Dialect } from "../compiler/dialect.ts";
import type { Lexicon } from "../compiler/parse/lexicon.ts";
import type { Limits } from "../source/limits.ts";
import type { Syntax } from "../source/syntax.ts";
import { ParsedFile } from "./target.ts";

/** How much source a cache holds, in characters. The largest frameworks are about a quarter of this. */
const CAPACITY = 8_000_000;
/** What a stylesheet counts for besides its text, so that tiny ones cannot pile up. */
const OVERHEAD = 1000;
/** A bundler's importer may rewrite one file differently for different entries. */
const VERSIONS_PER_URL = 4;

/**
 * Parsed stylesheets that outlive a compilation. One is reused only for the same URL, text, syntax and dialect, and
 * under limits that are no tighter.
 */
export class StylesheetCache {
  /** The URL that was used longest ago comes first, and so does the oldest version of each. */
  private readonly versionsByUrl = new Map<string | null, ParsedFile[]>();
  private size = 0;

  parse(
    text: string,
    url: string | null,
    syntax: Syntax,
    dialect: Dialect,
    limits: Limits,
    lexicon: Lexicon,
  ): ParsedFile {
    const versions = this.versionsByUrl.get(url) ?? [];
    let parsed = versions.find(
      ({ stylesheet, limits: old }) =>
        old.nesting <= limits.nesting &&
        old.statements <= limits.statements &&
        old.sourceSize <= limits.sourceSize &&
        // A rule keeps its selector once it has run.
        old.selectorLength <= limits.selectorLength &&
        stylesheet.syntax === syntax &&
        stylesheet.dialect === dialect &&
        stylesheet.file.text === text,
    );
    if (parsed === undefined) {
      parsed = new ParsedFile(text, url, syntax, dialect, limits, lexicon);
      this.size += sizeOf(parsed);
      if (versions.push(parsed) > VERSIONS_PER_URL) this.size -= sizeOf(versions.shift()!);
    }
    this.versionsByUrl.delete(url);
    this.versionsByUrl.set(url, versions);
    if (this.size > CAPACITY) this.evict();
    return parsed;
  }

  private evict(): void {
    for (const [url, versions] of this.versionsByUrl) {
      if (this.size <= CAPACITY) return;
      this.versionsByUrl.delete(url);
      for (const version of versions) this.size -= sizeOf(version);
    }
  }
}

function sizeOf({ stylesheet }: ParsedFile): number {
  return stylesheet.file.text.length + OVERHEAD;
}
