import { SASS1 } from "../compiler/dialect.ts";
import type { Stylesheet } from "../compiler/parse/ast.ts";
import { parseStylesheet } from "../compiler/parse/index.ts";
import { SourceFile } from "../source/file.ts";
import type { Syntax } from "../source/syntax.ts";

/** How much source a cache holds, in characters. The largest frameworks are about a quarter of this. */
const CAPACITY = 8_000_000;
/** What a stylesheet counts for besides its text, so that tiny ones cannot pile up. */
const OVERHEAD = 1000;
/** A bundler's importer may rewrite one file differently for different entries. */
const VERSIONS_PER_URL = 4;

export function parseText(text: string, url: string | null, syntax: Syntax): Stylesheet {
  return parseStylesheet(new SourceFile(text, url), syntax, SASS1);
}

/** Parsed stylesheets that outlive a compilation. One is reused only for the same URL, text and syntax. */
export class StylesheetCache {
  /** The URL that was used longest ago comes first, and so does the oldest version of each. */
  private readonly versionsByUrl = new Map<string | null, Stylesheet[]>();
  private size = 0;

  parse(text: string, url: string | null, syntax: Syntax): Stylesheet {
    const versions = this.versionsByUrl.get(url) ?? [];
    let stylesheet = versions.find((version) => version.syntax === syntax && version.file.text === text);
    if (stylesheet === undefined) {
      stylesheet = parseText(text, url, syntax);
      this.size += sizeOf(stylesheet);
      if (versions.push(stylesheet) > VERSIONS_PER_URL) this.size -= sizeOf(versions.shift()!);
    }
    this.versionsByUrl.delete(url);
    this.versionsByUrl.set(url, versions);
    if (this.size > CAPACITY) this.evict();
    return stylesheet;
  }

  private evict(): void {
    for (const [url, versions] of this.versionsByUrl) {
      if (this.size <= CAPACITY) return;
      this.versionsByUrl.delete(url);
      for (const version of versions) this.size -= sizeOf(version);
    }
  }
}

function sizeOf(stylesheet: Stylesheet): number {
  return stylesheet.file.text.length + OVERHEAD;
}
